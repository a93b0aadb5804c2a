import { mean, range, sum } from 'd3-array';
import { outlierWeight, ReadOut } from '../forecast/read-out';
import { calendarPeriod, withoutPeriod } from '../time-series';
import { calendarLags } from './calendar-rhythm';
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
 * How well a linear rule, with or without a cycle, predicts one delay ahead, on the scale of `predictionError`.
 * Trends, steps, lopsided cycles and noise that is not normal all beat surrogates, but none of them beats this.
 */
export function linearError(values: Float64Array, delay: number, stepMinutes: number | null): number {
  const centre = mean(values) ?? 0;
  const spread = sum(values, (value) => Math.abs(value - centre)) / values.length;
  const cycles = [1, calendarPeriod(values.length, stepMinutes), strongestReturn(values)];
  const fixed = [...new Set(cycles)].filter((period) => period !== null);
  // No fixed cycle fits one that clock changes, lost rows or the seasons move, but yesterday's or last week's does.
  const moving = calendarLags(stepMinutes).filter((lag) => lag >= delay && lag <= values.length / 4);
  const errors = [
    ...fixed.map((period) => withoutPeriod(values, period)),
    ...moving.map((period) => values.subarray(period).map((value, at) => value - values[at])),
  ].map((rest) => autoregressionError(rest, delay));
  return spread > 0 ? Math.min(...errors) / spread : 1;
}
