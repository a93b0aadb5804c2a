import {
  newParticipant,
  participantsOf,
  tradeNames,
  interceptOf,
  type Participant,
} from '../../engine/congestion/market';
import { ruleNumbered, type MarketDesign } from '../../engine/congestion/rules';
import { polynomialCurve } from '../../engine/grid/elements';
import type { Network } from '../../engine/grid/network';
import { ieee14Market } from '../../examples/congestion.examples';
import { store, type CongestionState } from './store';

const USUAL_RULE: Record<MarketDesign, number> = { pool: 1, bilateral: 3, mixed: 9 };

export function chooseRule(rule: number): void {
  store.set({ rule, market: ruleNumbered(rule).market });
}

export function chooseMarket(market: MarketDesign): void {
  const { rule } = store.get();
  store.set({ market, rule: ruleNumbered(rule).market === market ? rule : USUAL_RULE[market] });
}

/** Its generators and flexible loads become the pool. The market is mixed, so that a trade added later counts. */
export function takeNetwork(network: Network): void {
  const state = store.get();
  const { rule } = state;
  store.openExample(
    {
      ...state,
      network,
      participants: null,
      pooledTrades: [],
      market: 'mixed',
      rule: ruleNumbered(rule).market === 'mixed' ? rule : USUAL_RULE.mixed,
      overbid: { seller: 0, markup: 0 },
      zones: null,
      lines: '',
      tradeSource: 'network',
    },
    network.name,
  );
}

export function takeExampleMarket(): void {
  store.openExample({ ...store.get(), ...ieee14Market, zones: null, lines: '' }, ieee14Market.network.name);
}

/** Changes a draft of the participants. The overbid stays with its seller, or ends if that seller does. */
export function editParticipants(change: (parties: Participant[], draft: CongestionState) => unknown): void {
  const current = store.get();
  store.update((draft) => {
    draft.participants ??= structuredClone(participantsOf(current));
    const overbidder = draft.participants[draft.overbid.seller];
    change(draft.participants, draft);
    const seller = draft.participants.indexOf(overbidder);
    if (seller >= 0 && overbidder.role === 'seller') draft.overbid.seller = seller;
    else
      draft.overbid = {
        seller: Math.max(
          0,
          draft.participants.findIndex(({ role }) => role === 'seller'),
        ),
        markup: 0,
      };
  });
}

/** A new party is priced near the first seller, so that it has a part to play at once. */
export function freshParticipant(
  role: Participant['role'],
  parties: readonly Participant[],
  trade: string = '',
): Participant {
  const buses = store.get().network.buses.filter(({ inService }) => inService);
  const curve = parties.find((party) => party.role === 'seller')?.curve;
  const price = Math.round(curve ? interceptOf(curve) : 20);
  const bus = buses.at(role === 'seller' ? 0 : -1)?.id ?? 1;
  const own = role === 'seller' ? polynomialCurve(price, 0.01) : polynomialCurve(price + 2, -0.01);
  return newParticipant(role, bus, own, { trade, maxMw: 100 });
}

export function addTrade(): void {
  editParticipants((parties, draft) => {
    const taken = new Set([...tradeNames(parties), ...draft.pooledTrades]);
    const nameAt = (at: number): string => (at < 26 ? String.fromCharCode(65 + at) : String(at + 1));
    let at = 0;
    while (taken.has(nameAt(at))) at++;
    parties.push(
      freshParticipant('seller', parties, nameAt(at)),
      freshParticipant('buyer', parties, nameAt(at)),
    );
  });
}

export function removeTrade(name: string): void {
  editParticipants((parties, draft) => {
    parties.splice(0, parties.length, ...parties.filter(({ trade }) => trade !== name));
    draft.pooledTrades = draft.pooledTrades.filter((trade) => trade !== name);
  });
}
