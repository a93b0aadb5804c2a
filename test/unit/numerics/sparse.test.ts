import { Matrix, solve } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { minimumDegreeOrder } from '../../../src/engine/numerics/ordering';
import { seededRandom } from '../../../src/engine/numerics/random';
import { SparseLdl } from '../../../src/engine/numerics/sparse-ldl';
import { SparseLu } from '../../../src/engine/numerics/sparse-lu';
import {
  maxNorm,
  multiply,
  multiplyTransposed,
  SparseBuilder,
} from '../../../src/engine/numerics/sparse-matrix';

function sparseOf(dense, keep = (row, column) => dense[row][column] !== 0) {
  const builder = new SparseBuilder();
  dense.forEach((line, row) =>
    line.forEach((value, column) => keep(row, column) && builder.add(row, column, value)),
  );
  return builder.assemble(dense.length, dense[0].length).matrix;
}

const gap = (ours, theirs) => maxNorm(Array.from(ours, (value: number, i) => value - theirs[i]));
const denseSolve = (dense, rhs) => solve(new Matrix(dense), Matrix.columnVector([...rhs])).to1DArray();
const square = (size, entry) =>
  Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => entry(row, column)));

describe('a sparse matrix', () => {
  test('adds up entries at one place, and says where each went', () => {
    const builder = new SparseBuilder();
    builder.add(1, 2, 5);
    builder.add(0, 0, 1);
    builder.add(1, 2, -2);
    const { matrix, slots } = builder.assemble(2, 3);
    expect([...slots]).toEqual([1, 0, 1]);
    expect([...multiply(matrix, [1, 10, 100])]).toEqual([1, 300]);
    expect([...multiplyTransposed(matrix, [1, 10])]).toEqual([1, 0, 30]);
  });

  test('refuses an entry outside it', () => {
    const builder = new SparseBuilder();
    builder.add(-1, 0, 1);
    expect(() => builder.assemble(2)).toThrow('outside the matrix');
  });
});

describe('the minimum-degree order', () => {
  test('leaves the hub of a star until last', () => {
    const star = sparseOf(square(300, (row, column) => Number(row === column || row === 0)));
    expect(new Set(minimumDegreeOrder(star)).size).toBe(300);
    expect(new SparseLdl(star).factorEntries).toBe(299);
  });

  test('fills a square mesh less than half as much as its natural order', () => {
    const side = 40;
    const builder = new SparseBuilder();
    for (let node = 0; node < side * side; node++) {
      if (node % side) builder.add(node, node - 1);
      if (node >= side) builder.add(node, node - side);
    }
    const { matrix } = builder.assemble(side * side);
    const natural = new SparseLdl(matrix, { order: Int32Array.from({ length: side * side }, (_, i) => i) });
    expect(new SparseLdl(matrix).factorEntries).toBeLessThan(natural.factorEntries / 2);
  });
});

describe('LU', () => {
  test.each([1, 2, 3, 4, 5, 6])(
    'agrees with a dense solve, also transposed and refactored (seed %i)',
    (seed) => {
      const random = seededRandom(seed);
      const size = 10 * seed;
      const isEntry = square(
        size,
        (row, column) => (row + seed) % size === column || random.uniform() < 0.08,
      );
      const rhs = isEntry.map(() => random.uniform());
      const matrix = sparseOf(isEntry, (row, column) => isEntry[row][column]);
      const lu = new SparseLu(matrix);
      for (let round = 0; round < 3; round++) {
        const dense = square(size, (row, column) => (isEntry[row][column] ? 0.5 + random.uniform() : 0));
        matrix.values.set(sparseOf(dense).values);
        expect(lu.factor()).toBe(true);
        expect(gap(lu.solve(rhs), denseSolve(dense, rhs))).toBeLessThan(1e-7);
        expect(gap(lu.solveTransposed(rhs), denseSolve(new Matrix(dense).transpose(), rhs))).toBeLessThan(
          1e-7,
        );
      }
    },
  );

  test('chooses new pivots when an old one vanishes, and reports a singular matrix', () => {
    const matrix = sparseOf(square(2, (row, column) => 1 + Number(row === column)));
    const lu = new SparseLu(matrix);
    expect(lu.factor()).toBe(true);
    matrix.values.set([0, 1, 1, 0]);
    expect(lu.factor()).toBe(true);
    expect([...lu.solve([3, 4])]).toEqual([4, 3]);
    matrix.values.fill(1);
    expect(lu.factor()).toBe(false);
  });
});

describe('LDLᵀ', () => {
  test.each([1, 2, 3, 4])('solves a saddle-point system with a zero block (seed %i)', (seed) => {
    const random = seededRandom(seed);
    const [variables, size] = [12 * seed, 18 * seed];
    const half = square(size, (row, column) => {
      if (column >= variables || row < column) return 0;
      if (row === column || row === column + variables) return 1 + random.uniform();
      return row >= variables && random.uniform() < 0.1 ? random.uniform() : 0;
    });
    const rhs = Float64Array.from(half, () => random.uniform());
    const ldl = new SparseLdl(sparseOf(half), { positiveCount: variables });
    expect(ldl.factor()).toBe(true);
    expect(ldl.negativePivots).toBe(size - variables);
    const whole = square(size, (row, column) => half[row][column] || half[column][row]);
    expect(gap(ldl.solveRefined(rhs), denseSolve(whole, rhs))).toBeLessThan(1e-10);
  });
});
