import { balancingMarket, type BalancingMarket } from './balancing';
import { bilateralMarket } from './bilateral';
import { withContracts } from './from-network';
import { openOperator } from './operators';
import { balancingBidders, participantsOf, type BalancingSetup } from './participants';
import type { BalancingStage, TradingDay } from './trading-day';
import { playInSteps, type Playing, type PlayingAsync } from './trials';
import { bilateralWork, checkWork } from './work';

/** The balancing market at gate closure. Where it follows the bilateral market, the last round of that market's first trial sets the contracts. */
export function* atGateClosure(day: TradingDay): Playing<BalancingStage> {
  const { balancing, bilateral } = day;
  if (balancing.contractsFrom === 'table') return balancing;
  checkWork(bilateralWork(day));
  const rounds = yield* playInSteps(bilateralMarket(bilateral), day, { trial: 0, done: 0, total: Infinity });
  return withContracts(balancing, bilateral, rounds[rounds.length - 1].volumesMwh);
}

/**
 * Opens a market for `play`, and frees its solver afterwards. Each trial gets its own: a warm start left by another
 * trial would make the last digits depend on how the trials were shared out.
 */
export async function* inBalancingMarket<Result, Partial = never>(
  setup: BalancingSetup,
  play: (market: BalancingMarket) => Playing<Result, Partial>,
): PlayingAsync<Result, Partial> {
  const participants = participantsOf(setup);
  const { operator, close } = await openOperator(setup, participants);
  try {
    return yield* play(balancingMarket(participants, balancingBidders(setup, participants), operator));
  } finally {
    close();
  }
}
