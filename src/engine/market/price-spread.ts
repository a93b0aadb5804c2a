import { greatest, least } from 'd3-array';
import { endsOf, type LineEnds } from '../grid/names';
import { NEGLIGIBLE_PRICE, type Priced } from './price-parts';

interface BusPrice {
  /** An id. */
  bus: number;
  price: number;
}

/** How far the prices lie apart, and what parts them. */
export interface PriceSpread {
  cause: 'none' | 'full-lines' | 'islands' | 'losses' | 'losses-and-limits';
  cheapest: BusPrice;
  dearest: BusPrice;
  /** The dearest first. */
  fullLines: LineEnds[];
  /** Those with a generator. */
  islandCount: number;
}

/** Null where no bus has a price. */
export function priceSpread({ network, topology, parts, fullBranches }: Priced): PriceSpread | null {
  const prices = parts.flatMap((each, at) =>
    each ? [{ bus: network.buses[at].id, price: each.price }] : [],
  );
  // Rounded, so that of equal prices the first bus is named.
  const [cheapest, dearest] = [least, greatest].map((pick) =>
    pick(prices, ({ price }) => Math.round(price / 1e-6)),
  );
  if (!cheapest || !dearest) return null;

  const fullLines = fullBranches.map((at) => endsOf(network.branches[at]));
  const islandCount = topology.islands.filter(({ hasGenerator }) => hasGenerator).length;
  const spread = { cheapest, dearest, fullLines, islandCount };
  if (dearest.price - cheapest.price < NEGLIGIBLE_PRICE) return { ...spread, cause: 'none' };
  const isCongested = parts.some((each) => each && Math.abs(each.congestion) >= NEGLIGIBLE_PRICE);
  if (isCongested && fullLines.length > 0) return { ...spread, cause: 'full-lines' };
  if (islandCount > 1) return { ...spread, cause: 'islands' };
  return { ...spread, cause: isCongested ? 'losses-and-limits' : 'losses' };
}
