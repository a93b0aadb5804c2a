import { badInput } from '../../engine/failure';
import { summarise } from '../../engine/series/prepare';
import { TABLE_FILE } from '../file-kinds';
import { checkFileSize, type UserFile } from '../user-file';
import { isLikelyInput, likeliestPrice, saysForecast, saysPrice } from './column-names';
import { formatTime } from './date-cells';
import { readFrame, type Frame, type ReadValues } from './frame';
import { joinFrames, type JoinedColumn } from './join';
import { findLayout } from './layout';
import { findNamed, type ColumnChoice, type Question, type Reading } from './reading';
import { alongside, slotsFor, regularise, type TimedValues } from './time-slots';
import type { Sheet } from './sheet';
import { MAX_STEPS, packValues, type Flaw, type HowRead, type StoredSeries } from './stored-series';
import { readTextSheet } from './text-sheet';
import { unfoldHours } from './unfold';

/** The series, with what the user needs to check and correct how it was read. */
export interface OpenedSeries {
  series: StoredSeries;
  questions: Question[];
  /** How it was read. Null where a setting has no bearing on these files. */
  understood: Reading;
  choices: { columns: string[]; zones: string[]; timeColumns: string[] };
  preview: Preview;
}

/** The first rows, each with the time and the value that were made of it. */
interface Preview {
  headers: string[];
  rows: { time: string | null; value: number; cells: (string | undefined)[] }[];
}

const PREVIEW_ROWS = 6;
const DEFAULT_INPUTS = 3;

async function sheetsOf(file: UserFile): Promise<Sheet[]> {
  checkFileSize({ name: file.name, size: file.bytes.length }, TABLE_FILE);
  const [first, second, third] = file.bytes;
  if (first === 0xd0 && second === 0xcf && third === 0x11)
    throw badInput({ code: 'workbook-old-or-locked', name: file.name });
  const isZip = first === 0x50 && second === 0x4b && third < 8;
  return isZip ? (await import('./workbook-sheets')).readWorkbookSheets(file) : [readTextSheet(file)];
}

async function framesOf(file: UserFile, reading: Reading): Promise<Frame[]> {
  const frames = (await sheetsOf(file)).map(unfoldHours).flatMap((sheet) => {
    const layout = findLayout(sheet);
    const frame = layout && readFrame(sheet, layout, reading);
    return frame && frame.columns.length > 0 && frame.usedRows.length > 0 ? [frame] : [];
  });
  if (frames.length === 0) throw badInput({ code: 'table-without-numbers', name: file.name });
  // A workbook's sheet of notes may hold a few numbers and dates too.
  const longest = Math.max(...frames.map(({ usedRows }) => usedRows.length));
  const tables = frames.filter(({ usedRows }) => usedRows.length >= Math.min(20, longest));
  const timed = tables.filter(({ timesMs }) => timesMs !== null);
  return timed.length > 0 ? timed : tables.slice(0, 1);
}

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

type ReadColumn = JoinedColumn & TimedValues & { parts: ReadValues[] };

function readColumn(column: JoinedColumn): ReadColumn {
  const parts = column.pieces.map((piece) => piece.column.read());
  const timesMs = column.pieces.flatMap(({ frame }) => frame.timesMs ?? []);
  return { ...column, parts, timesMs, values: parts.flatMap(({ values }) => values) };
}

function cellFlaws({ parts, pieces }: ReadColumn): Flaw[] {
  const unreadable = parts.flatMap((part) => part.unreadable);
  const skipped = pieces.flatMap(({ frame }) => frame.skippedLines);
  const flaws: Flaw[] = [
    {
      kind: 'unreadable',
      count: unreadable.length,
      first: { line: unreadable[0]?.line, cell: unreadable[0]?.text.slice(0, 40) },
    },
    { kind: 'skipped', count: skipped.length, first: { line: skipped[0] } },
  ];
  return flaws.filter(({ count }) => count > 0);
}

function placed(
  columns: ReadColumn[],
  reading: Reading,
): Pick<StoredSeries, 'start' | 'stepMinutes' | 'columns' | 'flaws'> {
  const [chosen, ...others] = columns;
  const stored = (all: Float64Array[]): StoredSeries['columns'] =>
    columns.map(({ name, number, values }, at) => ({
      name,
      number,
      present: summarise(values),
      values: packValues(all[at]),
    }));
  if (chosen.timesMs.length === 0) {
    const count = chosen.values.length;
    if (count > MAX_STEPS) throw badInput({ code: 'table-too-many-values', limit: MAX_STEPS });
    const gaps = chosen.values.filter(Number.isNaN).length;
    const gap: Flaw = { kind: 'gap', count: gaps, first: { row: chosen.values.findIndex(Number.isNaN) + 1 } };
    return {
      start: null,
      stepMinutes: reading.stepMinutes,
      columns: stored(columns.map(({ values }) => Float64Array.from(values))),
      flaws: [...(gaps > 0 ? [gap] : []), ...cellFlaws(chosen)],
    };
  }
  const slots = slotsFor(chosen);
  const { values, flaws } = regularise(chosen, slots);
  return {
    start: formatTime(slots.startMs),
    stepMinutes: slots.stepMinutes,
    columns: stored([values, ...others.map((other) => alongside(other, slots))]),
    flaws: [...flaws, ...cellFlaws(chosen)],
  };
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
  const { layout, usedRows, timesMs } = frame;
  const shown = layout.columns.slice(0, 30);
  return {
    headers: shown.map(({ name }) => name),
    rows: usedRows.slice(0, PREVIEW_ROWS).map((row, at) => ({
      time: timesMs && formatTime(timesMs[at]),
      value: values[at],
      cells: shown.map(({ position }) => layout.rows[row][position]?.slice(0, 80)),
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
  for (const file of files) frames.push(...(await framesOf(file, reading)));
  const dateOrder = provenOrder(frames);
  if (dateOrder) return readSeries(files, { ...reading, dateOrder });
  if (
    reading.zone !== null &&
    !frames.some(({ zones, layout }) => zones || layout.rows[0].includes(reading.zone ?? ''))
  )
    throw badInput({ code: 'table-without-zones', zone: reading.zone });

  const joined = joinFrames(frames);
  const columns = chooseColumns(joined, reading).map(readColumn);
  const [chosen] = columns;
  if (chosen.values.every(Number.isNaN))
    throw badInput({ code: 'column-without-numbers', name: chosen.name });
  const { timing, zones, zone, timeColumns } = chosen.pieces[0].frame;
  const isGuess = reading.column === null && joined.length > 1 && !saysPrice(chosen.name);
  return {
    series: {
      name: files[0].name.slice(0, 300),
      moreFiles: files.length - 1,
      ...placed(columns, reading),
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
      stepMinutes: reading.stepMinutes,
    },
    choices: { columns: joined.map((column) => column.name), zones: zones?.names ?? [], timeColumns },
    preview: previewOf(chosen),
  };
}
