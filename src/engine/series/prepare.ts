import { deviation } from 'd3-array';
import { seededRandom } from '../numerics/random';
import { averageToHours, hourlyClock, timeAt, type Clock, type NamedValues } from './time-series';

/** The chaos test and the forecast use the end of a longer series. */
export const MAX_ANALYSED_STEPS = 120_000;

/** Of the values that are not missing. */
interface Summary {
  count: number;
  mean: number;
  min: number;
  max: number;
}

export interface SeriesColumn extends NamedValues {
  /** In the source, from 1. */
  number: number;
  /** Of the values in the source, before any repair, averaging or noise. */
  present: Summary;
}

/** The column under study, and those that run beside it. */
export interface ChosenSeries {
  chosen: SeriesColumn;
  others: SeriesColumn[];
  clock: Clock | null;
}

export function summarise(values: Iterable<number>): Summary {
  let [count, sum, min, max] = [0, 0, Infinity, -Infinity];
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    count++;
    sum += value;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return count > 0 ? { count, mean: sum / count, min, max } : { count, mean: 0, min: 0, max: 0 };
}

function withEachColumn(
  { chosen, others }: ChosenSeries,
  change: (values: Float64Array) => Float64Array,
): Omit<ChosenSeries, 'clock'> {
  const changed = (column: SeriesColumn): SeriesColumn => ({ ...column, values: change(column.values) });
  return { chosen: changed(chosen), others: others.map(changed) };
}

/** Steps of an hour or more stay as they are. */
export function inHours(series: ChosenSeries): ChosenSeries {
  const { clock } = series;
  if (!clock || clock.stepMinutes >= 60) return series;
  return { ...withEachColumn(series, (values) => averageToHours(values, clock)), clock: hourlyClock(clock) };
}

/** Adds measurement noise, whose size is a percentage of the values' standard deviation. */
export function withNoise(values: Float64Array, percent: number, seed: number): Float64Array {
  const size = percent > 0 ? ((deviation(values) ?? 0) * percent) / 100 : 0;
  const random = seededRandom(seed, 1);
  return size > 0 ? values.map((value) => value + size * random.normal()) : values;
}

/** Drops the empty steps at both ends, and the start of a series that is too long to analyse, which makes it `isCut`. */
export function analysedPart(series: ChosenSeries): ChosenSeries & { isCut: boolean } {
  const { chosen, clock } = series;
  const end = chosen.values.findLastIndex((value) => !Number.isNaN(value)) + 1;
  const first = chosen.values.findIndex((value) => !Number.isNaN(value));
  const start = Math.max(first, end - MAX_ANALYSED_STEPS);
  return {
    ...withEachColumn(series, (values) => values.slice(start, end)),
    clock: clock && { ...clock, startMs: timeAt(clock, start) },
    isCut: start > first,
  };
}
