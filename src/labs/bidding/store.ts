import * as z from 'zod';
import { openingDay } from '../../examples/bidding.examples';
import { balancingInput, sweepSettings, inspectInput, MAX_ROUNDS } from '../../studies/bidding/inputs';
import { createScreenStore } from '../shared/screen-store';

const round = z.int().min(1).max(MAX_ROUNDS);

export const biddingSchema = balancingInput.extend({
  view: z.enum(['bilateral', 'balancing', 'learner', 'experiments']).default('bilateral'),
  /** Where the scrubber was left. Null follows the run to its end. */
  shownRound: round.nullable().default(null),
  inspect: inspectInput
    .extend({ round: round.default(1), step: z.int().min(1).max(6).default(1) })
    .prefault({}),
  experiment: sweepSettings.prefault({}),
});

export type BiddingState = z.infer<typeof biddingSchema>;

export const store = createScreenStore({
  screen: 'bidding',
  schema: biddingSchema,
  initial: openingDay,
  lookingAt: ['shownRound', 'inspect'],
  study: ({ view, inspect }) =>
    view === 'experiments' ? 'experiment' : view === 'learner' ? inspect.market : view,
});

/** Applies one of the changes that sliders share with sweeps and the command line. */
export function applyChange<Value>(
  change: (state: BiddingState, value: Value) => BiddingState,
  value: Value,
): void {
  const before = store.get();
  store.update((draft) => Object.assign(draft, change(before, value)));
}

export function changeBalancing(fields: Partial<BiddingState['balancing']>): void {
  store.update((draft) => Object.assign(draft.balancing, fields));
}
