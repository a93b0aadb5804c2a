/** Compressed columns: column j holds the entries from starts[j] up to starts[j + 1], in order of row. */
export interface SparseMatrix {
  rowCount: number;
  columnCount: number;
  starts: Int32Array;
  rows: Int32Array;
  values: Float64Array;
}

export interface Assembly {
  matrix: SparseMatrix;
  /** Where each entry went in `matrix.values`. To refill the matrix, zero its values and add at these places. */
  slots: Int32Array;
}

/** Collects entries in any order. Entries at one place add up, and a zero keeps its place in the pattern. */
export class SparseBuilder {
  private readonly rows: number[] = [];
  private readonly columns: number[] = [];
  private readonly values: number[] = [];

  /** Returns the entry's position in `slots`. */
  add(row: number, column: number, value: number = 0): number {
    this.rows.push(row);
    this.columns.push(column);
    return this.values.push(value) - 1;
  }

  assemble(rowCount: number, columnCount: number = rowCount): Assembly {
    const byRow = sortByKey(this.rows, rowCount, null);
    const sorted = sortByKey(this.columns, columnCount, byRow);
    const starts = new Int32Array(columnCount + 1);
    const rows = new Int32Array(sorted.length);
    const values = new Float64Array(sorted.length);
    const slots = new Int32Array(sorted.length);
    let count = 0;
    let next = 0;
    for (let column = 0; column < columnCount; column++) {
      for (; next < sorted.length && this.columns[sorted[next]] === column; next++) {
        const entry = sorted[next];
        if (count === starts[column] || rows[count - 1] !== this.rows[entry])
          rows[count++] = this.rows[entry];
        values[count - 1] += this.values[entry];
        slots[entry] = count - 1;
      }
      starts[column + 1] = count;
    }
    return {
      matrix: {
        rowCount,
        columnCount,
        starts,
        rows: rows.subarray(0, count),
        values: values.subarray(0, count),
      },
      slots,
    };
  }
}

/** A stable counting sort of the entries, taken in `order`. */
function sortByKey(keys: number[], keyCount: number, order: Int32Array | null): Int32Array {
  const next = new Int32Array(keyCount + 1);
  for (let entry = 0; entry < keys.length; entry++) {
    const key = keys[entry];
    if (!(key >= 0 && key < keyCount)) throw new RangeError(`Index ${key} is outside the matrix.`);
    next[key + 1]++;
  }
  for (let key = 0; key < keyCount; key++) next[key + 1] += next[key];
  const sorted = new Int32Array(keys.length);
  for (let position = 0; position < keys.length; position++) {
    const entry = order ? order[position] : position;
    sorted[next[keys[entry]]++] = entry;
  }
  return sorted;
}

/** A·x */
export function multiply(
  { rowCount, columnCount, starts, rows, values }: SparseMatrix,
  x: ArrayLike<number>,
  product: Float64Array = new Float64Array(rowCount),
): Float64Array {
  product.fill(0);
  for (let column = 0; column < columnCount; column++) {
    const factor = x[column];
    for (let at = starts[column], end = starts[column + 1]; at < end; at++)
      product[rows[at]] += values[at] * factor;
  }
  return product;
}

/** Aᵀ·x */
export function multiplyTransposed(
  { columnCount, starts, rows, values }: SparseMatrix,
  x: ArrayLike<number>,
  product: Float64Array = new Float64Array(columnCount),
): Float64Array {
  for (let column = 0; column < columnCount; column++) {
    let sum = 0;
    for (let at = starts[column], end = starts[column + 1]; at < end; at++) sum += values[at] * x[rows[at]];
    product[column] = sum;
  }
  return product;
}

/** The largest magnitude, or NaN if there is one. */
export function maxNorm(vector: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < vector.length; i++) {
    const size = Math.abs(vector[i]);
    if (size > largest) largest = size;
    else if (size !== size) return NaN;
  }
  return largest;
}
