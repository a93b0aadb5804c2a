import { max, sort, sum } from 'd3-array';
import { fixedLoadMw } from '../grid/dc-branch';
import { polynomialCurve } from '../grid/elements';
import { topologyOf } from '../grid/islands';
import { demandName, generatorName } from '../grid/names';
import type { Network } from '../grid/network';
import { stretchCurve } from '../grid/scale-load';
import { marginalPrice } from '../market/curves';
import { interceptOf, newParticipant, signOf, type Participant } from './market';
import { NEGLIGIBLE_MW } from './overloads';

/** A trade of up to `mw` from the generators at one bus to the loads at another. */
export interface Contract {
  name: string;
  from: number;
  to: number;
  mw: number;
}

/** For the party that is this unit's part in this trade. */
export type PartyTerms = Pick<Participant, 'partOf' | 'trade' | 'adjustment' | 'willingness'>;

/** What the contracts leave over on each island is one more trade: P, P2, P3. In a mixed market it is the pool. */
const remainderName = (position: number): string => (position === 0 ? 'P' : `P${position + 1}`);
export const isRemainder = (trade: string): boolean => /^P\d*$/.test(trade);

/** A to Z and then numbers, leaving out the remainder's letter. */
export function freeTradeName(taken: readonly string[]): string {
  for (let at = 0; ; at++) {
    const name = at < 26 ? String.fromCharCode(65 + at) : String(at + 1);
    if (!taken.includes(name) && !isRemainder(name)) return name;
  }
}

export const withoutFixedLoad = (network: Network): Network => ({
  ...network,
  buses: network.buses.map((bus) => ({ ...bus, loadMw: 0, loadMvar: 0, shuntMw: 0 })),
});

/** Stands in for a capacity that is unlimited, or as good as. */
function ampleMw({ buses, demands }: Network): number {
  return (
    2 * (sum(buses, (bus) => Math.max(0, fixedLoadMw(bus))) + sum(demands, ({ maxMw }) => Math.max(0, maxMw)))
  );
}

/**
 * What a fixed load bids for its first MW and for its last. The last is twice the dearest offer, so that load is
 * served in full wherever the lines allow it at any ordinary price.
 */
export function loadBidOf(network: Network): { firstPrice: number; lastPrice: number } {
  const reachMw = ampleMw(network);
  const dearest = max(network.generators, ({ inService, offer, maxMw }) =>
    inService && offer ? marginalPrice(offer, Math.min(maxMw ?? Infinity, reachMw)) : undefined,
  );
  const lastPrice = 10 * Math.max(1, Math.ceil((dearest ?? 0) / 5));
  return { firstPrice: 2 * lastPrice, lastPrice };
}

/** Every generator and load in service as one participant, in its island's remainder. Sellers come first. */
function unitsOf(network: Network): Participant[] {
  const { generatorBus, demandBus, islandOf, positionOf } = topologyOf(network);
  const { firstPrice, lastPrice } = loadBidOf(network);
  const fixed = network.buses
    .filter(({ inService }) => inService)
    .map((bus) => ({ id: bus.id, mw: fixedLoadMw(bus) }));
  const units = [
    ...network.generators.flatMap(({ bus, offer, minMw, maxMw }, at) =>
      generatorBus[at] < 0
        ? []
        : newParticipant('seller', bus, offer, { name: generatorName(network, at), minMw, maxMw }),
    ),
    ...fixed.flatMap(({ id, mw }) =>
      mw < 0 ? newParticipant('seller', id, polynomialCurve(0), { maxMw: -mw }) : [],
    ),
    ...fixed.flatMap(({ id, mw }) =>
      mw > 0
        ? newParticipant('buyer', id, polynomialCurve(firstPrice, (lastPrice - firstPrice) / (2 * mw)), {
            maxMw: mw,
          })
        : [],
    ),
    ...network.demands.flatMap(({ bus, bid, minMw, maxMw }, at) =>
      demandBus[at] < 0
        ? []
        : newParticipant('buyer', bus, bid, { name: demandName(network, at), minMw, maxMw }),
    ),
  ];
  const remainders = new Map<number, string>();
  // A unit is known by its place at its bus, which edits elsewhere in the grid leave alone.
  const countAt = new Map<string, number>();
  return units.map((unit) => {
    const island = islandOf[positionOf.get(unit.bus) ?? -1];
    const trade = remainders.get(island) ?? remainderName(remainders.size);
    remainders.set(island, trade);
    const place = `${unit.role}-${unit.bus}`;
    const count = (countAt.get(place) ?? 0) + 1;
    countAt.set(place, count);
    return { ...unit, trade, partOf: `${place}-${count}` };
  });
}

interface Stock {
  unit: Participant;
  sizeMw: number;
  contractedMw: number;
}

const freeMw = ({ sizeMw, contractedMw }: Stock): number => Math.max(0, sizeMw - contractedMw);

/** The same prices over a share of the MW, so that a unit's parts together offer just what it did. */
function shareOf({ unit, sizeMw }: Stock, mw: number): Participant {
  const share = mw / sizeMw;
  return {
    ...unit,
    curve: unit.curve && stretchCurve(unit.curve, share),
    minMw: share * unit.minMw,
    maxMw: mw,
  };
}

function takeFrom(stocks: Stock[], mw: number, trade: string): Participant[] {
  let wantedMw = mw;
  return stocks.flatMap((stock) => {
    const takenMw = Math.min(wantedMw, freeMw(stock));
    if (takenMw < NEGLIGIBLE_MW) return [];
    wantedMw -= takenMw;
    stock.contractedMw += takenMw;
    return { ...shareOf(stock, takenMw), trade };
  });
}

function remainderOf(stock: Stock): Participant {
  const { unit, contractedMw } = stock;
  if (contractedMw === 0) return unit;
  const left = shareOf(stock, freeMw(stock));
  return { ...left, maxMw: unit.maxMw && Math.max(left.minMw, unit.maxMw - contractedMw) };
}

/**
 * What is left of each unit, in an order that the contracts do not change, and then each contract's parties. A
 * contract takes the cheapest sellers and the keenest buyers at its buses, and shrinks to what they have free. One
 * that no longer fits the network has no parties.
 */
export function contractedParticipants(
  network: Network,
  contracts: Contract[],
  terms: PartyTerms[],
): Participant[] {
  const reachMw = ampleMw(network);
  const stocks = unitsOf(network).map((unit) => ({
    unit,
    sizeMw: Math.min(unit.maxMw ?? Infinity, reachMw),
    contractedMw: 0,
  }));
  const stocksAt = (bus: number, role: Participant['role']): Stock[] =>
    sort(
      stocks.filter(({ unit }) => unit.bus === bus && unit.role === role),
      ({ unit }) => signOf(unit) * (unit.curve ? interceptOf(unit.curve) : 0),
    );
  const parties = contracts.flatMap(({ name, from, to, mw }) => {
    const sides = [stocksAt(from, 'seller'), stocksAt(to, 'buyer')];
    const [sellersIsland, buyersIsland] = sides.map((side) => side[0]?.unit.trade);
    if (sellersIsland !== buyersIsland) return [];
    const fittingMw = Math.min(mw, ...sides.map((side) => sum(side, freeMw)));
    return sides.flatMap((side) => takeFrom(side, fittingMw, name));
  });
  return [...stocks.map(remainderOf), ...parties].map((party) => ({
    ...party,
    ...terms.find(({ partOf, trade }) => partOf === party.partOf && trade === party.trade),
  }));
}
