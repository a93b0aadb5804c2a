import { maxIndex, mean } from 'd3-array';
import type { Network } from '../grid/network';
import type { BalancingMarket, BalancingRound } from './balancing';
import type { Rules } from './game';
import { balancingBidders, participantsOf, shortageMw, type BalancingSetup } from './participants';
import { inBalancingMarket } from './stages';
import { meansOver, summarise, type BidderMeans, type BidderSummary } from './statistics';
import { playInSteps, standInProfits, type Playing, type PlayingAsync, type Turn } from './trials';

export interface BalancingResult {
  /** With the contracts that were in force. */
  setup: BalancingSetup;
  shortageMw: number;
  bidders: BidderSummary[];
  /** What the operator must take from each bidder at any price. Worked out for the sellers that choose their prices. */
  unavoidableMwh: number[];
  /** The position of the branch that was most often at or over its limit, and in what share of the rounds. */
  bottleneck: { branch: number; share: number } | null;
  /** The first trial. */
  rounds: BalancingRound[];
  standInProfits: number[] | null;
}

export interface BalancingTrial {
  trial: number;
  means: BidderMeans[];
  fullShares: number[];
  /** Only the first trial is recorded round by round. */
  shown?: Pick<BalancingResult, 'setup' | 'rounds' | 'standInProfits' | 'unavoidableMwh'>;
}

const FULL_WITHIN_MW = 1e-2;

function fullShares({ branches }: Network, rounds: BalancingRound[]): number[] {
  return branches.map(({ limitMw }, at) => {
    const full = rounds.filter(
      ({ flowMw }) => limitMw && Math.abs(flowMw?.[at] ?? 0) > limitMw - FULL_WITHIN_MW,
    );
    return full.length / rounds.length;
  });
}

function* unavoidableVolumes(market: BalancingMarket): Playing<number[]> {
  const volumes: number[] = [];
  for (const [at, { side, conduct }] of market.bidders.entries()) {
    volumes.push(side === 'sell' && conduct.strategy !== 'cost' ? market.unavoidableMwh(at) : 0);
    yield { progress: 1 };
  }
  return volumes;
}

/** Streams the prices of each round of the first trial. */
export function playBalancing(
  setup: BalancingSetup,
  rules: Rules,
  turn: Turn,
): PlayingAsync<BalancingTrial, number[]> {
  const { trial } = turn;
  return inBalancingMarket(setup, function* (market): Playing<BalancingTrial, number[]> {
    const rounds = yield* playInSteps(market, rules, turn, ({ prices }) =>
      trial === 0 ? prices : undefined,
    );
    const played = { trial, means: meansOver(rounds), fullShares: fullShares(setup.network, rounds) };
    if (trial > 0) return played;
    const unavoidableMwh = yield* unavoidableVolumes(market);
    return {
      ...played,
      shown: { setup, rounds, unavoidableMwh, standInProfits: yield* standInProfits(market, rules) },
    };
  });
}

export function balancingResult(trials: BalancingTrial[]): BalancingResult {
  const shown = trials[0].shown!;
  const participants = participantsOf(shown.setup);
  const shares = shown.setup.network.branches.map(
    (_, at) => mean(trials, (trial) => trial.fullShares[at]) ?? 0,
  );
  const branch = maxIndex(shares);
  return {
    ...shown,
    shortageMw: shortageMw(shown.setup, participants),
    bottleneck: shares[branch] > 0 ? { branch, share: shares[branch] } : null,
    bidders: summarise(
      balancingBidders(shown.setup, participants),
      trials.map(({ means }) => means),
    ),
  };
}
