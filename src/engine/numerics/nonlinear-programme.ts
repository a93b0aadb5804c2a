/** Where the entries of a sparse matrix lie. Entries at one place add up. */
export interface Pattern {
  rows: number[];
  columns: number[];
}

/**
 * Minimise f(x) with lower ≤ x ≤ upper, where the first `equationCount` constraints are c(x) = 0 and the rest
 * are c(x) ≤ 0. Scale it so that the variables and the slopes of f are near 1.
 */
export interface NonlinearProgramme {
  /** ±Infinity for no bound. Equal bounds fix a variable. */
  lower: Float64Array;
  upper: Float64Array;
  equationCount: number;
  constraintCount: number;
  jacobian: Pattern;
  /** Each off-diagonal entry once, in either triangle. */
  hessian: Pattern;
  /**
   * The order of elimination, with constraint i numbered after the variables. There is no pivoting, so each
   * equation should come after a variable that it depends on strongly.
   */
  order: Int32Array;
  /** Fills in c(x) and returns f(x). */
  evaluate(x: Float64Array, constraints: Float64Array): number;
  /** At the x last evaluated: the slopes of f, and those of c in the order of `jacobian`. */
  differentiate(x: Float64Array, gradient: Float64Array, jacobian: Float64Array): void;
  /** At the x last differentiated: the second derivatives of f + Σ multiplier·c, in the order of `hessian`. */
  curvature(x: Float64Array, multipliers: Float64Array, hessian: Float64Array): void;
}

export interface NonlinearIterate {
  x: Float64Array;
  /** The rate at which the objective rises with a constant added to each constraint. */
  multipliers: Float64Array;
  objective: number;
  /** The largest violation of a constraint. */
  violation: number;
}
