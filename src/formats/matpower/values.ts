import { MAX_BUSES } from '../network-schema';
import { errorAtLine, type Scanner } from './scanner';

/** Room for a real and a reactive cost row for the most generators that a network may have. */
const MAX_ROWS = 6 * MAX_BUSES;

/** Numbers or texts, by rows. A single number or text is a 1 × 1 matrix. */
export interface CellMatrix {
  columns: number;
  cells: (number | string)[];
  /** The line of the file that each row was written on. */
  rowLines: number[];
  /** The outcome of a test. As a subscript it picks the places where it is 1. */
  isMask?: boolean;
}

export const emptyMatrix = (): CellMatrix => ({ columns: 0, cells: [], rowLines: [] });

export const shapeOf = ({ rowLines, columns }: CellMatrix): [number, number] => [rowLines.length, columns];

export function single(cell: number | string, line: number): CellMatrix {
  return { columns: 1, cells: [cell], rowLines: [line] };
}

export function numbersOf(matrix: CellMatrix, line: number): number[] {
  if (matrix.cells.some((cell) => typeof cell === 'string'))
    throw errorAtLine(line, { code: 'case-text-for-number' });
  return matrix.cells as number[];
}

export function mapNumbers(
  scanner: Scanner,
  matrix: CellMatrix,
  change: (value: number) => number,
): CellMatrix {
  scanner.touch(matrix.cells.length);
  return { ...matrix, cells: numbersOf(matrix, scanner.line).map((value) => change(value)), isMask: false };
}

export const CONSTANTS = new Map(
  Object.entries({ Inf: Infinity, inf: Infinity, NaN: NaN, nan: NaN, pi: Math.PI, eps: Number.EPSILON }),
);

const DEGREE = Math.PI / 180;

export const CELL_FUNCTIONS = new Map<string, (value: number) => number>([
  ...(
    [
      'sqrt',
      'abs',
      'exp',
      'log',
      'log10',
      'sin',
      'cos',
      'tan',
      'asin',
      'acos',
      'atan',
      'floor',
      'ceil',
    ] as const
  ).map((name) => [name, Math[name]] as const),
  ['fix', Math.trunc],
  ['sign', Math.sign],
  ['deg2rad', (degrees) => degrees * DEGREE],
  ['rad2deg', (radians) => radians / DEGREE],
  ...(['sin', 'cos', 'tan'] as const).flatMap((name) => [
    [`${name}d`, (degrees: number) => Math[name](degrees * DEGREE)] as const,
    [`a${name}d`, (value: number) => Math[`a${name}`](value) / DEGREE] as const,
  ]),
  ['round', (value) => Math.sign(value) * Math.round(Math.abs(value))],
]);

const ARITHMETIC: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': (left, right) => left ** right,
  mod: (left, right) => (right === 0 ? left : left - Math.floor(left / right) * right),
  min: Math.min,
  max: Math.max,
};

const TESTS: Record<string, (left: number, right: number) => boolean> = {
  '==': (left, right) => left === right,
  '~=': (left, right) => left !== right,
  '!=': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  '&': (left, right) => left !== 0 && right !== 0,
  '|': (left, right) => left !== 0 || right !== 0,
};

export function truth(holds: boolean, line: number): CellMatrix {
  return { ...single(Number(holds), line), isMask: true };
}

/** `cellAt` is asked for each cell. A row's line is that of the same row of `source`, if it has one. */
export function tabulate(
  scanner: Scanner,
  [rows, columns]: [number, number],
  cellAt: (row: number, column: number) => number | string,
  source?: CellMatrix,
): CellMatrix {
  scanner.touch((rows + 1) * (columns + 1));
  const cells = Array.from({ length: rows * columns }, (_, at) =>
    cellAt(Math.floor(at / columns), at % columns),
  );
  return {
    columns,
    cells,
    rowLines: Array.from({ length: rows }, (_, row) => source?.rowLines[row] ?? scanner.line),
  };
}

/** Cell by cell. A single row or column stands for as many as the other side has. */
export function combine(scanner: Scanner, operator: string, left: CellMatrix, right: CellMatrix): CellMatrix {
  const { line } = scanner;
  const [lefts, rights] = [numbersOf(left, line), numbersOf(right, line)];
  const [leftShape, rightShape] = [shapeOf(left), shapeOf(right)];
  const [rows, columns] = leftShape.map((size, axis) => {
    if (size === 1 || rightShape[axis] === 1 || size === rightShape[axis])
      return size === 1 ? rightShape[axis] : size;
    throw errorAtLine(line, { code: 'case-sizes-differ' });
  });
  const at = ([height, width]: number[], row: number, column: number): number =>
    (row % height) * width + (column % width);
  const operate = ARITHMETIC[operator] ?? TESTS[operator];
  const result = tabulate(
    scanner,
    [rows, columns],
    (row, column) => Number(operate(lefts[at(leftShape, row, column)], rights[at(rightShape, row, column)])),
    leftShape[0] === rows ? left : right,
  );
  return operator in TESTS ? { ...result, isMask: true } : result;
}

export function matrixProduct(scanner: Scanner, left: CellMatrix, right: CellMatrix): CellMatrix {
  const { line } = scanner;
  const [lefts, rights] = [numbersOf(left, line), numbersOf(right, line)];
  if (left.columns !== right.rowLines.length)
    throw errorAtLine(line, { code: 'case-matrix-algebra', operator: '*' });
  scanner.touch(lefts.length * right.columns);
  return tabulate(scanner, [left.rowLines.length, right.columns], (row, column) => {
    let sum = 0;
    for (let at = 0; at < left.columns; at++)
      sum += lefts[row * left.columns + at] * rights[at * right.columns + column];
    return sum;
  });
}

export function transpose(scanner: Scanner, { columns, cells, rowLines, isMask }: CellMatrix): CellMatrix {
  return {
    ...tabulate(scanner, [columns, rowLines.length], (row, column) => cells[column * columns + row]),
    isMask,
  };
}

export function repeat(
  scanner: Scanner,
  { columns, cells, rowLines }: CellMatrix,
  [down, across]: number[],
): CellMatrix {
  const rows = rowLines.length;
  return tabulate(
    scanner,
    [rows * down, columns * across],
    (row, column) => cells[(row % rows) * columns + (column % columns)],
  );
}

/** Side by side. */
export function join(scanner: Scanner, all: CellMatrix[]): CellMatrix {
  const parts = all.filter(({ cells }) => cells.length > 0);
  const { rowLines = [] } = parts[0] ?? {};
  if (parts.some((part) => part.rowLines.length !== rowLines.length))
    throw errorAtLine(scanner.line, { code: 'case-sizes-differ' });
  const columns = parts.reduce((sum, part) => sum + part.columns, 0);
  scanner.touch(columns * rowLines.length);
  const cells: CellMatrix['cells'] = [];
  for (let row = 0; row < rowLines.length; row++)
    for (const part of parts)
      for (let at = row * part.columns; at < (row + 1) * part.columns; at++) cells.push(part.cells[at]);
  return { columns, cells, rowLines, isMask: parts.length > 0 && parts.every(({ isMask }) => isMask) };
}

/** One under another. */
export function stack(scanner: Scanner, parts: CellMatrix[]): CellMatrix {
  const table = emptyMatrix();
  for (const rows of parts) {
    scanner.touch(rows.cells.length);
    append(table, rows, rows.rowLines[0]);
  }
  return table;
}

/** Puts `rows`, which are written on `line`, under a table that is still being built. */
export function append(table: CellMatrix, rows: CellMatrix, line: number): void {
  if (rows.cells.length === 0) return;
  const [firstLine] = table.rowLines;
  if (table.cells.length > 0 && rows.columns !== table.columns)
    throw errorAtLine(line, {
      code: 'case-row-ragged',
      count: rows.columns,
      firstLine,
      columns: table.columns,
    });
  table.isMask = rows.isMask && (table.isMask || table.cells.length === 0);
  table.columns = rows.columns;
  for (const cell of rows.cells) table.cells.push(cell);
  for (const rowLine of rows.rowLines) table.rowLines.push(rows.rowLines.length === 1 ? line : rowLine);
  if (table.rowLines.length > MAX_ROWS)
    throw errorAtLine(table.rowLines[0], { code: 'case-table-too-long', mostBuses: MAX_BUSES });
}
