import { errorAtLine } from './scanner';

/** Numbers or texts, by rows. A single number or text is a 1 × 1 matrix. */
export interface CellMatrix {
  columns: number;
  cells: (number | string)[];
  /** The line of the file that each row was written on. */
  rowLines: number[];
}

export function single(cell: number | string, line: number): CellMatrix {
  return { columns: 1, cells: [cell], rowLines: [line] };
}

export function numbersOf(matrix: CellMatrix, line: number): number[] {
  if (matrix.cells.some((cell) => typeof cell === 'string'))
    throw errorAtLine(line, { code: 'case-text-for-number' });
  return matrix.cells as number[];
}

export function mapNumbers(matrix: CellMatrix, change: (value: number) => number, line: number): CellMatrix {
  return { ...matrix, cells: numbersOf(matrix, line).map((value) => change(value)) };
}

export const FUNCTIONS = new Map<string, (value: number) => number>(
  (['sqrt', 'abs', 'exp', 'log', 'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const).map(
    (name) => [name, Math[name]] as const,
  ),
);

export const CONSTANTS = new Map(
  Object.entries({ Inf: Infinity, inf: Infinity, NaN: NaN, nan: NaN, pi: Math.PI }),
);

const OPERATIONS: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': (left, right) => left ** right,
};

/** Cell by cell. What MATLAB would do as matrix algebra is refused. */
export function combine(operator: string, left: CellMatrix, right: CellMatrix, line: number): CellMatrix {
  const [leftIsSingle, rightIsSingle] = [left.cells.length === 1, right.cells.length === 1];
  const matrixAlgebra =
    (operator === '*' && !leftIsSingle && !rightIsSingle) ||
    (operator === '/' && !rightIsSingle) ||
    (operator === '^' && !(leftIsSingle && rightIsSingle));
  if (matrixAlgebra) throw errorAtLine(line, { code: 'case-matrix-algebra', operator });
  if (!leftIsSingle && !rightIsSingle && !sameShape(left, right))
    throw errorAtLine(line, { code: 'case-sizes-differ' });

  const operate = OPERATIONS[operator.slice(-1)];
  const [lefts, rights] = [numbersOf(left, line), numbersOf(right, line)];
  const shape = leftIsSingle ? right : left;
  const cells = shape.cells.map((_, at) =>
    operate(lefts[leftIsSingle ? 0 : at], rights[rightIsSingle ? 0 : at]),
  );
  return { ...shape, cells };
}

function sameShape(left: CellMatrix, right: CellMatrix): boolean {
  return left.columns === right.columns && left.cells.length === right.cells.length;
}

export function transpose({ columns, cells, rowLines }: CellMatrix): CellMatrix {
  const rows = rowLines.length;
  return {
    columns: rows,
    cells: cells.map((_, at) => cells[(at % rows) * columns + Math.floor(at / rows)]),
    rowLines: new Array<number>(columns).fill(rowLines[0]),
  };
}
