import { max, ticks } from 'd3-array';
import { formatNumber } from '../../../formats/numbers';
import { fittedDomain, type Axis } from '../../../ui/figure/axis';

/** The axis breaks for a top price that is more than this many times the next. */
const FAR_ABOVE = 4;
/** The height of the break, as a share of the scale below. */
const BREAK_SHARE = 0.25;
const HEADROOM = 1.1;

export interface PriceScale {
  axis: Omit<Axis, 'label'>;
  /** Where a price is drawn on that axis. */
  place(price: number): number;
  /** The place of the break, if there is one. */
  breakAt: number | null;
}

/** A scale for these prices. One far above the rest, such as that of lost load, stands over a break in the axis. */
export function priceScale(prices: number[]): PriceScale {
  const domainOf = (some: number[]) => fittedDomain([some.map((price) => HEADROOM * price)], true);
  const top = max(prices) ?? 0;
  const rest = prices.filter((price) => price < top);
  const next = max(rest) ?? 0;
  const [low, high] = domainOf(rest);
  if (next <= 0 || top <= FAR_ABOVE * Math.max(next, high / 2))
    return { axis: { domain: domainOf(prices) }, place: (price) => price, breakAt: null };
  const gap = BREAK_SHARE * (high - low);
  return {
    axis: {
      domain: [low, high + 1.8 * gap],
      ticks: [...ticks(low, high, 4), high + gap],
      format: (value) => formatNumber(value > high ? top : value),
    },
    place: (price) =>
      price <= high
        ? price
        : price <= top
          ? high + (gap * (price - high)) / (top - high)
          : high + gap + price - top,
    breakAt: high + gap / 8,
  };
}
