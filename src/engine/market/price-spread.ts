import { greatest, least, sum } from 'd3-array';
import { endsOf, type LineEnds } from '../grid/names';
import { NEGLIGIBLE_PRICE, type Priced, type PriceParts } from './price-parts';

interface BusPrice {
  /** An id. */
  bus: number;
  price: number;
}

export type SpreadCause = 'fullLines' | 'angleLimits' | 'losses' | 'voltageLimits' | 'islands';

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
    islandCount: topology.islands.filter(({ hasGenerator }) => hasGenerator).length,
  };
}

function causesOfGap(priced: Priced, low: PricedBus, high: PricedBus): PriceSpread['causes'] {
  const { limits, model, fullBranches } = priced;
  const [fullLines, angleLimits] = [false, true].map((angles) =>
    sum(limits, ({ isAngle, shares }) => (isAngle === angles ? shares[high.at] - shares[low.at] : 0)),
  );
  const amounts: Record<SpreadCause, number> = {
    fullLines,
    angleLimits,
    losses: high.losses - low.losses,
    voltageLimits: 0,
    islands: high.energy - low.energy,
  };
  // Without voltage limits, what is left over comes from ties and from limits too cheap to be listed.
  const rest = model === 'ac' ? 'voltageLimits' : fullBranches.length > 0 ? 'fullLines' : 'angleLimits';
  amounts[rest] += high.congestion - low.congestion - fullLines - angleLimits;
  return (Object.keys(amounts) as SpreadCause[])
    .map((cause) => ({ cause, amount: amounts[cause] }))
    .sort((one, other) => other.amount - one.amount)
    .filter(({ amount }, at) => at === 0 || Math.abs(amount) >= NEGLIGIBLE_PRICE);
}
