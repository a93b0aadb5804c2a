import { badInput } from '../../engine/failure';
import { builtInSeries } from '../../engine/series/built-in-series';
import {
  inHours,
  summarise,
  withNoise,
  type ChosenSeries,
  type SeriesColumn,
} from '../../engine/series/prepare';
import { timeScaleOf, type Clock, type TimeScale } from '../../engine/series/time-series';
import { findNamed, type ColumnChoice } from '../../formats/series/reading';
import { readStart, unpackValues } from '../../formats/series/stored-series';
import type { SeriesInput } from './inputs';
import { headerOf } from './released-names';

export interface LoadedSeries extends ChosenSeries {
  /** False where the clock was only declared by its step, so that its dates mean nothing. */
  isDated: boolean;
  time: TimeScale;
}

interface SourceColumns {
  columns: SeriesColumn[];
  clock: Clock | null;
  isDated: boolean;
  /** Where it does not follow from the clock. */
  time?: TimeScale;
}

async function columnsOf(input: SeriesInput): Promise<SourceColumns> {
  const { source, file } = input;
  if (source !== 'file') {
    const { columns, clock, time } = await builtInSeries(source, input);
    const numbered = columns.map((column, at) => ({
      ...column,
      number: at + 1,
      present: summarise(column.values),
    }));
    return { columns: numbered, clock, time, isDated: clock !== null };
  }
  if (!file) throw badInput({ code: 'stored-series-missing' });
  const { start, stepMinutes } = file;
  return {
    columns: file.columns.map((column) => ({ ...column, values: unpackValues(column) })),
    clock: stepMinutes ? { startMs: start ? readStart(start) : 0, stepMinutes } : null,
    isDated: stepMinutes !== null && start !== null,
  };
}

export function columnCalled(columns: SeriesColumn[], choice: ColumnChoice): SeriesColumn {
  const headed = columns.map((column) => ({ column, name: headerOf(column.name), number: column.number }));
  const found = findNamed(headed, choice);
  if (found) return found.column;
  throw badInput({ code: 'stored-column-unknown', choice, columns: headed.map(({ name }) => name) });
}

/** The series that an input stands for, whether built in or opened from a file. */
export async function loadSeries(input: SeriesInput): Promise<LoadedSeries> {
  const source = await columnsOf(input);
  const { columns, isDated } = source;
  const column = input.column === null ? columns[0] : columnCalled(columns, input.column);
  if (column.values.every(Number.isNaN))
    throw badInput({ code: 'column-without-numbers', name: headerOf(column.name) });
  const picked = { chosen: column, others: columns.filter((other) => other !== column), clock: source.clock };
  const { chosen, others, clock } = input.averageToHours ? inHours(picked) : picked;
  return {
    chosen: { ...chosen, values: withNoise(chosen.values, input.noisePercent, input.seed) },
    others,
    clock,
    isDated,
    time: source.time ?? timeScaleOf(clock),
  };
}
