import { range } from 'd3-array';
import { MAX_EMBEDDING, spreadPositions, type Embedding } from './embedding';

export interface CorrelationSums {
  /** In standard deviations of the series. */
  radii: number[];
  /** For each embedding dimension from 1, the share of pairs closer than each radius. */
  shares: number[][];
  pairs: number;
}

const PAIR_BUDGET = 16e6;
const MOST_LAGS = 12_000;

// The top bits of a 32-bit float are its exponent and the first two of its fraction: four bins an octave, with no logarithm.
const BIN_SHIFT = 21;
const FIRST_BIN = (127 - 14) * 4;
const BINS = 17 * 4;

function upperEdge(bin: number): number {
  return new Float32Array(Int32Array.of((FIRST_BIN + bin + 1) << BIN_SHIFT).buffer)[0];
}

/** Counts the pairs `lag` steps apart. The distance is the largest gap in any coordinate, so each dimension builds on the last. */
function countPairs(gapBins: Int32Array, pairs: number, delay: number, counts: Int32Array): void {
  for (let first = 0; first < pairs; first++) {
    let bin = 0;
    for (let axis = 0, at = first; axis < MAX_EMBEDDING; axis++, at += delay) {
      // The larger of the two, without a branch that the processor could not predict.
      const rise = gapBins[at] - bin;
      bin += rise & ~(rise >> 31);
      counts[axis * (BINS + 1) + bin]++;
    }
  }
}

function binGaps(from: Float64Array, to: Float64Array, gaps: Float32Array, gapBins: Int32Array): void {
  const count = from.length;
  for (let at = 0; at < count; at++) gaps[at] = Math.abs(to[at] - from[at]);
  for (let at = 0; at < count; at++) gapBins[at] = Math.min(BINS, (gapBins[at] >> BIN_SHIFT) - FIRST_BIN);
}

/** Grassberger and Procaccia (1983). A long series gives a fixed number of pairs, in stretches spread over all lags. */
export function* correlationSums(
  values: Float64Array,
  { delay, theilerWindow }: Omit<Embedding, 'dimension'>,
): Generator<number, CorrelationSums> {
  const span = (MAX_EMBEDDING - 1) * delay;
  const points = values.length - span;
  const lags = spreadPositions(points - theilerWindow - 1, MOST_LAGS).map((at) => at + theilerWindow + 1);
  const sampled = Math.min(1, (2 * PAIR_BUDGET) / (lags.length * points));
  const gaps = new Float32Array(values.length);
  const gapBins = new Int32Array(gaps.buffer);
  const counts = new Int32Array(MAX_EMBEDDING * (BINS + 1));
  let pairs = 0;
  for (const [done, lag] of lags.entries()) {
    const count = Math.ceil(sampled * (points - lag));
    const start = Math.floor(((done * Math.SQRT2) % 1) * (points - lag - count));
    binGaps(values.subarray(start, start + count + span), values.subarray(start + lag), gaps, gapBins);
    countPairs(gapBins, count, delay, counts);
    pairs += count;
    if (done % 16 === 0) yield 1 - (1 - done / lags.length) ** 2;
  }
  const shares = range(MAX_EMBEDDING).map((axis) => {
    let closer = 0;
    return range(BINS).map((bin) => (closer += counts[axis * (BINS + 1) + bin]) / pairs);
  });
  return { radii: range(BINS).map(upperEdge), shares, pairs };
}
