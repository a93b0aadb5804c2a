import { carriedOver, proposalOf } from '../../engine/bidding/carry-over';
import { seatsOf } from '../../engine/bidding/participants';
import { MOST_FITTED_VALUES, SWEEP_DEFINITIONS } from '../../engine/bidding/sweeps';
import type { BalancingStage } from '../../engine/bidding/trading-day';
import { balancingWork, MAX_WORK } from '../../engine/bidding/work';
import type { BiddingState } from './state';

/** A first sweep of a grid takes this many trials, or fewer where they would come to more than this work. */
const FIRST_TRIALS = 10;
const FIRST_WORK = MAX_WORK / 10;

function trialsWithin(work: number, wanted: number, state: BiddingState): number {
  return Math.max(1, Math.min(wanted, Math.floor(work / (MOST_FITTED_VALUES * balancingWork(state)))));
}

/** The state with a balancing market that has just been proposed, and nothing left of the last one. */
export function startedOn(state: BiddingState, balancing: BalancingStage): BiddingState {
  const started = { ...state, balancing };
  const { sweep } = state.experiment;
  const experiment =
    SWEEP_DEFINITIONS[sweep].market === 'bilateral'
      ? { ...state.experiment, fitValues: true }
      : { sweep, values: null, fitValues: true, trials: trialsWithin(FIRST_WORK, FIRST_TRIALS, started) };
  return { ...started, experiment };
}

/** Turns the learner and the sweep to the balancing market, as the bilateral one uses no grid. */
function turnedToBalancing(state: BiddingState): BiddingState {
  const { inspect, experiment, balancing } = state;
  const hasLine = balancing.network.branches[balancing.watchedLine]?.inService;
  const fits =
    SWEEP_DEFINITIONS[experiment.sweep].market === 'balancing' &&
    (hasLine || experiment.sweep !== 'lineLimit');
  const firstLearner = seatsOf(balancing).findIndex(({ conduct }) => conduct.strategy === 'learner');
  return {
    ...state,
    inspect:
      inspect.market === 'balancing'
        ? inspect
        : { ...inspect, market: 'balancing', bidder: Math.max(0, firstLearner) },
    experiment: fits ? experiment : { ...experiment, sweep: hasLine ? 'lineLimit' : 'load', values: null },
  };
}

/** The state on my grid, for which `fresh` has been proposed. */
export function followed(state: BiddingState, fresh: BalancingStage, first: boolean): BiddingState {
  const proposed = proposalOf(fresh);
  if (first || !state.proposed)
    return { ...startedOn(turnedToBalancing({ ...state, balancing: fresh }), fresh), proposed };
  const next = turnedToBalancing({ ...state, ...carriedOver(state, state.proposed, fresh), proposed });
  return {
    ...next,
    experiment: { ...next.experiment, trials: trialsWithin(MAX_WORK, next.experiment.trials, next) },
  };
}
