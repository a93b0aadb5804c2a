import { extent, range } from 'd3-array';
import { badInput } from '../../engine/failure';
import type { Layout, TableColumn } from './layout';
import { isMissing, markEvidence, readCell, type MarkName } from './number-cells';
import { findNamed, type Question, type Reading } from './reading';
import { positionsWhere, type PackedSheet, type Rows } from './rows';
import { setAsideIn, type SetAsideKind } from './set-aside';
import type { Flaw } from './stored-series';
import { findTimings, type Timing } from './times';
import { findZones, type ZoneColumns } from './zones';

export interface ReadValues {
  values: Float64Array;
  /** Cells that held something other than a number or a mark for a missing one. */
  flaws: Flaw[];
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
  sheet: PackedSheet;
  layout: Layout;
  timing: Timing | null;
  timeColumns: string[];
  zones: ZoneColumns | null;
  zone: string | null;
  /** The rows that make the series, and their times. */
  used: Rows;
  timesMs: Float64Array | null;
  span: [number, number];
  columns: FrameColumn[];
  /** Rows that were left out. */
  flaws: Flaw[];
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
  cells: Iterable<string>,
  { form }: PackedSheet,
  layout: Layout,
  given: MarkName | null,
): Pick<ReadValues, 'mark' | 'question'> {
  const { proven, doubtful } = markEvidence(cells);
  const numeric = layout.columns.filter(({ kind }) => kind === 'number');
  const inTable = (): MarkName | null =>
    markEvidence(
      [...layout.rows.sample()].flatMap((row) => numeric.map(({ position }) => row[position] ?? '')),
    ).proven;
  const known = given ?? proven ?? inTable();
  if (known || !doubtful) return { mark: known ?? 'point', question: null };
  // Semicolons go with decimal commas, so there even a point is in doubt.
  if (doubtful.includes('.') && form !== 'semicolons') return { mark: 'point', question: null };
  const options: MarkName[] = form === 'commas' ? ['point', 'comma'] : ['comma', 'point'];
  return { mark: options[0], question: { setting: 'decimal', cell: doubtful, options } };
}

/** Nothing if there are no such rows. */
function flawIn(kind: Flaw['kind'], rows: Rows, column?: TableColumn): Flaw[] {
  if (rows.length === 0) return [];
  const cell = column && { cell: rows.cell(0, column.position).slice(0, 40) };
  return [{ kind, count: rows.length, first: { line: rows.lineOf(0), ...cell } }];
}

function frameColumn(
  sheet: PackedSheet,
  layout: Layout,
  used: Rows,
  column: TableColumn,
  reading: Reading,
): FrameColumn {
  const { name, position } = column;
  const opening = range(Math.min(500, used.length)).map((row) => readCell(used.cell(row, position), 'point'));
  const isCounter = opening.length > 2 && opening.every((value, at) => value === opening[0] + at);
  return {
    name,
    number: position + 1,
    isDull: isCounter || new Set(used.sample().column(position)).size === 1,
    read() {
      const { mark, question } = chooseMark(used.column(position), sheet, layout, reading.decimal);
      const values = used.numbers(position, (cell) => readCell(cell, mark));
      const unreadable = positionsWhere(
        used.length,
        (row) => Number.isNaN(values[row]) && !isMissing(used.cell(row, position)),
      );
      return { values, flaws: flawIn('unreadable', used.pick(unreadable), column), mark, question };
    },
  };
}

function hasCells(rows: Rows, { position }: TableColumn): boolean {
  for (const cell of rows.column(position)) if (!isMissing(cell)) return true;
  return false;
}

export function readFrame(sheet: PackedSheet, layout: Layout, reading: Reading): Frame {
  const { rows } = layout;
  const { chosen: timing, all } = findTimings(layout, reading);
  const zones = timing && findZones(layout, timing);
  const zone = zones && chooseZone(sheet.name, zones, reading);
  const zoneNumber = zones?.names.indexOf(zone ?? '');
  const setAside = setAsideIn(layout);
  const fateOf = (row: number): 'used' | 'skipped' | SetAsideKind =>
    setAside(row) ?? (Number.isNaN(timing?.timesMs[row]) ? 'skipped' : 'used');
  const rowsThatAre = (fate: ReturnType<typeof fateOf>): Int32Array =>
    positionsWhere(rows.length, (row) => zones?.zoneOfRow[row] === zoneNumber && fateOf(row) === fate);
  const usedRows = rowsThatAre('used');
  const used = rows.pick(usedRows);
  const timesMs = timing && new Float64Array(usedRows.length).map((_, at) => timing.timesMs[usedRows[at]]);
  const [first = 0, last = 0] = extent(timesMs ?? []);
  const taken = [...(timing?.columns ?? []), ...(zones?.columns ?? [])];
  return {
    ...{ sheet, layout, timing, zones, zone, used, timesMs },
    timeColumns: all.map(({ columns }) => columns[0].name),
    span: [first, last],
    columns: layout.columns
      .filter((column) => !taken.includes(column))
      .filter((column) => column.kind === 'number' || (column.kind === 'empty' && hasCells(rows, column)))
      .map((column) => frameColumn(sheet, layout, used, column, reading)),
    flaws: [
      ...flawIn('skipped', layout.skipped),
      ...(['skipped', 'intervention', 'superseded'] as const).flatMap((kind) =>
        flawIn(kind, rows.pick(rowsThatAre(kind))),
      ),
    ],
  };
}
