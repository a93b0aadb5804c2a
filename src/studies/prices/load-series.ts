import { deviation } from 'd3-array';
import { badInput } from '../../engine/failure';
import { seededRandom } from '../../engine/numerics/random';
import {
  autoregressive,
  henon,
  logistic,
  lorenz,
  LORENZ_SAMPLE_TIME,
  sine,
} from '../../engine/series/known-systems';
import { SIMULATED_CLOCK, simulatedYear } from '../../engine/series/simulated-year';
import {
  averageToHours,
  hourlyClock,
  timeAt,
  type Clock,
  type Variable,
} from '../../engine/series/time-series';
import { findNamed, listOf, type ColumnChoice } from '../../formats/series/reading';
import {
  describeFlaw,
  readStart,
  summarise,
  unpackValues,
  type StoredColumn,
} from '../../formats/series/stored-series';
import { MAX_ANALYSED_STEPS, SOURCE_TITLES, type SeriesInput } from './inputs';

export interface SeriesColumn extends Variable {
  number: number;
  /** Of the values in the source, before any repair, averaging or noise. */
  present: StoredColumn['present'];
}

export interface LoadedSeries {
  title: string;
  chosen: SeriesColumn;
  others: SeriesColumn[];
  clock: Clock | null;
  /** False where the clock was only declared by its step, so that its dates mean nothing. */
  isDated: boolean;
  /** What an exponent is measured per, and how many of those one step lasts. */
  time: { unit: string; perStep: number };
  warnings: string[];
}

const AR1_MEMORY = 0.9;

async function builtInColumns({ source, points, seed, market }: SeriesInput): Promise<Variable[]> {
  const random = seededRandom(seed);
  if (source === 'simulated-year') return simulatedYear(random);
  if (source === 'cournot-price') {
    const { priceSeries } = await import('../../engine/dynamics/price-series');
    return [{ name: 'Price ($/MWh)', values: await priceSeries(market, points) }];
  }
  if (source === 'noise' || source === 'ar1')
    return [{ name: 'x', values: autoregressive(points, random, source === 'ar1' ? AR1_MEMORY : 0) }];
  if (source === 'file') throw badInput('No file is open. Open one, or choose a built-in series.');
  return [{ name: 'x', values: { henon, logistic, lorenz, sine }[source](points, random) }];
}

export function columnCalled<Column extends { name: string; number: number }>(
  columns: Column[],
  choice: ColumnChoice,
): Column {
  const found = findNamed(columns, choice);
  if (found) return found;
  throw badInput(
    `No single column matches "${choice}". There are: ${listOf(columns.map(({ name }) => name))}.`,
  );
}

function timeUnit({ source }: SeriesInput, clock: Clock | null): LoadedSeries['time'] {
  if (source === 'lorenz') return { unit: 'time unit', perStep: LORENZ_SAMPLE_TIME };
  if (!clock) return { unit: source === 'cournot-price' ? 'round' : 'step', perStep: 1 };
  const { stepMinutes } = clock;
  return stepMinutes < 1440
    ? { unit: 'hour', perStep: stepMinutes / 60 }
    : { unit: 'day', perStep: stepMinutes / 1440 };
}

function withNoise(values: Float64Array, { noisePercent, seed }: SeriesInput): Float64Array {
  const size = ((deviation(values) ?? 0) * noisePercent) / 100;
  const random = seededRandom(seed, 1);
  return size > 0 ? values.map((value) => value + size * random.normal()) : values;
}

/** The series that an input stands for, whether built in or opened from a file. */
export async function loadSeries(input: SeriesInput): Promise<LoadedSeries> {
  const file = input.source === 'file' ? input.file : null;
  let columns: SeriesColumn[] = file
    ? file.columns.map((column) => ({ ...column, values: unpackValues(column) }))
    : (await builtInColumns(input)).map((column, at) => ({
        ...column,
        number: at + 1,
        present: summarise(column.values),
      }));
  let clock: Clock | null = input.source === 'simulated-year' ? SIMULATED_CLOCK : null;
  if (file?.stepMinutes)
    clock = { startMs: file.start ? readStart(file.start) : 0, stepMinutes: file.stepMinutes };
  if (clock && clock.stepMinutes < 60 && input.averageToHours) {
    const fine = clock;
    columns = columns.map((column) => ({ ...column, values: averageToHours(column.values, fine) }));
    clock = hourlyClock(fine);
  }
  const chosen = input.column === null ? columns[0] : columnCalled(columns, input.column);
  if (chosen.values.every(Number.isNaN)) throw badInput(`The column "${chosen.name}" holds no numbers.`);
  return {
    title: file?.name ?? SOURCE_TITLES[input.source],
    chosen: { ...chosen, values: withNoise(chosen.values, input) },
    others: columns.filter((column) => column !== chosen),
    clock,
    isDated: clock !== null && file?.start !== null,
    time: timeUnit(input, clock),
    warnings: file ? [...(file.doubts ?? []), ...file.flaws.map(describeFlaw)] : [],
  };
}

/** Drops the empty steps at the end, and the start of a series that is too long to analyse. */
export function analysedPart(series: LoadedSeries): LoadedSeries {
  const { chosen, others, clock, warnings } = series;
  const end = chosen.values.findLastIndex((value) => !Number.isNaN(value)) + 1;
  const first = chosen.values.findIndex((value) => !Number.isNaN(value));
  const start = Math.max(first, end - MAX_ANALYSED_STEPS);
  const cut = (column: SeriesColumn): SeriesColumn => ({
    ...column,
    values: column.values.slice(start, end),
  });
  const tooLong =
    start > first ? [`Only the last ${MAX_ANALYSED_STEPS.toLocaleString('en')} steps are used.`] : [];
  return {
    ...series,
    chosen: cut(chosen),
    others: others.map(cut),
    clock: clock && { ...clock, startMs: timeAt(clock, start) },
    warnings: [...warnings, ...tooLong],
  };
}
