import type { FailureError } from '../../engine/failure';
import type { CaseLineFault, TableName, CellQuantity } from './reasons';
import { errorAtLine } from './scanner';
import type { CellMatrix } from './values';

const LARGEST = 1e15;

const isOrdinary = (value: number | string): value is number =>
  typeof value === 'number' && Math.abs(value) <= LARGEST;

/** One row of a table, whose cells are checked as they are taken. */
export class Row<Column extends string = string> {
  readonly line: number;
  readonly cells: CellMatrix['cells'];
  private readonly names: readonly Column[];

  constructor(names: readonly Column[], cells: CellMatrix['cells'], line: number) {
    this.names = names;
    this.cells = cells;
    this.line = line;
  }

  error(fault: CaseLineFault): FailureError {
    return errorAtLine(this.line, fault);
  }

  finite(value: number | string, quantity: CellQuantity): number {
    if (isOrdinary(value)) return value;
    throw this.error({ code: 'case-number-needed', quantity });
  }

  /** Optional columns that the table lacks count as 0. */
  number(column: Column): number {
    const value = this.cell(column);
    // Every cell of a large case passes here, so its name is made only for a refusal.
    return isOrdinary(value) ? value : this.finite(value, { column });
  }

  integer(column: Column): number {
    const value = this.number(column);
    if (!Number.isInteger(value)) throw this.error({ code: 'case-integer-needed', column, value });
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
  name: TableName;
  columns: readonly Column[];
  fewestColumns: number;
  mostRows: number;
}

export function rowsOf<Column extends string>(table: CellMatrix, shape: TableShape<Column>): Row<Column>[] {
  const { columns, cells, rowLines } = table;
  const { name, mostRows, fewestColumns } = shape;
  if (rowLines.length > mostRows)
    throw errorAtLine(rowLines[0], {
      code: 'case-too-many-rows',
      table: name,
      count: rowLines.length,
      mostRows,
    });
  if (rowLines.length > 0 && columns < fewestColumns)
    throw errorAtLine(rowLines[0], { code: 'case-too-few-columns', table: name, columns, fewestColumns });
  return rowLines.map(
    (line, at) => new Row(shape.columns, cells.slice(at * columns, (at + 1) * columns), line),
  );
}
