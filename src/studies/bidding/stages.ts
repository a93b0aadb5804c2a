import { balancingMarket, type BalancingMarket } from '../../engine/bidding/balancing';
import { bilateralMarket } from '../../engine/bidding/bilateral';
import { withContracts } from '../../engine/bidding/from-network';
import { openOperator } from '../../engine/bidding/operators';
import { balancingBidders, participantsOf, type BalancingSetup } from '../../engine/bidding/participants';
import type { Step } from '../study';
import type { MarketsInput } from './inputs';
import { playInSteps } from './trials';
import { bilateralWork, checkWork } from './work';

/** The balancing market at gate closure. Where it follows the bilateral market, the last round of that market's first trial sets the contracts. */
export function* atGateClosure(input: MarketsInput): Generator<Step<never>, MarketsInput['balancing'], void> {
  const { balancing, bilateral } = input;
  if (balancing.contractsFrom === 'table') return balancing;
  checkWork(bilateralWork(input));
  const rounds = yield* playInSteps(bilateralMarket(bilateral), input, {
    trial: 0,
    done: 0,
    total: Infinity,
  });
  return withContracts(balancing, bilateral, rounds[rounds.length - 1].volumesMwh);
}

/**
 * Lends `play` a market, and frees its solver afterwards. Each trial gets its own: a warm start left by another trial
 * would make the last digits depend on how the trials were shared out.
 */
export async function* inBalancingMarket<Partial, Result>(
  setup: BalancingSetup,
  play: (market: BalancingMarket) => Generator<Step<Partial>, Result, void>,
): AsyncGenerator<Step<Partial>, Result, void> {
  const participants = participantsOf(setup);
  const { operator, close } = await openOperator(setup, participants);
  try {
    return yield* play(balancingMarket(participants, balancingBidders(setup, participants), operator));
  } finally {
    close();
  }
}
