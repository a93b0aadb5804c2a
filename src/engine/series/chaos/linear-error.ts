import { mean, range, sum } from 'd3-array';
import { outlierWeight, ReadOut } from '../forecast/read-out';
import { withoutPeriod } from '../time-series';
import { strongestReturn } from './cycle';
import { MAX_EMBEDDING, spreadPositions } from './embedding';

const MOST_EXAMPLES = 2000;
const REWEIGHTINGS = 3;

/** The mean absolute error of a weighted sum of the values 1 to 10 delays before. Reweighting keeps jumps from bending it. */
function autoregressionError(values: Float64Array, delay: number): number {
  const first = MAX_EMBEDDING * delay;
  const examples = spreadPositions(values.length - first, MOST_EXAMPLES).map((at) => ({
    past: Float64Array.of(1, ...range(MAX_EMBEDDING).map((back) => values[at + back * delay])),
    next: values[at + first],
  }));
  let errors = examples.map(({ past, next }) => Math.abs(next - past[MAX_EMBEDDING]));
  let lowest = mean(errors) ?? 0;
  for (let round = 0; round < REWEIGHTINGS; round++) {
    const readOut = new ReadOut(MAX_EMBEDDING + 1);
    const small = (mean(errors) ?? 0) / 4 + 1e-12;
    examples.forEach(({ past, next }, at) =>
      readOut.learn(past, [next], round > 0 ? outlierWeight(errors[at], small) : 1),
    );
    readOut.fit(1e-6);
    errors = examples.map(({ past, next }) => Math.abs(next - readOut.predict(past)));
    lowest = Math.min(lowest, mean(errors) ?? Infinity);
  }
  return lowest;
}

/**
 * How well a linear rule, with or without a fixed cycle, predicts one delay ahead, on the scale of `predictionError`.
 * Trends, steps, lopsided cycles and noise that is not normal all beat surrogates, but none of them beats this.
 */
export function linearError(values: Float64Array, delay: number, calendarPeriod: number | null): number {
  const centre = mean(values) ?? 0;
  const spread = sum(values, (value) => Math.abs(value - centre)) / values.length;
  const periods = [1, calendarPeriod, strongestReturn(values)].filter((period) => period !== null);
  const errors = periods.map((period) => autoregressionError(withoutPeriod(values, period), delay));
  return spread > 0 ? Math.min(...errors) / spread : 1;
}
