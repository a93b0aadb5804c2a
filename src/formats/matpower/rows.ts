import type { FailureError } from '../../engine/failure';
import { errorAtLine } from './scanner';
import type { Grid } from './values';

const LARGEST = 1e15;

/** One row of a table, whose cells are checked as they are taken. */
export class Row<Column extends string = string> {
  readonly line: number;
  readonly cells: Grid['cells'];
  private readonly names: readonly Column[];

  constructor(names: readonly Column[], cells: Grid['cells'], line: number) {
    this.names = names;
    this.cells = cells;
    this.line = line;
  }

  error(problem: string): FailureError {
    return errorAtLine(this.line, problem);
  }

  finite(value: number | string, what: string): number {
    if (typeof value === 'number' && Math.abs(value) <= LARGEST) return value;
    throw this.error(`needs an ordinary, finite number for ${what}.`);
  }

  /** Optional columns that the table lacks count as 0. */
  number(column: Column): number {
    return this.finite(this.cell(column), column);
  }

  integer(column: Column): number {
    const value = this.number(column);
    if (!Number.isInteger(value)) throw this.error(`needs a whole number for ${column}, not ${value}.`);
    return value;
  }

  /** Null for Inf (`side` 1) or -Inf (`side` −1). */
  limit(column: Column, side: 1 | -1): number | null {
    const value = this.cell(column);
    return typeof value === 'number' && side * value > LARGEST ? null : this.number(column);
  }

  cell(column: Column): number | string {
    return this.cells[this.names.indexOf(column)] ?? 0;
  }
}

interface TableShape<Column extends string> {
  name: string;
  columns: readonly Column[];
  fewestColumns: number;
  mostRows: number;
  /** What its rows are, in the plural. */
  holds: string;
}

export function rowsOf<Column extends string>(table: Grid, shape: TableShape<Column>): Row<Column>[] {
  const { columns, cells, rowLines } = table;
  if (rowLines.length > shape.mostRows) {
    const [count, most] = [rowLines.length, shape.mostRows].map((value) => value.toLocaleString('en'));
    throw errorAtLine(rowLines[0], `starts a table of ${count} ${shape.holds}. The limit is ${most}.`);
  }
  if (rowLines.length > 0 && columns < shape.fewestColumns)
    throw errorAtLine(
      rowLines[0],
      `has ${columns} values, but a row of mpc.${shape.name} needs ${shape.fewestColumns}.`,
    );
  return rowLines.map(
    (line, at) => new Row(shape.columns, cells.slice(at * columns, (at + 1) * columns), line),
  );
}
