import * as z from 'zod';
import { duopoly } from '../../examples/cournot.examples';
import {
  checkChoices,
  driftFields,
  mapFields,
  marketSchema,
  plottedFields,
  sweepFields,
  zoomFields,
} from '../../studies/chaos/inputs';
import type { StudyName } from '../../studies/registry';
import { createScreenStore } from '../shared/screen-store';

const VIEWS = [
  'diagram',
  'line',
  'equilibria',
  'map',
  'basins',
  'attractor',
  'drift',
  'cost',
  'taming',
  'network',
] as const;

const schema = marketSchema
  .safeExtend({
    view: z.enum(VIEWS).default('diagram'),
    ...sweepFields,
    ...plottedFields,
    ...zoomFields,
    ...mapFields,
    ...driftFields,
    mapColours: z.enum(['behaviour', 'exponent']).default('behaviour'),
    roundsShown: z.enum(['settled', 'first']).default('settled'),
    /** Of those in the time series, the one drawn on the line or the network. */
    round: z.int().min(0).max(39).default(0),
    cobwebSteps: z.int().min(0).max(39).default(8),
  })
  .superRefine(checkChoices);

export type ChaosState = z.infer<typeof schema>;

/** What the command line runs on a saved scenario. */
const STUDY_OF_VIEW: Partial<Record<ChaosState['view'], StudyName>> = {
  map: 'stability-map',
  drift: 'drift',
  cost: 'chaos-cost',
};

export const store = createScreenStore({
  screen: 'chaos',
  schema,
  initial: duopoly,
  // Not the zooms: they are ranges of the swept parameter and the plotted quantity, which a pinned state need not share.
  lookingAt: ['mapColours', 'roundsShown', 'round', 'cobwebSteps'],
  built: ['network', 'demands'],
  study: ({ view }) => STUDY_OF_VIEW[view] ?? 'orbit',
});
