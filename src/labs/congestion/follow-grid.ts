import { namedBranches } from '../../engine/congestion/named-lines';
import type { MarketProposal } from '../../engine/congestion/proposal';
import { ruleNumbered } from '../../engine/congestion/rules';
import { participantsOf } from '../../engine/congestion/setting';
import type { Network } from '../../engine/grid/network';
import type { CongestionState } from './state';

/** Moves both the pool and the trades, so every view has something to show. */
const OPENING_RULE = 9;

function namesALine(grid: Network, text: string): boolean {
  try {
    return namedBranches(grid, text).length > 0;
  } catch {
    return false;
  }
}

/** The state on a grid that it has not been on: all that belonged to the last one goes. */
export function startedOn(
  state: CongestionState,
  network: Network,
  proposal: MarketProposal,
): CongestionState {
  const { contracts, seller, thresholdPercent, objectiveGoal, objectiveTolerance, minBuses, maxPriceSpread } =
    proposal;
  return {
    ...state,
    ...{ network, proposal, contracts, thresholdPercent, objectiveGoal, objectiveTolerance },
    participants: null,
    terms: [],
    pooledTrades: [],
    limitCapMw: null,
    market: 'mixed',
    rule: ruleNumbered(state.rule).market === 'mixed' ? state.rule : OPENING_RULE,
    overbid: { seller, markup: 0 },
    zones: null,
    lines: '',
    tradeSource: 'network',
    criteria: { ...state.criteria, minBuses, maxPriceSpread },
  };
}

/** An overbid stays with its generator, or ends if that generator does. */
function overbidOn(state: CongestionState, network: Network, proposed: number): CongestionState['overbid'] {
  const { seller, markup } = state.overbid;
  const unit = participantsOf(state)[seller]?.partOf;
  const isChosen = markup > 0 || seller !== state.proposal?.seller;
  const now = isChosen
    ? participantsOf({ ...state, network }).findIndex(({ partOf }) => partOf === unit)
    : -1;
  return now < 0 ? { seller: proposed, markup: 0 } : { seller: now, markup };
}

/** The state after an edit of its grid. What still is as it was proposed is proposed afresh; the rest is the user's. */
export function followedTo(
  state: CongestionState,
  network: Network,
  proposal: MarketProposal,
): CongestionState {
  const earlier = state.proposal;
  if (!earlier) return startedOn(state, network, proposal);
  const settled = <Field extends keyof MarketProposal>(
    field: Field,
    present: MarketProposal[Field] | null,
  ): MarketProposal[Field] =>
    present === null || JSON.stringify(present) === JSON.stringify(earlier[field])
      ? proposal[field]
      : present;
  const ids = new Set(network.buses.map(({ id }) => id));
  const zones = state.zones
    ?.map((zone) => zone.filter((id) => ids.has(id)))
    .filter((zone) => zone.length > 0);
  const named = state.lines.split(/[,;]/);
  const stillThere = named.filter((name) => namesALine(network, name));
  return {
    ...state,
    network,
    proposal,
    participants: null,
    contracts: settled('contracts', state.contracts),
    overbid: overbidOn(state, network, proposal.seller),
    zones: zones ?? null,
    lines: stillThere.length === named.length ? state.lines : stillThere.join().trim(),
    thresholdPercent: settled('thresholdPercent', state.thresholdPercent),
    objectiveGoal: settled('objectiveGoal', state.objectiveGoal),
    objectiveTolerance: settled('objectiveTolerance', state.objectiveTolerance),
    criteria: {
      ...state.criteria,
      minBuses: settled('minBuses', state.criteria.minBuses),
      maxPriceSpread: settled('maxPriceSpread', state.criteria.maxPriceSpread),
    },
  };
}
