import { sum } from 'd3-array';
import type { BalancingRound } from './balancing';
import {
  imbalanceCash,
  systemPrice,
  type Acceptance,
  type SettlementRules,
  type SystemPrices,
} from './imbalance-prices';
import { participantsOf, seatsOf, type BalancingSetup } from './participants';

/** One participant's period. Money that it receives is positive. */
export interface ImbalanceAccount {
  name: string;
  contractMw: number;
  /** Into the network, acceptances included. */
  injectionMw: number;
  /** Positive for an accepted offer, negative for an accepted bid. */
  acceptedMwh: number;
  payment: number;
  /** The payment less the change in cost. */
  profit: number;
  imbalanceMwh: number;
  imbalanceCash: number | null;
}

export interface ImbalanceSettlement {
  prices: SystemPrices;
  accounts: ImbalanceAccount[];
}

/** Pays each acceptance as bid, works out the two system prices from them, and settles the imbalances. */
export function settleImbalances(
  setup: BalancingSetup,
  outcome: BalancingRound,
  rules: SettlementRules,
): ImbalanceSettlement {
  const acceptances = seatsOf(setup).map(({ side, participant }, at) => ({
    side,
    participant,
    volumeMwh: outcome.volumesMwh[at],
    price: outcome.prices[at],
    profit: outcome.profits[at],
  }));
  const from = (side: 'sell' | 'buy'): Acceptance[] => acceptances.filter((one) => one.side === side);
  const prices = {
    buy: systemPrice('buy', from('sell'), rules),
    sell: systemPrice('sell', from('buy'), rules),
  };
  const accounts = participantsOf(setup).map(({ name, contractMw, injectionMw, imbalanceMwh }, at) => {
    const own = acceptances.filter(({ participant }) => participant === at);
    const signedMwh = own.map(({ side, volumeMwh }) => (side === 'sell' ? volumeMwh : -volumeMwh));
    return {
      name,
      contractMw,
      injectionMw: injectionMw + sum(signedMwh),
      acceptedMwh: sum(signedMwh),
      payment: sum(own, ({ price }, which) => price * signedMwh[which]),
      profit: sum(own, ({ profit }) => profit),
      imbalanceMwh,
      imbalanceCash: imbalanceCash(imbalanceMwh, prices),
    };
  });
  return { prices, accounts };
}
