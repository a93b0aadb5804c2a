import { extent, range } from 'd3-array';
import { badInput } from '../../engine/failure';
import type { Layout, TableColumn } from './layout';
import { isMissing, markEvidence, readCell, type MarkName } from './number-cells';
import { findNamed, type Question, type Reading } from './reading';
import { sampleOf, type Sheet } from './sheet';
import { findTimings, type Timing } from './times';
import { findZones, type ZoneColumns } from './zones';

export interface ReadValues {
  values: number[];
  /** Cells that held something other than a number or a mark for a missing one. */
  unreadable: { line: number; text: string }[];
  mark: MarkName;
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
  zones: ZoneColumns | null;
  zone: string | null;
  /** Positions among the layout's rows, and their times. */
  usedRows: number[];
  timesMs: number[] | null;
  span: [number, number];
  columns: FrameColumn[];
  /** Lines that hold numbers but no readable time. */
  skippedLines: number[];
}

function chooseZone(name: string, zones: ZoneColumns, { zone }: Reading): string {
  if (zone === null) return zones.names[0];
  const found = findNamed(
    zones.names.map((label) => ({ name: label })),
    zone,
  );
  if (!found) throw badInput({ code: 'table-zone-unknown', name, zone, zones: zones.names });
  return found.name;
}

/** A column's own cells settle its decimal mark, or else the rest of the table's. */
function chooseMark(
  cells: string[],
  { form }: Sheet,
  layout: Layout,
  given: MarkName | null,
): Pick<ReadValues, 'mark' | 'question'> {
  const { proven, doubtful } = markEvidence(cells);
  const numeric = layout.columns.filter(({ kind }) => kind === 'number');
  const inTable = (): MarkName | null =>
    markEvidence(sampleOf(layout.rows).flatMap((row) => numeric.map(({ position }) => row[position] ?? '')))
      .proven;
  const known = given ?? proven ?? inTable();
  if (known || !doubtful) return { mark: known ?? 'point', question: null };
  // Semicolons go with decimal commas, so there even a point is in doubt.
  if (doubtful.includes('.') && form !== 'semicolons') return { mark: 'point', question: null };
  const options: MarkName[] = form === 'commas' ? ['point', 'comma'] : ['comma', 'point'];
  return { mark: options[0], question: { setting: 'decimal', cell: doubtful, options } };
}

function frameColumn(
  sheet: Sheet,
  layout: Layout,
  usedRows: number[],
  column: TableColumn,
  reading: Reading,
): FrameColumn {
  const cellAt = (row: number): string => layout.rows[row][column.position] ?? '';
  const opening = usedRows.slice(0, 500).map((row) => readCell(cellAt(row), 'point'));
  const isCounter = opening.length > 2 && opening.every((value, at) => value === opening[0] + at);
  return {
    name: column.name,
    number: column.position + 1,
    isDull: isCounter || new Set(sampleOf(usedRows).map(cellAt)).size === 1,
    read() {
      const cells = usedRows.map(cellAt);
      const { mark, question } = chooseMark(cells, sheet, layout, reading.decimal);
      const values = cells.map((cell) => readCell(cell, mark));
      const unreadable = cells.flatMap((text, at) =>
        Number.isNaN(values[at]) && !isMissing(text) ? [{ line: layout.lines[usedRows[at]], text }] : [],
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
  const usedRows = rows.filter(isTimed);
  const timesMs = timing && usedRows.map((row) => timing.timesMs[row]);
  const [first = 0, last = 0] = extent(timesMs ?? []);
  const taken = [...(timing?.columns ?? []), ...(zones?.columns ?? [])];
  return {
    ...{ sheet, layout, timing, zones, zone, usedRows, timesMs },
    timeColumns: all.map(({ columns }) => columns[0].name),
    span: [first, last],
    columns: layout.columns
      .filter((column) => ['number', 'empty'].includes(column.kind) && !taken.includes(column))
      .filter(
        ({ kind, position }) =>
          kind === 'number' || layout.rows.some((row) => !isMissing(row[position] ?? '')),
      )
      .map((column) => frameColumn(sheet, layout, usedRows, column, reading)),
    skippedLines: [
      ...layout.skippedLines,
      ...rows.filter((row) => !isTimed(row)).map((row) => layout.lines[row]),
    ],
  };
}
