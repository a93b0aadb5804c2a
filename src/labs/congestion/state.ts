import * as z from 'zod';
import { FIRST_WIDTH } from '../../engine/congestion/scale-space';
import {
  costSharingInput,
  curtailmentInput,
  proposalSchema,
  zonesInput,
} from '../../studies/congestion/inputs';

export const MAX_SCALE = 10;

export const stateSchema = z.object({
  ...curtailmentInput.shape,
  ...costSharingInput.shape,
  ...zonesInput.shape,
  view: z.enum(['relieve', 'pay', 'cut', 'zones']).default('relieve'),
  scaleToTotal: z.boolean().default(false),
  /** Whether the map shows the chosen zones, or the clusters at the width `scale`. */
  zoneMap: z.enum(['chosen', 'scale']).default('chosen'),
  scale: z.number().min(FIRST_WIDTH).max(MAX_SCALE).default(0.06),
  /** What was last proposed for the network. A setting that differs from it is the user's own. */
  proposal: proposalSchema.nullable().default(null),
});

export type CongestionState = z.output<typeof stateSchema>;
