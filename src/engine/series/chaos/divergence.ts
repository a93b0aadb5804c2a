import { sum } from 'd3-array';
import { visitNeighbours, type Embedding } from './embedding';

/** Distances below this many standard deviations are rounding error. */
const SMALLEST_DISTANCE = 1e-7;

export interface Divergence {
  /** The mean logarithm of the distance between nearest neighbours, step by step as they move on. */
  divergence: number[];
  /**
   * Of the time that pairs take to part, the share spent in the upper half of the climb. Exponential growth spends about
   * half there. Random jumps make the same mean curve out of pairs that each stay together and then leap apart.
   */
  gradualShare: number;
}

/** Beyond this share of the climb, the attractor's size holds the pairs back. */
const TOP_OF_CLIMB = 0.9;

function gradualShareOf(divergence: number[], pairs: Float32Array[]): number {
  const climb = TOP_OF_CLIMB * (Math.max(...divergence) - divergence[0]);
  const [toHalf, toTop] = [divergence[0] + climb / 2, divergence[0] + climb].map((level) =>
    sum(pairs, (pair) => {
      const step = pair.findIndex((value) => value >= level);
      return step < 0 ? pair.length : step;
    }),
  );
  return toTop > 0 ? 1 - toHalf / toTop : 0;
}

const stepsFollowed = (values: Float64Array, { delay }: Embedding): number =>
  Math.min(Math.max(30, 36 * delay), 800, Math.floor(values.length / 10));

/** On an exact cycle each state's nearest neighbour is itself, a period later. A search would also take values that only tie. */
export function noDivergence(values: Float64Array, embedding: Embedding): Divergence {
  const length = stepsFollowed(values, embedding) + 1;
  return { divergence: Array.from({ length }, () => Math.log(SMALLEST_DISTANCE)), gradualShare: 0 };
}

/** Rosenstein, Collins and De Luca (1993). */
export function* divergenceCurve(values: Float64Array, embedding: Embedding): Generator<number, Divergence> {
  const { dimension, delay } = embedding;
  const steps = stepsFollowed(values, embedding);
  const sums = new Float64Array(steps + 1);
  const pairs: Float32Array[] = [];
  const search = { references: 4000, neighbours: 1, room: steps };
  yield* visitNeighbours(values, embedding, search, (index, [{ index: other }]) => {
    const pair = new Float32Array(steps + 1);
    for (let step = 0; step <= steps; step++) {
      let squared = SMALLEST_DISTANCE ** 2;
      for (let axis = 0, at = step; axis < dimension; axis++, at += delay) {
        const gap = values[index + at] - values[other + at];
        squared += gap * gap;
      }
      sums[step] += pair[step] = Math.log(squared) / 2;
    }
    pairs.push(pair);
  });
  const divergence = Array.from(sums, (total) => total / pairs.length);
  return { divergence, gradualShare: gradualShareOf(divergence, pairs) };
}
