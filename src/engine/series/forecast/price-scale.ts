/** asinh is like a logarithm for spikes, yet takes zero and negative prices. */
export interface PriceScale {
  to(price: number): number;
  from(scaled: number): number;
  /** Keeps a scaled forecast near the prices that the scale was made from, since sinh magnifies any excess. */
  bounded(scaled: number): number;
}

const OVERSHOOT = 1;

export function average(values: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum / values.length;
}

/** Centred on the median of `recent`. Its unit is the typical distance of `longer` from its own median. */
export function priceScale(recent: Float64Array, longer: Float64Array): PriceScale {
  const sorted = longer.toSorted();
  const at = (share: number): number => sorted[Math.floor(share * (sorted.length - 1))];
  const centre = recent.toSorted()[recent.length >> 1];
  const unit = (at(0.9) - at(0.1)) / 2.5 || at(1) - at(0) || Math.abs(centre) || 1;
  const to = (price: number): number => Math.asinh((price - centre) / unit);
  const [lowest, highest] = [to(at(0)) - OVERSHOOT, to(at(1)) + OVERSHOOT];
  return {
    to,
    from: (scaled) => centre + unit * Math.sinh(scaled),
    bounded: (scaled) => Math.min(highest, Math.max(lowest, scaled)),
  };
}
