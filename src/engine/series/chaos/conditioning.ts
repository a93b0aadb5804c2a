import { deviation, mean, median, quantileSorted } from 'd3-array';
import { seededRandom } from '../../numerics/random';

/** How far outside the middle 80% of the values a spike lies, in widths of that middle. Normal noise would need 5σ. */
const SPIKE_WIDTHS = 1.5;
/** Values closer than this share of the range differ only by the error of arithmetic. */
const SAME_VALUE = 1e-11;

const sortedPresent = (values: Float64Array): Float64Array =>
  values.filter((value) => !Number.isNaN(value)).sort();

export function isConstant(values: Float64Array): boolean {
  const [centre = 0, spread = 0] = [mean(values), deviation(values)];
  return !(spread > 1e-9 * Math.max(1e-3, Math.abs(centre)));
}

export function standardised(values: Float64Array): Float64Array {
  const [centre = 0, spread] = [mean(values), deviation(values)];
  return values.map((value) => (value - centre) / (spread || 1));
}

/** Distances are measured in standard deviations, and beside a spike all other values would be one point. */
export function hasSpikes(values: Float64Array): boolean {
  const sorted = sortedPresent(values);
  const [low, high] = [0.1, 0.9].map((share) => quantileSorted(sorted as unknown as number[], share) ?? 0);
  return Math.max(low - sorted[0], sorted[sorted.length - 1] - high) > SPIKE_WIDTHS * (high - low);
}

/** From 0 to 1. Equal values share their mean rank, and gaps stay. Keeping the order keeps cycles and chaos too. */
export function ranked(values: Float64Array): Float64Array {
  const sorted = sortedPresent(values);
  const tolerance = SAME_VALUE * (sorted[sorted.length - 1] - sorted[0]);
  const ranks = new Map<number, number>();
  for (let first = 0, end = 0; first < sorted.length; first = end) {
    while (end < sorted.length && sorted[end] - sorted[first] <= tolerance) end++;
    for (let at = first; at < end; at++) ranks.set(sorted[at], (first + end) / 2 / sorted.length);
  }
  return values.map((value) => ranks.get(value) ?? NaN);
}

/** Ranks with their ends drawn out. Plain ones would crowd a dear season into one corner, which passes for a low dimension. */
export const rankScores = (values: Float64Array): Float64Array =>
  ranked(values).map((rank) => Math.log(rank / (1 - rank)));

/**
 * Spreads rounded values evenly over their rounding step. Equal values would otherwise pass for neighbours at no
 * distance, which then part as if by chaos. The draws are the same in every run.
 */
export function dithered(values: Float64Array): Float64Array {
  const sorted = values.toSorted();
  const tolerance = SAME_VALUE * (sorted[sorted.length - 1] - sorted[0]);
  const gaps = sorted.map((value, at) => value - sorted[at - 1]).filter((gap) => gap > tolerance);
  if (gaps.length > 0.9 * values.length) return values;
  const [step, random] = [median(gaps) ?? 0, seededRandom(0, 4)];
  return values.map((value) => value + step * (random.uniform() - 0.5));
}
