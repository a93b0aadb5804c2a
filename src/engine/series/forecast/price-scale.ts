/** asinh is like a logarithm for spikes, yet takes zero and negative prices. */
export interface PriceTransform {
  to(price: number): number;
  from(scaled: number): number;
  /** Keeps a scaled forecast near the prices that the scale was made from, since sinh magnifies any excess. */
  bounded(scaled: number): number;
}

const OVERSHOOT = 1;
/** Enough values to judge a spread by. */
const SAMPLE = 700;

export function average(values: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum / values.length;
}

/** Centred on the median of `recent`. The middle 80% of `longer` spans `unitsInSpread`: the more units, the harder spikes are squeezed. */
export function priceScale(
  recent: Float64Array,
  longer: Float64Array,
  unitsInSpread: number,
): PriceTransform {
  // A prime stride visits every hour of the day and every day of the week.
  const stride = longer.length > SAMPLE ? 5 : 1;
  const sorted = new Float64Array(Math.ceil(longer.length / stride))
    .map((_, at) => longer[at * stride])
    .sort();
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < longer.length; at++) {
    least = Math.min(least, longer[at]);
    most = Math.max(most, longer[at]);
  }
  const at = (share: number): number => sorted[Math.floor(share * (sorted.length - 1))];
  const centre = recent.toSorted()[recent.length >> 1];
  const unit = (at(0.9) - at(0.1)) / unitsInSpread || most - least || Math.abs(centre) || 1;
  const to = (price: number): number => Math.asinh((price - centre) / unit);
  const [lowest, highest] = [to(least) - OVERSHOOT, to(most) + OVERSHOOT];
  return {
    to,
    from: (scaled) => centre + unit * Math.sinh(scaled),
    bounded: (scaled) => Math.min(highest, Math.max(lowest, scaled)),
  };
}
