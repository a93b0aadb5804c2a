import { extent, range } from 'd3-array';
import { badInput } from '../../engine/failure';
import type { Layout, TableColumn } from './layout';
import { isMissing, markEvidence, readNumber, type DecimalMark } from './number-cells';
import { findNamed, listOf, type Question, type Reading } from './reading';
import { sampleOf, type Sheet } from './sheet';
import { findTimings, type Timing } from './times';
import { findZones, type Zones } from './zones';

export interface ReadValues {
  values: number[];
  /** Cells that held something other than a number or a mark for a missing one. */
  unreadable: { line: number; text: string }[];
  mark: DecimalMark;
  question: Question | null;
}

/** A column of numbers. Most are never used, so they are read only on demand. */
export interface FrameColumn {
  name: string;
  /** In the file, from 1. */
  number: number;
  isDull: boolean;
  read(): ReadValues;
}

/** What one sheet holds, for one zone. */
export interface Frame {
  sheet: Sheet;
  layout: Layout;
  timing: Timing | null;
  timeColumns: string[];
  zones: Zones | null;
  zone: string | null;
  /** The rows of the layout that are used, and their times. */
  kept: number[];
  timesMs: number[] | null;
  span: [number, number];
  columns: FrameColumn[];
  /** Lines that hold numbers but no readable time. */
  skippedLines: number[];
}

function chooseZone(name: string, zones: Zones, { zone }: Reading): string {
  if (zone === null) return zones.names[0];
  const found = findNamed(
    zones.names.map((label) => ({ name: label })),
    zone,
  );
  if (!found) throw badInput(`${name} has no single zone called "${zone}". It has: ${listOf(zones.names)}.`);
  return found.name;
}

/** A column's own cells settle its decimal mark, or else the rest of the table's. */
function chooseMark(
  cells: string[],
  { form }: Sheet,
  layout: Layout,
  given: DecimalMark | null,
): Pick<ReadValues, 'mark' | 'question'> {
  const { proven, doubtful } = markEvidence(cells);
  const numeric = layout.columns.filter(({ kind }) => kind === 'number');
  const inTable = (): DecimalMark | null =>
    markEvidence(sampleOf(layout.rows).flatMap((row) => numeric.map(({ position }) => row[position] ?? '')))
      .proven;
  const known = given ?? proven ?? inTable();
  if (known || !doubtful) return { mark: known ?? 'point', question: null };
  // Semicolons go with decimal commas, so there even a point is in doubt.
  const hasSemicolons = form.includes('semicolons');
  if (doubtful.includes('.') && !hasSemicolons) return { mark: 'point', question: null };
  const options: DecimalMark[] = form.includes('commas') ? ['point', 'comma'] : ['comma', 'point'];
  const text = `"${doubtful}" may have three decimals or a thousands mark. Is the decimal mark a point or a comma?`;
  return { mark: options[0], question: { setting: 'decimal', text, options } };
}

function frameColumn(
  sheet: Sheet,
  layout: Layout,
  kept: number[],
  column: TableColumn,
  reading: Reading,
): FrameColumn {
  const cellAt = (row: number): string => layout.rows[row][column.position] ?? '';
  const opening = kept.slice(0, 500).map((row) => readNumber(cellAt(row), 'point'));
  const isCounter = opening.length > 2 && opening.every((value, at) => value === opening[0] + at);
  return {
    name: column.name,
    number: column.position + 1,
    isDull: isCounter || new Set(sampleOf(kept).map(cellAt)).size === 1,
    read() {
      const cells = kept.map(cellAt);
      const { mark, question } = chooseMark(cells, sheet, layout, reading.decimal);
      const values = cells.map((cell) => readNumber(cell, mark));
      const unreadable = cells.flatMap((text, at) =>
        Number.isNaN(values[at]) && !isMissing(text) ? [{ line: layout.lines[kept[at]], text }] : [],
      );
      return { values, unreadable, mark, question };
    },
  };
}

export function readFrame(sheet: Sheet, layout: Layout, reading: Reading): Frame {
  const { chosen: timing, all } = findTimings(layout, reading);
  const zones = timing && findZones(layout, timing);
  const zone = zones && chooseZone(sheet.name, zones, reading);
  const rows = range(layout.rows.length).filter((row) => !zones || zones.labels[row] === zone);
  const isTimed = (row: number): boolean => !Number.isNaN(timing?.timesMs[row]);
  const kept = rows.filter(isTimed);
  const timesMs = timing && kept.map((row) => timing.timesMs[row]);
  const [first = 0, last = 0] = extent(timesMs ?? []);
  const taken = [...(timing?.columns ?? []), ...(zones?.columns ?? [])];
  return {
    ...{ sheet, layout, timing, zones, zone, kept, timesMs },
    timeColumns: all.map(({ columns }) => columns[0].name),
    span: [first, last],
    columns: layout.columns
      .filter((column) => ['number', 'empty'].includes(column.kind) && !taken.includes(column))
      .filter(
        ({ kind, position }) =>
          kind === 'number' || layout.rows.some((row) => !isMissing(row[position] ?? '')),
      )
      .map((column) => frameColumn(sheet, layout, kept, column, reading)),
    skippedLines: [
      ...layout.skippedLines,
      ...rows.filter((row) => !isTimed(row)).map((row) => layout.lines[row]),
    ],
  };
}
