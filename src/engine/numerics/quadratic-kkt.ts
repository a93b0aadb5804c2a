import type { ScaledProgramme } from './scaled-programme';
import { SparseLdl } from './sparse-ldl';
import { SparseBuilder, type SparseMatrix } from './sparse-matrix';

/** A diagonal entry that holds its unknown at zero, so that one pattern serves every choice of binding bounds. */
const RIGID = 1e40;
const BOOSTS = [1, 4, 16, 100];

/**
 * The Newton equations of a quadratic programme, for a stiffness Θ on each entry of z:
 *
 *     [H + Θx    Aᵀ  ] [ dx]
 *     [  A    −1/Θs  ] [−dy] = rhs
 */
export class QuadraticKkt {
  readonly rhs: Float64Array;
  /** The least that is added to each pivot. */
  regularisation = 1e-8;
  private readonly ldl: SparseLdl;
  private readonly programme: ScaledProgramme;
  private readonly matrix: SparseMatrix;
  private readonly diagonalSlots: Int32Array;
  private readonly step: Float64Array;
  private factoredWith = NaN;

  constructor(programme: ScaledProgramme) {
    const { variableCount, lower } = programme;
    const { starts, rows, values } = programme.matrix;
    const builder = new SparseBuilder();
    for (let j = 0; j < lower.length; j++) builder.add(j, j);
    for (let column = 0; column < variableCount; column++) {
      for (let at = starts[column]; at < starts[column + 1]; at++)
        builder.add(variableCount + rows[at], column, values[at]);
    }
    const { matrix, slots } = builder.assemble(lower.length);
    this.programme = programme;
    this.matrix = matrix;
    this.diagonalSlots = slots;
    this.ldl = new SparseLdl(matrix, { positiveCount: variableCount });
    this.rhs = new Float64Array(lower.length);
    this.step = new Float64Array(lower.length);
  }

  /** A stiffness of Infinity holds an entry still, and 0 leaves it free. An unchanged matrix is not factored again. */
  factor(stiffness: Float64Array): boolean {
    const { variableCount, hessian } = this.programme;
    const { values } = this.matrix;
    let changed = this.factoredWith !== this.regularisation;
    for (let j = 0; j < stiffness.length; j++) {
      const diagonal =
        j < variableCount ? Math.min(hessian[j] + stiffness[j], RIGID) : -Math.min(1 / stiffness[j], RIGID);
      changed ||= diagonal !== values[this.diagonalSlots[j]];
      values[this.diagonalSlots[j]] = diagonal;
    }
    if (changed) this.factoredWith = this.factorStably() ? this.regularisation : NaN;
    return !Number.isNaN(this.factoredWith);
  }

  /** The result is overwritten by the next solve. */
  solve(tolerance: number, maxRefinements: number): Float64Array {
    if (maxRefinements === 0) return this.ldl.solve(this.rhs, this.step);
    return this.ldl.solveRefined(this.rhs, this.step, tolerance, maxRefinements);
  }

  /** A pivot of the wrong sign means that rounding has swamped the regularisation, which then has to grow. */
  private factorStably(): boolean {
    const { ldl } = this;
    let isFactored = false;
    for (const boost of BOOSTS) {
      ldl.regularisation = boost * this.regularisation;
      isFactored = ldl.factor();
      if (isFactored && ldl.replacedPivots === 0) break;
    }
    return isFactored;
  }
}
