import * as z from 'zod';
import { threeBus } from '../../examples/systems/small-systems';
import { opfInput } from '../../studies/network/inputs';
import { createScreenStore } from '../shared/screen-store';

const schema = opfInput.extend({
  /** The id of the built-in system that the grid began as, for its credit. */
  system: z.string().max(100).nullable().default(null),
  view: z.enum(['prices', 'auction', 'power-flow', 'sensitivities', 'outages']).default('prices'),
  /** The position of the line that the limit slider and the shift factors are about. */
  branch: z.int().min(0).default(0),
  /** Whether the outages view shows the loss of that line, or the worst loss. */
  outage: z.enum(['worst', 'chosen']).default('worst'),
  enforceReactiveLimits: z.boolean().default(false),
  /** What the power-flow view writes on the lines. */
  lineLabels: z.enum(['flows', 'losses']).default('flows'),
  /** What the sensitivities view colours the buses by. */
  factor: z.enum(['real', 'reactive', 'loss']).default('real'),
});

export type NetworkState = z.infer<typeof schema>;

export const store = createScreenStore({
  screen: 'network',
  schema,
  initial: { network: threeBus.network, system: threeBus.id, branch: 1 },
  lookingAt: ['branch', 'outage', 'lineLabels', 'factor'],
  built: ['network'],
  study: ({ view }) => (view === 'prices' || view === 'auction' ? 'opf' : view),
});
