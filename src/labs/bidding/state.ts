import * as z from 'zod';
import {
  balancingInput,
  inspectInput,
  MAX_ROUNDS,
  proposalInput,
  sweepSettings,
} from '../../studies/bidding/inputs';

const round = z.int().min(1).max(MAX_ROUNDS);

export const biddingSchema = balancingInput.extend({
  view: z.enum(['bilateral', 'balancing', 'learner', 'experiments']).default('bilateral'),
  /** Where the scrubber was left. Null follows the run to its end. */
  shownRound: round.nullable().default(null),
  inspect: inspectInput
    .extend({ round: round.default(1), step: z.int().min(1).max(6).default(1) })
    .prefault({}),
  experiment: sweepSettings.prefault({}),
  /** Null except on my grid. */
  proposed: proposalInput.nullable().default(null),
});

export type BiddingState = z.infer<typeof biddingSchema>;
