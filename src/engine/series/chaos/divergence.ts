import { visitNeighbours, type Embedding } from './embedding';

/** Distances below this many standard deviations are rounding error. */
const SMALLEST_DISTANCE = 1e-7;

/** The mean logarithm of the distance between nearest neighbours, step by step as they move on (Rosenstein, Collins and De Luca 1993). */
export function* divergenceCurve(values: Float64Array, embedding: Embedding): Generator<number, number[]> {
  const { dimension, delay } = embedding;
  const steps = Math.min(Math.max(30, 36 * delay), 800, Math.floor(values.length / 10));
  const sums = new Float64Array(steps + 1);
  let pairs = 0;
  const search = { references: 4000, neighbours: 1, room: steps };
  yield* visitNeighbours(values, embedding, search, (index, [{ index: other }]) => {
    pairs++;
    for (let step = 0; step <= steps; step++) {
      let squared = SMALLEST_DISTANCE ** 2;
      for (let axis = 0, at = step; axis < dimension; axis++, at += delay) {
        const gap = values[index + at] - values[other + at];
        squared += gap * gap;
      }
      sums[step] += Math.log(squared) / 2;
    }
  });
  return Array.from(sums, (sum) => sum / pairs);
}
