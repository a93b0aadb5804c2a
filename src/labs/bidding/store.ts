import { openingDay } from '../../examples/bidding.examples';
import { createScreenStore } from '../shared/screen-store';
import { biddingSchema, type BiddingState } from './state';

export const store = createScreenStore({
  screen: 'bidding',
  schema: biddingSchema,
  initial: openingDay,
  // A proposal is not the user's work either, nor a setting to compare.
  lookingAt: ['shownRound', 'inspect', 'proposed'],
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
