import { errorAtLine, type Scanner } from './scanner';
import { shapeOf, tabulate, type CellMatrix } from './values';

/** Positions from 0, or null for all. */
export type Subscript = number[] | null;
export type Part = [rows: Subscript, columns: Subscript];

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

function within(scanner: Scanner, table: CellMatrix, part: Part): number[][] {
  return shapeOf(table).map((count, axis) => {
    if (part[axis]?.some((position) => position >= count))
      throw errorAtLine(scanner.line, {
        code: 'case-subscript-out-of-range',
        axis: axis ? 'column' : 'row',
        count,
      });
    return part[axis] ?? upTo(count);
  });
}

export function partOf(scanner: Scanner, table: CellMatrix, part: Part): CellMatrix {
  const [rows, columns] = within(scanner, table, part);
  const { cells } = tabulate(
    scanner,
    [rows.length, columns.length],
    (row, column) => table.cells[rows[row] * table.columns + columns[column]],
  );
  return {
    columns: columns.length,
    cells,
    rowLines: rows.map((row) => table.rowLines[row]),
    isMask: table.isMask,
  };
}

/** The table without some whole rows, or some whole columns. */
export function withoutPart(scanner: Scanner, table: CellMatrix, part: Part): CellMatrix {
  const shape = shapeOf(table);
  const chosen = within(scanner, table, part).map((positions) => new Set(positions));
  const axis = part[0] === null && part[1] !== null ? 1 : chosen[1].size === shape[1] ? 0 : 1;
  if (chosen[1 - axis].size < shape[1 - axis])
    throw errorAtLine(scanner.line, { code: 'case-assignment-misfit' });
  const kept = upTo(shape[axis]).filter((position) => !chosen[axis].has(position));
  return partOf(scanner, table, axis === 0 ? [kept, null] : [null, kept]);
}

/** The table with `value` in a part of it. A part past the end makes it grow, with zeros. */
export function withPart(
  scanner: Scanner,
  table: CellMatrix,
  part: Part,
  value: CellMatrix,
  line: number,
): CellMatrix {
  const [before, given] = [shapeOf(table), shapeOf(value)];
  const isNew = table.cells.length === 0;
  const [rows, columns] = part.map(
    (positions, axis) => positions ?? upTo(isNew ? given[axis] : before[axis]),
  );
  const isSingle = value.cells.length === 1;
  const isList = given.includes(1) && (rows.length === 1 || columns.length === 1);
  const fits = isList
    ? value.cells.length === rows.length * columns.length
    : given[0] === rows.length && given[1] === columns.length;
  if (!isSingle && !fits) throw errorAtLine(line, { code: 'case-assignment-misfit' });

  const [height, width] = [rows, columns].map((positions, axis) =>
    positions.reduce((most, position) => Math.max(most, position + 1), before[axis]),
  );
  // Copying a table is far quicker than working one out, and a file may edit thousands of cells one by one.
  scanner.touch(table.cells.length / 50 + rows.length * columns.length);
  const edited =
    height === before[0] && width === before[1]
      ? {
          ...table,
          cells: table.cells.slice(),
          rowLines: table.rowLines.slice(),
          isMask: table.isMask && value.isMask,
        }
      : tabulate(
          scanner,
          [height, width],
          (row, column) => (column < table.columns ? (table.cells[row * table.columns + column] ?? 0) : 0),
          table,
        );
  rows.forEach((row, down) => {
    if (row >= before[0] || columns.length === width) edited.rowLines[row] = line;
    columns.forEach((column, across) => {
      edited.cells[row * width + column] = value.cells[isSingle ? 0 : down * columns.length + across];
    });
  });
  return edited;
}

/** The rows or columns that a mask picks. */
export function picked({ cells }: CellMatrix): number[] {
  return cells.flatMap((cell, at) => (cell === 0 ? [] : [at]));
}
