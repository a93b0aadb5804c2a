import { hasSimd } from './kernel/compile';
import type { CournotMarket } from './market';
import { modelOf } from './model/model';

/** Long work yields how far it has come, from 0 to 1, so that it can be stopped. */
export type Working<Result = void> = Generator<{ progress: number }, Result, void>;

/** The plain evaluator is about this many times slower than a generated kernel. */
const WITHOUT_SIMD = 30;

/** Roughly what a round of one orbit costs, as a multiple of a swept round of two firms in one market. */
export function roundCost(market: CournotMarket): number {
  const { firms, network, demands, equations } = market;
  if (equations !== null) return 6 + 3 * modelOf(market).cost;
  const conditions = network ? 2 * network.branches.length + demands.length : 0;
  return 6 + ((firms.length + 1) * (2 * firms.length + conditions)) / 2;
}

/** The same within a sweep, where orbits run side by side unless they are on a network. */
export const nativeRoundCost = (market: CournotMarket): number =>
  market.network ? roundCost(market) : modelOf(market).cost;

/** That cost in this browser. It decides how fine a picture is, and never a result. */
export const sweptRoundCost = (market: CournotMarket): number =>
  nativeRoundCost(market) * (hasSimd || market.network ? 1 : WITHOUT_SIMD);

/** Large games get fewer rounds, so that a slider stays live. */
export const roundsFor = (cost: number): number =>
  Math.round(Math.min(20_000, Math.max(2000, 600_000 / cost)));

/** The sentence about a market lets it settle for this long, and then judges `JUDGED_ROUNDS` more. */
export const settlingRounds = (market: CournotMarket): number => roundsFor(roundCost(market));
export const JUDGED_ROUNDS = 960;
