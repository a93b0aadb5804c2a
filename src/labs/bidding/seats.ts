import { bilateralBidders } from '../../engine/bidding/bilateral';
import { roundsPlayed, type Bidder, type Conduct } from '../../engine/bidding/game';
import { seatsOf } from '../../engine/bidding/participants';
import type { MarketName } from '../../engine/bidding/trading-day';
import { STRATEGY_LABELS } from '../../studies/bidding/names';
import { optionsOf } from './choices';
import type { BiddingState } from './state';
import { store } from './store';

export const STRATEGY_OPTIONS = optionsOf(STRATEGY_LABELS).map((option) => ({
  ...option,
  retired: option.value === 'student',
}));

export type Seat = Pick<Bidder, 'name' | 'side' | 'twoSided' | 'conduct'>;

/** A market's bidders, in the order of its results. On a draft, each `conduct` can be changed in place. */
export function seatsIn({ bilateral, balancing }: BiddingState, market: MarketName): Seat[] {
  if (market === 'balancing') return seatsOf(balancing);
  const conducts = [...bilateral.sellers, ...bilateral.buyers];
  return bilateralBidders(bilateral).map((bidder, at) => ({ ...bidder, conduct: conducts[at] }));
}

/** The prices that make sense for a slider. */
export function priceTrack({ bilateral, balancing }: BiddingState, market: MarketName): [number, number] {
  if (market === 'balancing') return [balancing.priceFloor, balancing.priceCeiling];
  const ends = bilateralBidders(bilateral).flatMap(({ scale }) => [scale.origin, scale.origin + scale.span]);
  return [Math.floor(Math.min(...ends)), Math.ceil(Math.max(...ends))];
}

export function changeConducts(market: MarketName, change: (conducts: Conduct[]) => void): void {
  store.update((draft) => {
    const conducts = seatsIn(draft, market).map(({ conduct }) => conduct);
    change(conducts);
    draft.shownRound = null;
    if (conducts.some(({ strategy }) => strategy === 'student'))
      draft.inspect.round = roundsPlayed(conducts, draft.rounds);
  });
}

export function assignStrategy(conduct: Conduct, strategy: string): void {
  Object.assign(conduct, { strategy, moves: [] });
}
