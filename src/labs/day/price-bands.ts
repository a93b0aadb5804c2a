import { groups, mean } from 'd3-array';
import { priceDomain } from '../shared/network/heat-scale';

const BANDS = 10;
/** In $/MWh. The scale is straight below this, and by logarithms above, so one spike leaves the rest apart. */
const KNEE = 30;

export interface PriceBand {
  /** The lowest and highest price in it, to the cent. */
  low: number;
  high: number;
  /** Along the colour ramp. */
  fraction: number;
}

/** The prices that occur, in a few rising bands. A small spread keeps to a small part of the ramp. */
export function priceBands(prices: (number | null)[]): PriceBand[] {
  const cents = new Set(prices.flatMap((price) => (price === null ? [] : Math.round(100 * price))));
  const sorted = [...cents].sort((one, other) => one - other).map((cent) => cent / 100);
  if (sorted.length === 0) return [];
  const [from, to] = priceDomain(sorted[0], sorted[sorted.length - 1]).map((price) =>
    Math.asinh(price / KNEE),
  );
  const along = (price: number): number => (Math.asinh(price / KNEE) - from) / (to - from);
  return groups(sorted, (price) => Math.min(BANDS - 1, Math.floor(BANDS * along(price)))).map(([, band]) => ({
    low: band[0],
    high: band[band.length - 1],
    fraction: mean(band, along) ?? 0,
  }));
}
