import type { Highs } from 'highs';
import { badInput } from '../failure';
import { HighsModel, type ChangedArrays } from './highs-model';
import { onlyOptimum } from './only-optimum';
import type { Optimum, ProgrammeArrays, Solution } from './programme';
import { QuadraticSolver } from './quadratic-solver';

/** Tried in turn when a programme is known to be feasible and the usual regularisation has failed on it. */
const OTHER_REGULARISATIONS = [1e-7, 1e-9, 1e-6, 1e-10];

/** How near a value is to a bound that it lies on, and a dual to zero. */
const TOUCHING = 1e-6;

export interface WarmOptions {
  /**
   * Makes each answer depend only on the present numbers, not on the solves before it, as work split across workers
   * needs. A linear programme then starts cold each time. A quadratic one is always repeatable.
   */
  repeatable?: boolean;
  /**
   * Tries the interior point on a linear programme too. On a large grid it is many times as fast as the simplex method,
   * but where offers tie it shares between them instead of choosing one.
   */
  preferInterior?: boolean;
}

/** Thrown by a programme that was given no HiGHS, and turns out to need it. */
export class HighsNeeded extends Error {}

/** A programme to solve many times, with other costs and bounds. Call `dispose` when it is done with. */
export class WarmProgramme {
  private readonly highs: Highs | null;
  private readonly arrays: ProgrammeArrays;
  private readonly options: WarmOptions;
  private linear: HighsModel | null = null;
  private quadratic: QuadraticSolver | null = null;
  private changes: ChangedArrays = { costs: false, bounds: false, rowBounds: false };
  private latest: Solution | null = null;

  constructor(highs: Highs | null, arrays: ProgrammeArrays, options: WarmOptions = {}) {
    this.highs = highs;
    this.arrays = arrays;
    this.options = options;
    // Every later quadratic solve starts from this one's answer.
    if (options.preferInterior || this.isQuadratic()) this.solve();
  }

  setCost(variable: number, cost: number, quadratic: number = this.arrays.quadratic[variable]): void {
    this.arrays.cost[variable] = cost;
    this.arrays.quadratic[variable] = quadratic;
    this.changes.costs = true;
    this.latest = null;
  }

  setBounds(variable: number, lower: number, upper: number): void {
    if (this.arrays.lower[variable] === lower && this.arrays.upper[variable] === upper) return;
    this.arrays.lower[variable] = lower;
    this.arrays.upper[variable] = upper;
    this.changes.bounds = true;
    this.latest = null;
  }

  setRowBounds(row: number, lower: number, upper: number = lower): void {
    if (this.arrays.rowLower[row] === lower && this.arrays.rowUpper[row] === upper) return;
    this.arrays.rowLower[row] = lower;
    this.arrays.rowUpper[row] = upper;
    this.changes.rowBounds = true;
    this.latest = null;
  }

  setConstant(constant: number): void {
    this.arrays.constant = constant;
    this.latest = null;
  }

  /** The arrays in a solution are its own, and stay as they are. */
  solve(): Solution {
    this.latest ??= settledByBounds(this.arrays) ?? this.solveByBestMethod();
    return this.latest;
  }

  /** Solves with the bounds of each of these rows moved by its shift, and puts them back. */
  solveShifted(rows: number[], shifts: number[]): Solution {
    const lower = rows.map((row) => this.arrays.rowLower[row]);
    const upper = rows.map((row) => this.arrays.rowUpper[row]);
    rows.forEach((row, at) => this.setRowBounds(row, lower[at] + shifts[at], upper[at] + shifts[at]));
    const solution = this.solve();
    rows.forEach((row, at) => this.setRowBounds(row, lower[at], upper[at]));
    return solution;
  }

  /** Whether a row lies on one of its bounds, whatever its dual. */
  isOnBound({ rowValues }: Optimum, row: number): boolean {
    return roomOf(rowValues[row], this.arrays.rowLower[row], this.arrays.rowUpper[row]) < TOUCHING;
  }

  /**
   * Whether the simplex method's basis stays `margin` clear of every bound, which proves that no other duals fit.
   * A free variable at zero may be outside the basis, so it is not counted.
   */
  hasClearBasis({ values, rowValues }: Optimum, margin: number): boolean {
    if (this.quadratic) return false;
    const { lower, upper, rowLower, rowUpper } = this.arrays;
    let clear = 0;
    for (let j = 0; j < values.length; j++)
      if (values[j] !== 0 && roomOf(values[j], lower[j], upper[j]) > margin) clear++;
    for (let row = 0; row < rowValues.length; row++)
      if (roomOf(rowValues[row], rowLower[row], rowUpper[row]) > margin) clear++;
    return clear === rowValues.length;
  }

  /** Whether a variable or a row with room to move lies on a bound with a dual of zero. */
  hasCostlessBound({ values, reducedCosts, rowValues, rowDuals }: Optimum): boolean {
    const { lower, upper, rowLower, rowUpper } = this.arrays;
    const anyOf = (duals: Float64Array, at: Float64Array, least: Float64Array, most: Float64Array): boolean =>
      duals.some(
        (dual, j) =>
          Math.abs(dual) < TOUCHING && least[j] < most[j] && roomOf(at[j], least[j], most[j]) < TOUCHING,
      );
    return anyOf(reducedCosts, values, lower, upper) || anyOf(rowDuals, rowValues, rowLower, rowUpper);
  }

  dispose(): void {
    this.linear?.dispose();
    this.linear = null;
  }

  isQuadratic(): boolean {
    return this.arrays.quadratic.some((value) => value !== 0);
  }

  private solveByBestMethod(): Solution {
    const isQuadratic = this.isQuadratic();
    if (!isQuadratic && !this.options.preferInterior) return this.solveLinear();
    this.quadratic ??= new QuadraticSolver(this.arrays);
    const solution = this.quadratic.solve();
    if (solution.status !== 'not-converged') return solution;
    return isQuadratic ? this.rescue(this.quadratic) : this.solveLinear();
  }

  private solveLinear(): Solution {
    const only = !this.highs && onlyOptimum(this.arrays);
    if (only) return only;
    if (!this.linear) this.linear = this.inHighs(this.arrays);
    else if (this.options.repeatable) this.linear.forget();
    else this.linear.update(this.changes);
    this.changes = { costs: false, bounds: false, rowBounds: false };
    return this.linear.solve();
  }

  /** The interior point has stalled, most often because the programme is only just infeasible. */
  private rescue(quadratic: QuadraticSolver): Solution {
    const costless = { ...this.arrays, cost: new Float64Array(this.arrays.cost.length) };
    if (this.withHighs(costless, (model) => model.solve()).status === 'infeasible')
      return { status: 'infeasible' };
    for (const regularisation of OTHER_REGULARISATIONS) {
      const retried = quadratic.solve(regularisation);
      if (retried.status === 'optimal') return retried;
    }
    return this.withHighs(this.arrays, (model) => model.solveQuadratic());
  }

  private inHighs(arrays: ProgrammeArrays): HighsModel {
    if (!this.highs) throw new HighsNeeded();
    return new HighsModel(this.highs, arrays);
  }

  private withHighs(arrays: ProgrammeArrays, solve: (model: HighsModel) => Solution): Solution {
    const model = this.inHighs(arrays);
    try {
      return solve(model);
    } finally {
      model.dispose();
    }
  }
}

function roomOf(value: number, lower: number, upper: number): number {
  return Math.min(value - lower, upper - value);
}

/** The cases that need no solver, and that the solvers would stumble on. */
function settledByBounds(arrays: ProgrammeArrays): Solution | null {
  const { lower, upper, rowLower, rowUpper, cost, quadratic, constant } = arrays;
  for (let j = 0; j < cost.length; j++) {
    if (!(Math.abs(cost[j]) < Infinity && quadratic[j] >= 0))
      throw badInput({ code: 'programme-cost-invalid' });
  }
  if (boundsCross(lower, upper) || boundsCross(rowLower, rowUpper)) return { status: 'infeasible' };
  if (cost.length > 0) return null;
  if (rowLower.some((least, row) => least > 0 || rowUpper[row] < 0)) return { status: 'infeasible' };
  const [values, zeros] = [new Float64Array(0), new Float64Array(rowLower.length)];
  return {
    status: 'optimal',
    objective: constant,
    values,
    reducedCosts: values,
    rowValues: zeros,
    rowDuals: zeros,
  };
}

function boundsCross(lower: Float64Array, upper: Float64Array): boolean {
  for (let j = 0; j < lower.length; j++) {
    if (lower[j] <= upper[j]) continue;
    if (lower[j] > upper[j]) return true;
    throw badInput({ code: 'programme-limit-invalid' });
  }
  return false;
}
