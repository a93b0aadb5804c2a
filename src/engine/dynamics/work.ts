import { isPair, isPlainDuopoly, type CournotMarket } from './market';

/** Long work yields how far it has come, from 0 to 1, so that it can be stopped. */
export type Working<Result = void> = Generator<{ progress: number }, Result, void>;

/** Roughly what a round costs, as a multiple of a round of two firms in one market. */
export function roundCost(market: CournotMarket): number {
  if (isPlainDuopoly(market)) return 1;
  const { firms, network, demands } = market;
  const conditions = network ? 2 * network.branches.length + demands.length : 0;
  return 6 + ((firms.length + 1) * (2 * firms.length + conditions)) / 2;
}

/** The same within a sweep, where any two firms in two areas have a loop of their own. */
export const sweptRoundCost = (market: CournotMarket): number =>
  isPair(market) && !isPlainDuopoly(market) ? 3 : roundCost(market);
