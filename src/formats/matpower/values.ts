import { errorAtLine } from './scanner';

/** A matrix or a cell array, by rows. A single number or text is a 1 × 1 grid. */
export interface Grid {
  columns: number;
  cells: (number | string)[];
  /** The line of the file that each row was written on. */
  rowLines: number[];
}

export function single(cell: number | string, line: number): Grid {
  return { columns: 1, cells: [cell], rowLines: [line] };
}

export function numbersOf(grid: Grid, line: number): number[] {
  if (grid.cells.some((cell) => typeof cell === 'string'))
    throw errorAtLine(line, 'has text where a number should be.');
  return grid.cells as number[];
}

export function mapNumbers(grid: Grid, change: (value: number) => number, line: number): Grid {
  return { ...grid, cells: numbersOf(grid, line).map((value) => change(value)) };
}

export const FUNCTIONS = new Map<string, (value: number) => number>(
  (['sqrt', 'abs', 'exp', 'log', 'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const).map(
    (name) => [name, Math[name]] as const,
  ),
);

export const CONSTANTS = new Map([
  ['Inf', Infinity],
  ['inf', Infinity],
  ['NaN', NaN],
  ['nan', NaN],
  ['pi', Math.PI],
]);

const OPERATIONS: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': (left, right) => left ** right,
};

/** Cell by cell. What MATLAB would do as matrix algebra is refused. */
export function combine(operator: string, left: Grid, right: Grid, line: number): Grid {
  const [leftIsSingle, rightIsSingle] = [left.cells.length === 1, right.cells.length === 1];
  const matrixAlgebra =
    (operator === '*' && !leftIsSingle && !rightIsSingle) ||
    (operator === '/' && !rightIsSingle) ||
    (operator === '^' && !(leftIsSingle && rightIsSingle));
  if (matrixAlgebra)
    throw errorAtLine(
      line,
      `uses "${operator}" as matrix algebra. Write ".${operator}" to work cell by cell.`,
    );
  if (!leftIsSingle && !rightIsSingle && !sameShape(left, right))
    throw errorAtLine(line, 'combines tables of different sizes.');

  const operate = OPERATIONS[operator.slice(-1)];
  const [lefts, rights] = [numbersOf(left, line), numbersOf(right, line)];
  const shape = leftIsSingle ? right : left;
  const cells = shape.cells.map((_, at) =>
    operate(lefts[leftIsSingle ? 0 : at], rights[rightIsSingle ? 0 : at]),
  );
  return { ...shape, cells };
}

export function sameShape(left: Grid, right: Grid): boolean {
  return left.columns === right.columns && left.cells.length === right.cells.length;
}

export function transpose({ columns, cells, rowLines }: Grid): Grid {
  const rows = rowLines.length;
  return {
    columns: rows,
    cells: cells.map((_, at) => cells[(at % rows) * columns + Math.floor(at / rows)]),
    rowLines: new Array<number>(columns).fill(rowLines[0]),
  };
}
