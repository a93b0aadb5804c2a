import type { NonlinearProgramme } from './nonlinear-programme';
import { SparseLdl } from './sparse-ldl';
import { SparseBuilder, type Assembly } from './sparse-matrix';

/** Keep the pivots away from zero without moving the solution. */
const LEAST_PRIMAL_SHIFT = 1e-8;
const DUAL_SHIFT = 1e-11;
const LARGEST_SHIFT = 1e12;
const WORST_RESIDUAL = 1e-4;

/**
 * The Newton system  [H + D  Jᵀ; J  −E]  of an interior point method. Where H curves the wrong way, a multiple
 * of the identity is added until the pivots show that the step leads to a minimum.
 */
export class NonlinearKkt {
  readonly hessian: Float64Array;
  readonly jacobian: Float64Array;
  /** D for the variables, then −E for the constraints. */
  readonly diagonal: Float64Array;
  /** What the last `solve` had to add. */
  shift = 0;
  private lastNeededShift = 0;
  private readonly programme: NonlinearProgramme;
  private readonly assembly: Assembly;
  private readonly ldl: SparseLdl;
  /** For each entry of H and then J, its place in the matrix, or −1 if it touches a fixed variable. */
  private readonly places: Int32Array;

  constructor(programme: NonlinearProgramme) {
    const { lower, upper, hessian, jacobian, constraintCount, order } = programme;
    const size = lower.length + constraintCount;
    const builder = new SparseBuilder();
    const isFixed = (at: number): boolean => at < lower.length && lower[at] === upper[at];
    const add = (row: number, column: number): number =>
      isFixed(row) || isFixed(column) ? -1 : builder.add(Math.min(row, column), Math.max(row, column));
    for (let at = 0; at < size; at++) builder.add(at, at);
    const entries = new Int32Array(hessian.rows.length + jacobian.rows.length);
    hessian.rows.forEach((row, at) => (entries[at] = add(row, hessian.columns[at])));
    jacobian.rows.forEach(
      (row, at) => (entries[hessian.rows.length + at] = add(lower.length + row, jacobian.columns[at])),
    );

    this.programme = programme;
    this.assembly = builder.assemble(size);
    this.places = entries.map((entry) => (entry < 0 ? -1 : this.assembly.slots[entry]));
    this.ldl = new SparseLdl(this.assembly.matrix, { order });
    this.hessian = new Float64Array(hessian.rows.length);
    this.jacobian = new Float64Array(jacobian.rows.length);
    this.diagonal = new Float64Array(size);
  }

  /** Factors and solves. False if no shift helps. */
  solve(rhs: Float64Array, step: Float64Array, leastShift: number): boolean {
    for (this.shift = leastShift; this.shift < LARGEST_SHIFT; this.shift = this.nextShift()) {
      this.fill();
      if (!this.ldl.factor() || this.ldl.negativePivots !== this.programme.constraintCount) continue;
      this.solveAgain(rhs, step);
      if (!(this.ldl.residual < WORST_RESIDUAL)) continue;
      if (this.shift > 0) this.lastNeededShift = this.shift;
      return true;
    }
    return false;
  }

  /** With the factors that are there. */
  solveAgain(rhs: Float64Array, step: Float64Array): void {
    this.ldl.solveRefined(rhs, step, 1e-10, 5);
  }

  private nextShift(): number {
    if (this.shift > 0) return this.shift * (this.lastNeededShift > 0 ? 8 : 100);
    return this.lastNeededShift > 0 ? Math.max(LEAST_PRIMAL_SHIFT, this.lastNeededShift / 3) : 1e-4;
  }

  private fill(): void {
    const { hessian, jacobian, diagonal, places } = this;
    const { slots } = this.assembly;
    const { values } = this.assembly.matrix;
    const variableCount = this.programme.lower.length;
    values.fill(0);
    for (let at = 0; at < diagonal.length; at++)
      values[slots[at]] = diagonal[at] + (at < variableCount ? this.shift + LEAST_PRIMAL_SHIFT : -DUAL_SHIFT);
    for (let at = 0; at < hessian.length; at++) if (places[at] >= 0) values[places[at]] += hessian[at];
    for (let at = 0, entry = hessian.length; at < jacobian.length; at++, entry++)
      if (places[entry] >= 0) values[places[entry]] += jacobian[at];
  }
}
