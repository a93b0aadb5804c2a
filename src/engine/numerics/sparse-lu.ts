import { minimumDegreeOrder } from './ordering';
import type { SparseMatrix } from './sparse-matrix';

/** The diagonal stays the pivot while it is this large beside its column, because the order was chosen for it. */
const PIVOT_THRESHOLD = 1e-3;
/** Old pivots are reused until one falls below this share of its column. */
const REUSE_THRESHOLD = 1e-5;

/** A triangular factor without its diagonal, by columns. */
class Triangle {
  readonly starts: Int32Array;
  rows: Int32Array;
  values: Float64Array;
  count = 0;

  constructor(size: number, capacity: number) {
    this.starts = new Int32Array(size + 1);
    this.rows = new Int32Array(capacity);
    this.values = new Float64Array(capacity);
  }

  reserve(more: number): void {
    if (this.count + more <= this.rows.length) return;
    const { rows, values } = this;
    this.rows = new Int32Array(2 * (this.count + more));
    this.values = new Float64Array(this.rows.length);
    this.rows.set(rows);
    this.values.set(values);
  }

  push(row: number, value: number): void {
    this.rows[this.count] = row;
    this.values[this.count++] = value;
  }
}

/**
 * P·A·Q = L·U of a square matrix, with threshold pivoting (Gilbert and Peierls, 1988). Put equation i's own
 * unknown in column i. The constructor orders the pattern; call `factor` whenever the values have changed.
 */
export class SparseLu {
  private readonly matrix: SparseMatrix;
  private readonly order: Int32Array;
  /** The step at which each row of A was the pivot, or −1. */
  private readonly stepOfRow: Int32Array;
  private readonly lower: Triangle;
  private readonly upper: Triangle;
  private readonly pivots: Float64Array;
  private readonly work: Float64Array;
  private hasPivots = false;

  constructor(matrix: SparseMatrix, order: Int32Array = minimumDegreeOrder(matrix)) {
    const size = matrix.columnCount;
    this.matrix = matrix;
    this.order = order;
    this.stepOfRow = new Int32Array(size);
    this.lower = new Triangle(size, matrix.rows.length + size);
    this.upper = new Triangle(size, matrix.rows.length + size);
    this.pivots = new Float64Array(size);
    this.work = new Float64Array(size);
  }

  /** Factors the matrix's present values, with the last pivots if they still serve. False if it is singular. */
  factor(): boolean {
    this.hasPivots = (this.hasPivots && this.refactor()) || this.factorWithPivoting();
    return this.hasPivots;
  }

  /** Solves A·x = rhs. `x` may be `rhs`. */
  solve(rhs: ArrayLike<number>, x: Float64Array = new Float64Array(rhs.length)): Float64Array {
    const { lower, upper, pivots, work, order, stepOfRow } = this;
    for (let row = 0; row < work.length; row++) work[stepOfRow[row]] = rhs[row];
    for (let k = 0; k < work.length; k++) subtractColumn(lower, k, work[k], work);
    for (let k = work.length - 1; k >= 0; k--) {
      const value = work[k] / pivots[k];
      x[order[k]] = value;
      subtractColumn(upper, k, value, work);
    }
    return x;
  }

  /** Solves Aᵀ·x = rhs. `x` may be `rhs`. */
  solveTransposed(rhs: ArrayLike<number>, x: Float64Array = new Float64Array(rhs.length)): Float64Array {
    const { lower, upper, pivots, work, order, stepOfRow } = this;
    for (let k = 0; k < work.length; k++) work[k] = (rhs[order[k]] - dotColumn(upper, k, work)) / pivots[k];
    for (let k = work.length - 1; k >= 0; k--) work[k] -= dotColumn(lower, k, work);
    for (let row = 0; row < work.length; row++) x[row] = work[stepOfRow[row]];
    return x;
  }

  private factorWithPivoting(): boolean {
    const { matrix, lower, upper, work, order, stepOfRow } = this;
    const size = work.length;
    const search = new ReachSearch(matrix, lower, stepOfRow);
    const { reached } = search;
    stepOfRow.fill(-1);
    work.fill(0);
    lower.count = upper.count = 0;
    for (let k = 0; k < size; k++) {
      const column = order[k];
      const first = search.from(column);
      lower.reserve(size - first);
      upper.reserve(size - first);
      for (let at = matrix.starts[column]; at < matrix.starts[column + 1]; at++) {
        work[matrix.rows[at]] = matrix.values[at];
      }

      let pivotRow = -1;
      let largest = 0;
      for (let at = first; at < size; at++) {
        const row = reached[at];
        if (stepOfRow[row] >= 0) {
          upper.push(stepOfRow[row], work[row]);
          subtractColumn(lower, stepOfRow[row], work[row], work);
        } else if (Math.abs(work[row]) > largest) {
          largest = Math.abs(work[row]);
          pivotRow = row;
        }
      }
      if (pivotRow < 0 || largest === Infinity) return false;
      if (stepOfRow[column] < 0 && Math.abs(work[column]) >= PIVOT_THRESHOLD * largest) pivotRow = column;

      const pivot = (this.pivots[k] = work[pivotRow]);
      stepOfRow[pivotRow] = k;
      for (let at = first; at < size; at++) {
        const row = reached[at];
        if (stepOfRow[row] < 0) lower.push(row, work[row] / pivot);
        work[row] = 0;
      }
      lower.starts[k + 1] = lower.count;
      upper.starts[k + 1] = upper.count;
    }
    for (let at = 0; at < lower.count; at++) lower.rows[at] = stepOfRow[lower.rows[at]];
    return true;
  }

  private refactor(): boolean {
    const { matrix, lower, upper, work, order, stepOfRow } = this;
    work.fill(0);
    for (let k = 0; k < work.length; k++) {
      for (let at = matrix.starts[order[k]], end = matrix.starts[order[k] + 1]; at < end; at++) {
        work[stepOfRow[matrix.rows[at]]] = matrix.values[at];
      }
      for (let at = upper.starts[k], end = upper.starts[k + 1]; at < end; at++) {
        const step = upper.rows[at];
        const value = (upper.values[at] = work[step]);
        work[step] = 0;
        subtractColumn(lower, step, value, work);
      }
      const pivot = (this.pivots[k] = work[k]);
      work[k] = 0;
      if (pivot === 0 || !Number.isFinite(pivot)) return false;
      for (let at = lower.starts[k], end = lower.starts[k + 1]; at < end; at++) {
        const multiplier = (lower.values[at] = work[lower.rows[at]] / pivot);
        work[lower.rows[at]] = 0;
        if (!(Math.abs(multiplier) * REUSE_THRESHOLD <= 1)) return false;
      }
    }
    return true;
  }
}

function subtractColumn(
  { starts, rows, values }: Triangle,
  column: number,
  times: number,
  from: Float64Array,
): void {
  for (let at = starts[column], end = starts[column + 1]; at < end; at++)
    from[rows[at]] -= values[at] * times;
}

function dotColumn({ starts, rows, values }: Triangle, column: number, vector: Float64Array): number {
  let sum = 0;
  for (let at = starts[column], end = starts[column + 1]; at < end; at++)
    sum += values[at] * vector[rows[at]];
  return sum;
}

/** Finds, depth first, the rows that a column of A fills when the columns of L so far are applied to it. */
class ReachSearch {
  /** Filled from its end, so that each row comes before those that it changes. */
  readonly reached: Int32Array;
  private readonly matrix: SparseMatrix;
  private readonly lower: Triangle;
  private readonly stepOfRow: Int32Array;
  private readonly visitedBy: Int32Array;
  private readonly path: Int32Array;
  private readonly resumeAt: Int32Array;

  constructor(matrix: SparseMatrix, lower: Triangle, stepOfRow: Int32Array) {
    this.matrix = matrix;
    this.lower = lower;
    this.stepOfRow = stepOfRow;
    this.reached = new Int32Array(stepOfRow.length);
    this.visitedBy = new Int32Array(stepOfRow.length).fill(-1);
    this.path = new Int32Array(stepOfRow.length);
    this.resumeAt = new Int32Array(stepOfRow.length);
  }

  /** Returns where the rows start in `reached`. */
  from(column: number): number {
    const { matrix, stepOfRow, visitedBy, path, resumeAt, reached } = this;
    const { starts, rows } = this.lower;
    let first = reached.length;
    for (let entry = matrix.starts[column]; entry < matrix.starts[column + 1]; entry++) {
      if (visitedBy[matrix.rows[entry]] === column) continue;
      path[0] = matrix.rows[entry];
      for (let depth = 0; depth >= 0;) {
        const row = path[depth];
        const step = stepOfRow[row];
        const end = step < 0 ? 0 : starts[step + 1];
        let at = visitedBy[row] === column ? resumeAt[depth] : step < 0 ? 0 : starts[step];
        visitedBy[row] = column;
        while (at < end && visitedBy[rows[at]] === column) at++;
        if (at < end) {
          resumeAt[depth] = at + 1;
          path[++depth] = rows[at];
        } else {
          reached[--first] = row;
          depth--;
        }
      }
    }
    return first;
  }
}
