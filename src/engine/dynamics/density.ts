/**
 * Adds every `stride`th value to its bin. The bins divide the range from `low` to `high` evenly, and the rest is
 * left out.
 */
export function addToBins(
  values: Float64Array,
  stride: number,
  [low, high]: readonly number[],
  bins: Uint32Array,
): void {
  const count = bins.length;
  const binsPerUnit = count / (high - low);
  const { length } = values;
  for (let at = 0; at < length; at += stride) {
    const place = (values[at] - low) * binsPerUnit;
    if (place >= 0 && place < count) bins[place | 0]++;
  }
}

/** A bin this many times as full as the mean of the occupied ones gets the darkest shade. */
const SATURATION = 2.5;

/**
 * Turns counts into shades: 0 for an empty bin, and otherwise 1 to 255. Shades are relative to the occupied bins, so
 * that a cycle's few points are dark and a chaotic band still shows its folds.
 */
export function writeShades(bins: Uint32Array, shades: Uint8Array): void {
  let [total, occupied] = [0, 0];
  for (let at = 0; at < bins.length; at++) {
    total += bins[at];
    if (bins[at] > 0) occupied++;
  }
  const darkest = Math.min((SATURATION * total) / occupied, Math.max(1, total / 32));
  for (let at = 0; at < bins.length; at++)
    shades[at] = bins[at] === 0 ? 0 : 1 + 254 * Math.min(1, bins[at] / darkest);
}
