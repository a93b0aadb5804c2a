import { least, mean, range, sum } from 'd3-array';
import FFT from 'fft.js';
import { standardised } from './conditioning';
import { fitLine } from './fits';

/** A series that comes back on itself, however much time has passed. */
export interface Cycle {
  /** In steps, and not always whole. */
  period: number;
  /** The mean difference between values a period apart, over that between two values taken at random. */
  mismatch: number;
  /** It repeats only once a straight line is taken off. */
  hasTrend: boolean;
}

const EXACT_MISMATCH = 1e-6;
export const CLOSE_MISMATCH = 0.02;
const LOOSE_MISMATCH = 1 / 6;
/** Smooth noise can follow itself loosely for a while, so the fewer the turns, the closer they must match. */
const MISMATCH_PER_TURN = 1 / 150;
/** A few equal spikes or steps can be evenly spaced by chance. */
const FEWEST_CHANGES = 12;
const MOST_LAGS_TRIED = 200;

export const isExact = (cycle: Cycle | null): boolean =>
  cycle !== null && !cycle.hasTrend && cycle.mismatch < EXACT_MISMATCH;

/** Half the mean squared difference at each lag up to half the length, which is 1 for noise. Gaps are left out. */
function variogram(values: Float64Array): Float64Array {
  const size = 2 ** Math.ceil(Math.log2(1.5 * values.length + 2));
  const fft = new FFT(size);
  const [present, plain, squared] = [0, 1, 2].map((power) => {
    const [padded, spectrum] = [new Float64Array(size), new Float64Array(2 * size)];
    padded.set(values.map((value) => (Number.isNaN(value) ? 0 : value ** power)));
    fft.realTransform(spectrum, padded);
    fft.completeSpectrum(spectrum);
    return spectrum;
  });
  const product = (a: Float64Array, b: Float64Array, at: number): number =>
    a[at] * b[at] + a[at + 1] * b[at + 1];
  // Both spectra are real and even, so one transform returns the sums as its real part and the counts as the other.
  const [both, byLag] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  for (let at = 0; at < both.length; at += 2) {
    both[at] = product(squared, present, at) - product(plain, plain, at);
    both[at + 1] = product(present, present, at);
  }
  fft.inverseTransform(byLag, both);
  return new Float64Array((values.length >> 1) + 2).map((_, lag) =>
    byLag[2 * lag + 1] > byLag[1] / 4 ? byLag[2 * lag] / byLag[2 * lag + 1] : Infinity,
  );
}

/** The lags at which the series is nearer to itself than just before or after, once it has been away. */
function returnsIn(apart: Float64Array): number[] {
  const away = apart.findIndex((value) => value > 0.5);
  return range(away < 0 ? Infinity : away + 1, apart.length - 1).filter(
    (lag) => apart[lag] < apart[lag - 1] && apart[lag] <= apart[lag + 1],
  );
}

/** The lag, of those that fit eight times into the series, at which it is most like itself. */
export function strongestReturn(values: Float64Array): number | null {
  const apart = variogram(values);
  const lags = returnsIn(apart).filter((lag) => lag <= values.length / 8);
  const best = apart[least(lags, (lag) => apart[lag]) ?? 0];
  return lags.find((lag) => apart[lag] <= 1.05 * best + 1e-9) ?? null;
}

/** Absolute differences, so that a few spikes count for little. A lag between two steps is interpolated. */
function mismatchMeter(values: Float64Array): (lag: number) => number {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const atRandom =
    (2 * sum(sorted, (value, at) => value * (2 * at + 1 - sorted.length))) / sorted.length ** 2;
  return (lag) => {
    const [before, after, part] = [Math.floor(lag), Math.ceil(lag), lag % 1];
    let [total, count] = [0, 0];
    for (let at = 0; at + after < values.length; at++) {
      const gap = Math.abs((1 - part) * values[at + before] + part * values[at + after] - values[at]);
      if (Number.isNaN(gap)) continue;
      total += gap;
      count++;
    }
    return total / count / atRandom;
  };
}

type Repeat = Omit<Cycle, 'hasTrend'>;

/** A whole lag, or the bottom of the dip that it lies in if that matches clearly better. */
function repeatNear(lag: number, apart: Float64Array, mismatchAt: (lag: number) => number): Repeat {
  const [before, here, after] = apart.subarray(lag - 1, lag + 2);
  const shift = (before - after) / (2 * (before - 2 * here + after));
  const whole = { period: lag, mismatch: mismatchAt(lag) };
  if (!(Math.abs(shift) > 0.02 && Math.abs(shift) <= 0.5)) return whole;
  const mismatch = mismatchAt(lag + shift);
  return mismatch < whole.mismatch / 1.2 ? { period: lag + shift, mismatch } : whole;
}

function repeatIn(values: Float64Array): Repeat | null {
  const apart = variogram(values);
  const mismatchAt = mismatchMeter(values);
  const returns = returnsIn(apart);
  const bestBetween = (from: number, to: number): Repeat | undefined => {
    const lags = returns.filter((lag) => lag > from && lag <= to).sort((a, b) => apart[a] - apart[b]);
    const repeats = lags.slice(0, 5).map((lag) => repeatNear(lag, apart, mismatchAt));
    return least(repeats, ({ mismatch }) => mismatch);
  };
  // Noise with a rhythm and chaos both come back soon after. Only a cycle still does a quarter of the series later.
  const lasting = bestBetween(values.length / 4, Infinity);
  if (!lasting || !(lasting.mismatch < LOOSE_MISMATCH)) return null;

  const enough =
    lasting.mismatch < EXACT_MISMATCH ? EXACT_MISMATCH : 1.2 * lasting.mismatch + CLOSE_MISMATCH / 2;
  const likely = returns
    .filter((lag) => apart[lag] < apart[Math.round(lasting.period)] + 0.1)
    .slice(0, MOST_LAGS_TRIED);
  const shortest = likely.find((lag) => repeatNear(lag, apart, mismatchAt).mismatch <= enough);
  const repeat = shortest ? repeatNear(shortest, apart, mismatchAt) : lasting;
  if (repeat.mismatch < CLOSE_MISMATCH) return repeat;
  if (repeat.mismatch > (MISMATCH_PER_TURN * values.length) / repeat.period) return null;

  // A drifting phase can come back by chance, but not in every stretch of lags.
  const width = Math.ceil(Math.max(repeat.period, apart.length / 8));
  const holds = (from: number): boolean =>
    (bestBetween(from, from + width)?.mismatch ?? Infinity) < 1.25 * repeat.mismatch + CLOSE_MISMATCH / 2;
  return range(repeat.period / 2, apart.length - 2 - width, width).every(holds) ? repeat : null;
}

/** The slope is taken between values a whole number of turns apart, since the cycle's own shape would tilt a fitted line. */
function withoutTrend(values: Float64Array): Float64Array {
  const tilted = (slope: number): Float64Array => standardised(values.map((value, at) => value - slope * at));
  const points = Array.from(values, (value, at): [number, number] => [at, value]);
  const roughly = fitLine(points.filter(([, value]) => !Number.isNaN(value)))?.slope ?? 0;
  const apart = variogram(tilted(roughly));
  const lag = least(returnsIn(apart), (one) => apart[one]);
  return tilted(lag ? (mean(values.subarray(lag), (value, at) => value - values[at]) ?? 0) / lag : roughly);
}

/** Null unless the series repeats. Gaps must be NaN: closing them up would shift all that follows. */
export function findCycle(series: Float64Array): Cycle | null {
  const values = standardised(series);
  if (sum(values, (value, at) => Number(Math.abs(value - values[at - 1]) > 1e-9)) < FEWEST_CHANGES)
    return null;
  const plain = repeatIn(values);
  if (plain) return { ...plain, hasTrend: false };
  const tilted = repeatIn(withoutTrend(values));
  return tilted && { ...tilted, hasTrend: true };
}
