import * as z from 'zod';
import { MAP_LIMITS } from '../../engine/dynamics/equations/limits';
import { MAX_GAME_LINES } from '../../engine/dynamics/market';
import {
  checkChoices,
  driftFields,
  mapFields,
  marketSchema,
  plottedFields,
  proposalSchema,
  sweepFields,
  zoomFields,
  zoomList,
} from '../../studies/chaos/inputs';

/** Past the limit of a map, so that a text which is too long is not lost while it is cut down. */
export const LONGEST_TYPED = 4 * MAP_LIMITS.characters;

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

export const stateSchema = marketSchema
  .safeExtend({
    view: z.enum(VIEWS).default('diagram'),
    ...sweepFields,
    ...plottedFields,
    ...zoomFields,
    ...mapFields,
    mapZooms: zoomList,
    basinZooms: zoomList,
    /** Equations that are being typed and have a mistake, while the last good ones stay in use. */
    typed: z.string().max(LONGEST_TYPED).nullable().default(null),
    ...driftFields,
    mapColours: z.enum(['behaviour', 'exponent']).default('behaviour'),
    roundsShown: z.enum(['settled', 'first']).default('settled'),
    /** Of those in the time series, the one drawn on the line or the network. */
    round: z.int().min(0).max(39).default(0),
    cobwebSteps: z.int().min(0).max(39).default(8),
    /** On a network, the position of the line that the Line view watches. */
    line: z.int().min(0).max(MAX_GAME_LINES).default(0),
    /** What was made of the grid that the game is on, if it came from one. */
    proposal: proposalSchema.nullable().default(null),
  })
  .superRefine(checkChoices);

export type ChaosState = z.infer<typeof stateSchema>;
