import { inverseOf, minimumDegreeOrder } from './ordering';
import { maxNorm, type SparseMatrix } from './sparse-matrix';

interface LdlOptions {
  /**
   * For a quasi-definite matrix [H Aᵀ; A −G], the size of H. With it, `regularisation` is added to the first
   * pivots and taken from the rest, and a pivot of the wrong sign is replaced. Without it, pivots are left alone.
   */
  positiveCount?: number;
  /** Suits entries of about 1. Default 1e-8. */
  regularisation?: number;
  /** False keeps pivots of the wrong sign, so that `negativePivots` gives the inertia. Default true. */
  forceSigns?: boolean;
  /** In place of the minimum-degree order. */
  order?: Int32Array;
}

/**
 * L·D·Lᵀ of a symmetric matrix, without pivoting. Give each off-diagonal entry ONCE, in either triangle.
 * The constructor analyses the pattern; call `factor` whenever the values have changed.
 */
export class SparseLdl {
  regularisation: number;
  /** Counted by the last `factor`. */
  negativePivots = 0;
  replacedPivots = 0;
  /** Left by the last `solveRefined`, relative to the right-hand side. */
  residual = 0;

  private readonly matrix: SparseMatrix;
  private readonly forceSigns: boolean;
  private readonly order: Int32Array;
  private readonly signs: Int8Array;
  private readonly upper: PermutedUpper;
  private readonly pattern: FactorPattern;
  private readonly lower: Float64Array;
  private readonly inversePivots: Float64Array;
  private readonly work: Float64Array;
  private readonly error: Float64Array;
  private readonly trial: Float64Array;

  constructor(matrix: SparseMatrix, options: LdlOptions = {}) {
    const { positiveCount, regularisation = 1e-8, forceSigns = true } = options;
    const size = matrix.columnCount;
    this.matrix = matrix;
    this.regularisation = regularisation;
    this.forceSigns = forceSigns && positiveCount !== undefined;
    this.order = options.order ?? minimumDegreeOrder(matrix);
    this.signs = new Int8Array(size);
    if (positiveCount !== undefined) {
      for (let k = 0; k < size; k++) this.signs[k] = this.order[k] < positiveCount ? 1 : -1;
    }
    this.upper = permutedUpper(matrix, inverseOf(this.order));
    this.pattern = factorPattern(this.upper, size);
    this.lower = new Float64Array(this.pattern.rows.length);
    this.inversePivots = new Float64Array(size);
    this.work = new Float64Array(size);
    this.error = new Float64Array(size);
    this.trial = new Float64Array(size);
  }

  get factorEntries(): number {
    return this.lower.length;
  }

  /** Factors the matrix's present values, row by row. False if a pivot is zero or not finite. */
  factor(): boolean {
    const { upper, lower, inversePivots, work, signs, regularisation } = this;
    const { starts, rows, rowStarts, rowColumns, rowSlots } = this.pattern;
    const { values } = this.matrix;
    this.negativePivots = this.replacedPivots = 0;
    work.fill(0);
    for (let k = 0; k < work.length; k++) {
      for (let at = upper.starts[k], end = upper.starts[k + 1]; at < end; at++) {
        work[upper.rows[at]] += values[upper.sources[at]];
      }
      let pivot = work[k] + signs[k] * regularisation;
      work[k] = 0;
      for (let entry = rowStarts[k], end = rowStarts[k + 1]; entry < end; entry++) {
        const column = rowColumns[entry];
        const slot = rowSlots[entry];
        const value = work[column];
        work[column] = 0;
        for (let at = starts[column]; at < slot; at++) work[rows[at]] -= lower[at] * value;
        const multiplier = value * inversePivots[column];
        lower[slot] = multiplier;
        pivot -= multiplier * value;
      }
      if (this.forceSigns && pivot * signs[k] < regularisation / 2) {
        pivot = signs[k] * Math.max(Math.abs(pivot), 10 * regularisation);
        this.replacedPivots++;
      }
      if (pivot === 0 || !Number.isFinite(pivot)) return false;
      if (pivot < 0) this.negativePivots++;
      inversePivots[k] = 1 / pivot;
    }
    return true;
  }

  /** One pass through the (regularised) factors. `x` may be `rhs`. */
  solve(rhs: ArrayLike<number>, x: Float64Array = new Float64Array(rhs.length)): Float64Array {
    const { order, lower, inversePivots, work } = this;
    const { starts, rows } = this.pattern;
    const size = work.length;
    for (let k = 0; k < size; k++) work[k] = rhs[order[k]];
    for (let k = 0; k < size; k++) {
      const value = work[k];
      for (let at = starts[k], end = starts[k + 1]; at < end; at++) work[rows[at]] -= lower[at] * value;
    }
    for (let k = size - 1; k >= 0; k--) {
      let value = work[k] * inversePivots[k];
      for (let at = starts[k], end = starts[k + 1]; at < end; at++) value -= lower[at] * work[rows[at]];
      x[order[k]] = work[k] = value;
    }
    return x;
  }

  /** Refines against the matrix itself, which undoes the regularisation. `x` must not be `rhs`. */
  solveRefined(
    rhs: Float64Array,
    x: Float64Array = new Float64Array(rhs.length),
    tolerance: number = 1e-12,
    maxSteps: number = 10,
  ): Float64Array {
    const { error, trial } = this;
    const scale = maxNorm(rhs) || 1;
    this.solve(rhs, x);
    this.residual = this.measureError(rhs, x) / scale;
    for (let step = 0; step < maxSteps && this.residual > tolerance; step++) {
      this.solve(error, trial);
      for (let i = 0; i < x.length; i++) trial[i] += x[i];
      const before = this.residual;
      const after = this.measureError(rhs, trial) / scale;
      if (!(after < before)) break;
      x.set(trial);
      this.residual = after;
      if (after > 0.7 * before) break;
    }
    return x;
  }

  private measureError(rhs: Float64Array, x: Float64Array): number {
    const { error } = this;
    const { starts, rows, values } = this.matrix;
    error.set(rhs);
    for (let column = 0; column < x.length; column++) {
      const own = x[column];
      let sum = 0;
      for (let at = starts[column], end = starts[column + 1]; at < end; at++) {
        const row = rows[at];
        sum += values[at] * x[row];
        if (row !== column) error[row] -= values[at] * own;
      }
      error[column] -= sum;
    }
    return maxNorm(error);
  }
}

/** The reordered upper triangle, whose entries point at the matrix's values. */
interface PermutedUpper {
  starts: Int32Array;
  rows: Int32Array;
  sources: Int32Array;
}

function permutedUpper(matrix: SparseMatrix, position: Int32Array): PermutedUpper {
  const size = matrix.columnCount;
  const starts = new Int32Array(size + 1);
  for (let column = 0; column < size; column++) {
    for (let at = matrix.starts[column]; at < matrix.starts[column + 1]; at++) {
      starts[Math.max(position[column], position[matrix.rows[at]]) + 1]++;
    }
  }
  for (let k = 0; k < size; k++) starts[k + 1] += starts[k];
  const next = starts.slice();
  const rows = new Int32Array(starts[size]);
  const sources = new Int32Array(starts[size]);
  for (let column = 0; column < size; column++) {
    for (let at = matrix.starts[column]; at < matrix.starts[column + 1]; at++) {
      const slot = next[Math.max(position[column], position[matrix.rows[at]])]++;
      rows[slot] = Math.min(position[column], position[matrix.rows[at]]);
      sources[slot] = at;
    }
  }
  return { starts, rows, sources };
}

/** L below its diagonal by columns, and again by rows with each entry's place in the columns. */
interface FactorPattern {
  starts: Int32Array;
  rows: Int32Array;
  rowStarts: Int32Array;
  rowColumns: Int32Array;
  rowSlots: Int32Array;
}

/** Row k of L is the part of the elimination tree that lies between row k of A and k (Liu, 1990). */
function factorPattern(upper: PermutedUpper, size: number): FactorPattern {
  const parent = new Int32Array(size).fill(-1);
  const visitedBy = new Int32Array(size);
  const starts = new Int32Array(size + 1);
  const rowStarts = new Int32Array(size + 1);
  const columns: number[] = [];
  for (let k = 0; k < size; k++) {
    visitedBy[k] = k;
    for (let at = upper.starts[k]; at < upper.starts[k + 1]; at++) {
      for (let node = upper.rows[at]; visitedBy[node] !== k; node = parent[node]) {
        if (parent[node] < 0) parent[node] = k;
        visitedBy[node] = k;
        starts[node + 1]++;
        columns.push(node);
      }
    }
    rowStarts[k + 1] = columns.length;
  }
  for (let k = 0; k < size; k++) starts[k + 1] += starts[k];

  const rows = new Int32Array(columns.length);
  const next = starts.slice();
  for (let k = 0; k < size; k++) {
    for (let entry = rowStarts[k]; entry < rowStarts[k + 1]; entry++) rows[next[columns[entry]]++] = k;
  }
  const rowColumns = new Int32Array(columns.length);
  const rowSlots = new Int32Array(columns.length);
  next.set(rowStarts);
  for (let column = 0; column < size; column++) {
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      const entry = next[rows[at]]++;
      rowColumns[entry] = column;
      rowSlots[entry] = at;
    }
  }
  return { starts, rows, rowStarts, rowColumns, rowSlots };
}
