import { freeTradeName, isRemainder, withoutFixedLoad } from '../../engine/congestion/contracts';
import { newParticipant, tradeNames, interceptOf, type Participant } from '../../engine/congestion/market';
import { ruleNumbered, type MarketDesign } from '../../engine/congestion/rules';
import { participantsOf } from '../../engine/congestion/setting';
import { polynomialCurve } from '../../engine/grid/elements';
import type { Network } from '../../engine/grid/network';
import { ieee14Market } from '../../examples/congestion.examples';
import { gridName } from '../../text/grid-name';
import { resultOf } from '../../workers/run-study';
import type { CongestionState } from './state';
import { store } from './store';

const USUAL_RULE: Record<MarketDesign, number> = { pool: 1, bilateral: 3, mixed: 9 };

export function chooseRule(rule: number): void {
  store.set({ rule, market: ruleNumbered(rule).market });
}

export function chooseMarket(market: MarketDesign): void {
  const { rule } = store.get();
  store.set({ market, rule: ruleNumbered(rule).market === market ? rule : USUAL_RULE[market] });
}

/** Goes to a network that has no market of its own, with one that is proposed for it. */
export async function takeNetwork(network: Network): Promise<void> {
  const [{ startedOn }, proposal] = await Promise.all([
    import('./follow-grid'),
    resultOf('market-proposal', { network }),
  ]);
  store.openExample(startedOn(store.get(), network, proposal), gridName(network));
}

export function takeExampleMarket(): void {
  store.openExample({ ...store.example, view: store.get().view }, gridName(ieee14Market.network));
}

/** Lists the parties that the contracts give, so that anything about them can be edited. */
export function listParticipants(): void {
  const state = store.get();
  const participants = participantsOf(state);
  store.set({
    participants,
    network: withoutFixedLoad(state.network),
    pooledTrades: [...state.pooledTrades, ...tradeNames(participants).filter(isRemainder)],
    contracts: null,
    terms: [],
  });
}

/** Of the parties that contracts give, only these two things are not the grid's. */
export function editTerms(change: (parties: Participant[]) => unknown): void {
  const parties = structuredClone(participantsOf(store.get()));
  change(parties);
  store.set({
    terms: parties
      .filter(({ adjustment, willingness }) => adjustment !== null || willingness !== 1)
      .map(({ partOf, trade, adjustment, willingness }) => ({ partOf, trade, adjustment, willingness })),
  });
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
    const name = freeTradeName([...tradeNames(parties), ...draft.pooledTrades]);
    parties.push(freshParticipant('seller', parties, name), freshParticipant('buyer', parties, name));
  });
}

export function removeTrade(name: string): void {
  editParticipants((parties, draft) => {
    parties.splice(0, parties.length, ...parties.filter(({ trade }) => trade !== name));
    draft.pooledTrades = draft.pooledTrades.filter((trade) => trade !== name);
  });
}
