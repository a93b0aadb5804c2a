import { badInput } from '../../engine/failure';
import type { UserFile } from '../user-file';
import { isLikelyInput, likeliestPrice, saysForecast, saysPrice } from './column-names';
import { formatTime } from './date-cells';
import type { Frame } from './frame';
import { framesOfFile } from './frames-of-file';
import { joinFrames, type JoinedColumn } from './join';
import { placed, readColumn, type ReadColumn } from './placing';
import { findNamed, type ColumnChoice, type Question, type Reading } from './reading';
import type { HowRead, StoredSeries } from './stored-series';

/** The series, with what the user needs to check and correct how it was read. */
export interface OpenedSeries {
  series: StoredSeries;
  questions: Question[];
  /** How it was read. Null where a setting has no bearing on these files. */
  understood: Reading;
  choices: { columns: string[]; zones: string[]; timeColumns: string[]; stepMinutes: number[] };
  preview: Preview;
}

/** The first rows, each with the time and the value that were made of it. */
interface Preview {
  headers: string[];
  rows: { time: string | null; value: number; cells: (string | undefined)[] }[];
}

const PREVIEW_ROWS = 6;
const DEFAULT_INPUTS = 3;

function chooseColumn(columns: JoinedColumn[], choice: ColumnChoice): JoinedColumn {
  const found = findNamed(columns, choice);
  if (found) return found;
  const names = columns.map(({ name, number }) => `${name} (${number})`);
  throw badInput({ code: 'table-column-unknown', choice, columns: names });
}

function chooseColumns(columns: JoinedColumn[], { column, inputs }: Reading): JoinedColumn[] {
  const chosen = column === null ? (likeliestPrice(columns) ?? columns[0]) : chooseColumn(columns, column);
  const likely = columns
    .filter((other) => other !== chosen && !other.isDull && isLikelyInput(other.name))
    .sort((a, b) => Number(saysForecast(b.name)) - Number(saysForecast(a.name)));
  const others = inputs?.map((input) => chooseColumn(columns, input)) ?? likely.slice(0, DEFAULT_INPUTS);
  return [...new Set([chosen, ...others])];
}

function questionsAbout(columns: ReadColumn[], { zone }: Reading): Question[] {
  const frames = columns[0].pieces.map(({ frame }) => frame);
  const zones = frames.find((frame) => frame.zones)?.zones;
  return [
    zones && zone === null
      ? { setting: 'zone' as const, options: zones.names, columns: zones.columns.map(({ name }) => name) }
      : null,
    frames.find(({ timing }) => timing?.question)?.timing?.question,
    columns.flatMap(({ parts }) => parts).find(({ question }) => question)?.question,
  ].filter((question) => !!question);
}

function howRead({ pieces, parts }: ReadColumn, frames: Frame[], columnGuessed: boolean): HowRead {
  const { sheet, layout, timing, zone } = pieces[0].frame;
  return {
    form: sheet.form,
    hoursAcross: sheet.hoursAcross ?? false,
    decimal: parts[0].mark,
    hasHeader: layout.hasHeader,
    timeColumns: timing?.columns.map(({ name }) => name) ?? [],
    dateOrder: timing?.dateOrder ?? null,
    timesMoved: timing?.stamps === 'end',
    columnGuessed,
    zone: zone?.slice(0, 200) ?? null,
    tablesJoined: pieces.length,
    hasTablesBeside: frames.length > pieces.length,
  };
}

function previewOf({ pieces: [{ frame }], parts: [{ values }] }: ReadColumn): Preview {
  const { layout, used, timesMs } = frame;
  const shown = layout.columns.slice(0, 30);
  return {
    headers: shown.map(({ name }) => name),
    rows: used.slice(0, PREVIEW_ROWS).map((row, at) => ({
      time: timesMs && formatTime(timesMs[at]),
      value: values[at],
      cells: shown.map(({ position }) => row[position]?.slice(0, 80)),
    })),
  };
}

/** One file that proves the order of day and month settles it for the others, such as the daily files of a month. */
function provenOrder(frames: Frame[]): Reading['dateOrder'] {
  if (!frames.some(({ timing }) => timing?.question)) return null;
  const proves = ({ timing, span }: Frame): boolean =>
    !!timing?.dateOrder &&
    !timing.question &&
    (span[1] - span[0] > 12 * 864e5 || new Date(span[1]).getUTCDate() > 12);
  return frames.find(proves)?.timing?.dateOrder ?? null;
}

/** Reads one series, and the columns that go with it, out of one or more tables. */
export async function readSeries(files: UserFile[], reading: Reading): Promise<OpenedSeries> {
  const frames: Frame[] = [];
  for (const file of files) frames.push(...(await framesOfFile(file, reading)));
  const dateOrder = provenOrder(frames);
  if (dateOrder) return readSeries(files, { ...reading, dateOrder });
  if (
    reading.zone !== null &&
    !frames.some(({ zones, layout }) => zones || layout.rows.cells(0).includes(reading.zone ?? ''))
  )
    throw badInput({ code: 'table-without-zones', zone: reading.zone });

  const joined = joinFrames(frames);
  const columns = chooseColumns(joined, reading).map(readColumn);
  const [chosen] = columns;
  if (chosen.values.every(Number.isNaN))
    throw badInput({ code: 'column-without-numbers', name: chosen.name });
  const { timing, zones, zone, timeColumns } = chosen.pieces[0].frame;
  const isGuess = reading.column === null && joined.length > 1 && !saysPrice(chosen.name);
  const { stepChoices, ...stored } = placed(columns, reading.stepMinutes);
  return {
    series: {
      name: files[0].name.slice(0, 300),
      moreFiles: files.length - 1,
      ...stored,
      howRead: howRead(chosen, frames, isGuess),
      notes: [],
    },
    questions: questionsAbout(columns, reading),
    understood: {
      column: chosen.name,
      inputs: columns.slice(1).map((column) => column.name),
      zone,
      time: timing?.columns[0].name ?? 'none',
      dateOrder: timing?.dateOrder ?? null,
      decimal: chosen.parts[0].mark,
      stamps: timing?.stamps ?? null,
      stepMinutes: stepChoices.length > 0 ? stored.stepMinutes : reading.stepMinutes,
    },
    choices: {
      columns: joined.map((column) => column.name),
      zones: zones?.names ?? [],
      timeColumns,
      stepMinutes: stepChoices,
    },
    preview: previewOf(chosen),
  };
}
