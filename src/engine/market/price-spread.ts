import { greatest, least, sum } from 'd3-array';
import { endsOf, type LineEnds } from '../grid/names';
import { routeBetween } from './link-outcomes';
import { NEGLIGIBLE_PRICE, type Priced, type PriceParts } from './price-parts';

interface BusPrice {
  /** An id. */
  bus: number;
  price: number;
}

export type SpreadCause =
  'fullLines' | 'angleLimits' | 'losses' | 'voltageLimits' | 'islands' | 'fullLinks' | 'linkLosses';

/** How far the prices lie apart, and what parts them. */
export interface PriceSpread {
  cheapest: BusPrice;
  dearest: BusPrice;
  /** What makes up the gap between those two, in $/MWh, the largest first. Empty where there is no gap. */
  causes: { cause: SpreadCause; amount: number }[];
  /** The dearest first. */
  fullLines: LineEnds[];
  /** Those of each kind that cost something, or all of them at a tie. */
  costlyLines: LineEnds[];
  angleLimitedLines: LineEnds[];
  /** The DC links whose limits cost something. */
  costlyLinks: LineEnds[];
  /** Those with a generator. */
  islandCount: number;
}

type PricedBus = PriceParts & { at: number };

/** Null where no bus has a price. */
export function priceSpread(priced: Priced): PriceSpread | null {
  const { network, topology, parts, dispatch, fullBranches, angleLimitedBranches } = priced;
  const prices = parts.flatMap((each, at) => (each ? [{ ...each, at }] : []));
  // Rounded, so that of equal prices the first bus is named.
  const [low, high] = [least, greatest].map((pick) => pick(prices, ({ price }) => Math.round(price / 1e-6)));
  if (!low || !high) return null;

  const named = (branches: number[]): LineEnds[] => branches.map((at) => endsOf(network.branches[at]));
  const costly = (branches: number[]): number[] => {
    const some = branches.filter((at) => dispatch.shadowPrice[at] > NEGLIGIBLE_PRICE);
    return some.length > 0 ? some : branches;
  };
  const [cheapest, dearest] = [low, high].map(({ at, price }) => ({ bus: network.buses[at].id, price }));
  return {
    cheapest,
    dearest,
    causes: high.price - low.price < NEGLIGIBLE_PRICE ? [] : causesOfGap(priced, low, high),
    fullLines: named(fullBranches),
    costlyLines: named(costly(fullBranches)),
    angleLimitedLines: named(costly(angleLimitedBranches)),
    costlyLinks: priced.links.filter(({ gain }) => Math.abs(gain) > NEGLIGIBLE_PRICE).map(endsOf),
    islandCount: topology.islands.filter(({ hasGenerator }) => hasGenerator).length,
  };
}

/** The gap is summed along a route: across each island on the way, and over each DC link between them. */
function causesOfGap(priced: Priced, low: PricedBus, high: PricedBus): PriceSpread['causes'] {
  const { limits, model, fullBranches, topology, parts, links } = priced;
  const amounts = {
    fullLines: 0,
    angleLimits: 0,
    losses: 0,
    voltageLimits: 0,
    islands: 0,
    fullLinks: 0,
    linkLosses: 0,
  };
  // Without voltage limits, what is left over comes from ties and from limits too cheap to be listed.
  const rest = model === 'ac' ? 'voltageLimits' : fullBranches.length > 0 ? 'fullLines' : 'angleLimits';
  const addLeg = (start: PricedBus, end: PricedBus): void => {
    const [fullLines, angleLimits] = [false, true].map((angles) =>
      sum(limits, ({ isAngle, shares }) => (isAngle === angles ? shares[end.at] - shares[start.at] : 0)),
    );
    amounts.fullLines += fullLines;
    amounts.angleLimits += angleLimits;
    amounts.losses += end.losses - start.losses;
    amounts.islands += end.energy - start.energy;
    amounts[rest] += end.congestion - start.congestion - fullLines - angleLimits;
  };
  let start = low;
  for (const crossing of routeBetween(topology, low.at, high.at) ?? []) {
    const [near, far] = [crossing.near, crossing.far].map((at) => ({ ...(parts[at] ?? low), at }));
    const gain = links[crossing.link].gain * (topology.linkFrom[crossing.link] === near.at ? 1 : -1);
    addLeg(start, near);
    amounts.fullLinks += gain;
    amounts.linkLosses += far.price - near.price - gain;
    start = far;
  }
  addLeg(start, high);
  return (Object.keys(amounts) as SpreadCause[])
    .map((cause) => ({ cause, amount: amounts[cause] }))
    .sort((one, other) => other.amount - one.amount)
    .filter(({ amount }, at) => at === 0 || Math.abs(amount) >= NEGLIGIBLE_PRICE);
}
