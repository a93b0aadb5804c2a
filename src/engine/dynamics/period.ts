/** Above this an exponent means chaos, and is not just the error of a finite run. */
export const CHAOS_THRESHOLD = 0.005;

/**
 * The shortest lag, up to `longest`, at which the end of a record of `size` outputs a round repeats itself to within
 * `tolerance` of the total output. Null if there is none.
 */
export function periodOf(
  record: Float64Array,
  size: number,
  longest: number,
  tolerance: number,
): number | null {
  const last = record.length - 1;
  let total = 0;
  for (let firm = 0; firm < size; firm++) total += record[last - firm];
  const allowed = tolerance * total;
  const compared = Math.min(longest * size, record.length >> 1);
  for (let lag = size; lag <= compared; lag += size) {
    let back = 0;
    while (back < compared && Math.abs(record[last - back] - record[last - back - lag]) <= allowed) back++;
    if (back === compared) return lag / size;
  }
  return null;
}
