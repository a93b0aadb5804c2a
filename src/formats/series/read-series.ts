import { badInput } from '../../engine/failure';
import { TABLE_FILE } from '../file-kinds';
import type { Table } from '../table';
import { checkFileSize, type UserFile } from '../user-file';
import { isLikelyInput, likeliestPrice, saysForecast, saysPrice } from './column-names';
import { formatTime } from './date-cells';
import { readFrame, type Frame, type ReadValues } from './frame';
import { joinFrames, type JoinedColumn } from './join';
import { findLayout } from './layout';
import { findNamed, listOf, type ColumnChoice, type Question, type Reading } from './reading';
import { alongside, gridFor, regularise, type Readings } from './regular-grid';
import type { Sheet } from './sheet';
import { MAX_STEPS, packValues, summarise, type Flaw, type StoredSeries } from './stored-series';
import { readTextSheet } from './text-sheet';
import { unfoldHours } from './unfold';

/** The series, with what the user needs to check and correct how it was read. */
export interface OpenedSeries {
  series: StoredSeries;
  questions: Question[];
  /** How it was read. Null where a setting has no bearing on these files. */
  understood: Reading;
  choices: { columns: string[]; zones: string[]; timeColumns: string[] };
  /** The first rows, each with the time and the value that were made of it. */
  preview: Table;
}

const PREVIEW_ROWS = 6;
const DEFAULT_INPUTS = 3;

async function sheetsOf(file: UserFile): Promise<Sheet[]> {
  checkFileSize({ name: file.name, size: file.bytes.length }, TABLE_FILE);
  const [first, second, third] = file.bytes;
  if (first === 0xd0 && second === 0xcf && third === 0x11)
    throw badInput(`${file.name} is an old xls workbook, or has a password. Save it as xlsx or CSV.`);
  const isZip = first === 0x50 && second === 0x4b && third < 8;
  return isZip ? (await import('./workbook-sheets')).readWorkbookSheets(file) : [readTextSheet(file)];
}

async function framesOf(file: UserFile, reading: Reading): Promise<Frame[]> {
  const frames = (await sheetsOf(file)).map(unfoldHours).flatMap((sheet) => {
    const layout = findLayout(sheet);
    const frame = layout && readFrame(sheet, layout, reading);
    return frame && frame.columns.length > 0 && frame.kept.length > 0 ? [frame] : [];
  });
  if (frames.length === 0) throw badInput(`${file.name} has no column of numbers.`);
  // A workbook's sheet of notes may hold a few numbers and dates too.
  const longest = Math.max(...frames.map(({ kept }) => kept.length));
  const tables = frames.filter(({ kept }) => kept.length >= Math.min(20, longest));
  const timed = tables.filter(({ timesMs }) => timesMs !== null);
  return timed.length > 0 ? timed : tables.slice(0, 1);
}

function chooseColumn(columns: JoinedColumn[], choice: ColumnChoice): JoinedColumn {
  const found = findNamed(columns, choice);
  if (found) return found;
  const names = columns.map(({ name, number }) => `${name} (${number})`);
  throw badInput(`No single column of numbers matches "${choice}". There are: ${listOf(names)}.`);
}

function chooseColumns(columns: JoinedColumn[], { column, inputs }: Reading): JoinedColumn[] {
  const chosen = column === null ? (likeliestPrice(columns) ?? columns[0]) : chooseColumn(columns, column);
  const likely = columns
    .filter((other) => other !== chosen && !other.isDull && isLikelyInput(other.name))
    .sort((a, b) => Number(saysForecast(b.name)) - Number(saysForecast(a.name)));
  const others = inputs?.map((input) => chooseColumn(columns, input)) ?? likely.slice(0, DEFAULT_INPUTS);
  return [...new Set([chosen, ...others])];
}

type ReadColumn = JoinedColumn & Readings & { parts: ReadValues[] };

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
      first: `line ${unreadable[0]?.line}, "${unreadable[0]?.text.slice(0, 40)}"`,
    },
    { kind: 'skipped', count: skipped.length, first: `line ${skipped[0]}` },
  ];
  return flaws.filter(({ count }) => count > 0);
}

function placed(columns: ReadColumn[], reading: Reading): Omit<StoredSeries, 'name' | 'notes'> {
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
    if (count > MAX_STEPS)
      throw badInput(`There are more than the limit of ${MAX_STEPS.toLocaleString('en')} values.`);
    const gaps = chosen.values.filter(Number.isNaN).length;
    const gap: Flaw = { kind: 'gap', count: gaps, first: `row ${chosen.values.findIndex(Number.isNaN) + 1}` };
    return {
      start: null,
      stepMinutes: reading.stepMinutes,
      columns: stored(columns.map(({ values }) => Float64Array.from(values))),
      flaws: [...(gaps > 0 ? [gap] : []), ...cellFlaws(chosen)],
    };
  }
  const grid = gridFor(chosen);
  const { values, flaws } = regularise(chosen, grid);
  return {
    start: formatTime(grid.startMs),
    stepMinutes: grid.stepMinutes,
    columns: stored([values, ...others.map((other) => alongside(other, grid))]),
    flaws: [...flaws, ...cellFlaws(chosen)],
  };
}

function questionsAbout(columns: ReadColumn[], { zone }: Reading): Question[] {
  const frames = columns[0].pieces.map(({ frame }) => frame);
  const zones = frames.find((frame) => frame.zones)?.zones;
  const by = zones?.columns.map(({ name }) => `"${name}"`).join(' and ');
  const text = `The rows hold ${zones?.names.length} series, told apart by ${by}. Which one do you want?`;
  return [
    zones && zone === null ? { setting: 'zone' as const, text, options: zones.names } : null,
    frames.find(({ timing }) => timing?.question)?.timing?.question,
    columns.flatMap(({ parts }) => parts).find(({ question }) => question)?.question,
  ].filter((question) => !!question);
}

function notesOn({ name, pieces, parts }: ReadColumn, frames: Frame[], isGuess: boolean): string[] {
  const { sheet, layout, timing, zone } = pieces[0].frame;
  const time = timing?.columns.map(({ name }) => `"${name}"`).join(', ');
  const order = timing?.dateOrder ? `, ${timing.dateOrder.replace('-', ' ')}` : '';
  return [
    `Read as ${sheet.form.replace(/^(separated|aligned)/, 'text $1')}, with a decimal ${parts[0].mark} and ${layout.hasHeader ? 'a' : 'no'} header.`,
    timing ? `Times come from ${time}${order}.` : 'It has no times, so the rows are taken in order.',
    isGuess && `No column with values is named as a price, so "${name}" was taken.`,
    timing?.stamps === 'end' && 'Each time marks the end of its period, and was moved to the start.',
    zone !== null && `Only the rows of "${zone.slice(0, 200)}" are used.`,
    pieces.length > 1 && `${pieces.length} tables are joined end to end.`,
    frames.length > pieces.length && 'The other tables stand beside it, as further columns.',
  ].filter((note) => note !== false);
}

function previewOf({ pieces: [{ frame }], parts: [{ values }] }: ReadColumn): Table {
  const { layout, kept, timesMs } = frame;
  const shown = layout.columns.slice(0, 30);
  return {
    columns: ['Time read', 'Value read', ...shown.map(({ name }) => name)],
    rows: kept
      .slice(0, PREVIEW_ROWS)
      .map((row, at) => [
        timesMs ? formatTime(timesMs[at]) : `Step ${at + 1}`,
        values[at],
        ...shown.map(({ position }) => layout.rows[row][position]?.slice(0, 80)),
      ]),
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
    throw badInput(`There is no zone "${reading.zone}" to choose: the rows hold a single series.`);

  const joined = joinFrames(frames);
  const columns = chooseColumns(joined, reading).map(readColumn);
  const [chosen] = columns;
  if (chosen.values.every(Number.isNaN)) throw badInput(`The column "${chosen.name}" holds no numbers.`);
  const { timing, zones, zone, timeColumns } = chosen.pieces[0].frame;
  const isGuess = reading.column === null && joined.length > 1 && !saysPrice(chosen.name);
  const name = files.length > 1 ? `${files[0].name} and ${files.length - 1} more` : files[0].name;
  return {
    series: {
      name: name.slice(0, 300),
      ...placed(columns, reading),
      notes: notesOn(chosen, frames, isGuess),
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
