import { extent } from 'd3-array';

export type BarSpan = [low: number, high: number];

/** Parts laid end to end from zero: those above it one way, and those below it the other. */
export function stackedFromZero(values: number[]): BarSpan[] {
  let [low, high] = [0, 0];
  return values.map((value) => (value < 0 ? [(low += value), low - value] : [high, (high += value)]));
}

/**
 * The range of a column of bars that has no axis. With a value below zero, zero goes in the middle: at the far end,
 * the bars would fill the column just as gains do. Values under `negligible` draw as nothing.
 */
export function rangeAboutZero(values: (number | null)[], negligible: number): BarSpan {
  const [low = 0, high = 0] = extent(values, (value) => value);
  const reach = Math.max(20 * negligible, high, -low);
  return [low <= -negligible ? -reach : 0, reach];
}
