import type { ProgrammeArrays, Solution } from './programme';
import { QuadraticSolver } from './quadratic-solver';
import { SparseLu } from './sparse-lu';
import { maxNorm, SparseBuilder } from './sparse-matrix';

const MOST_ROWS = 200;
/** Of a value from its bound, and of a dual from zero. */
const CLEAR = 1e-3;
/** A basis that magnifies this much is singular but for rounding. */
const SINGULAR = 1e8;

/**
 * Solves a small linear programme by the interior point. Null unless the answer is the only one, in values and in
 * duals: where there is a tie the simplex method must choose, or a result would depend on which solver gave it.
 */
export function onlyOptimum(arrays: ProgrammeArrays): Solution | null {
  const { lower, upper, rowLower, rowUpper, matrix } = arrays;
  const size = rowLower.length;
  if (size === 0 || size > MOST_ROWS) return null;
  const solution = new QuadraticSolver(arrays).solve();
  if (solution.status !== 'optimal') return null;

  const basis = new SparseBuilder();
  let basics = 0;
  let isTied = false;
  function isBasic(value: number, least: number, most: number, dual: number): boolean {
    if (Math.min(value - least, most - value) > CLEAR) return true;
    isTied ||= least < most && Math.abs(dual) < CLEAR;
    return false;
  }
  solution.values.forEach((value, j) => {
    if (!isBasic(value, lower[j], upper[j], solution.reducedCosts[j])) return;
    for (let at = matrix.starts[j]; at < matrix.starts[j + 1]; at++)
      basis.add(matrix.rows[at], basics, matrix.values[at]);
    basics++;
  });
  solution.rowValues.forEach((value, row) => {
    if (isBasic(value, rowLower[row], rowUpper[row], solution.rowDuals[row])) basis.add(row, basics++, -1);
  });
  if (isTied || basics !== size) return null;
  const factors = new SparseLu(basis.assemble(size).matrix);
  const irregular = rowLower.map((_, row) => Math.sqrt(row + 2));
  return factors.factor() && maxNorm(factors.solve(irregular)) < SINGULAR ? solution : null;
}
