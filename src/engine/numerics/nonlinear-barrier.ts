import { NonlinearKkt } from './nonlinear-kkt';
import type { NonlinearProgramme } from './nonlinear-programme';

/** A bound's multiplier stays within this factor of μ / distance. */
const MULTIPLIER_SPREAD = 1e10;

/**
 * The iterate of a primal-dual barrier method, and its Newton step. Each inequality is c(x) + s = 0 with a
 * slack s > 0, and the slacks follow the variables in `point`, so that one list of bounds serves for both.
 */
export class Barrier {
  /** The weight of the logarithmic barrier. */
  mu: number;
  readonly point: Float64Array;
  readonly multipliers: Float64Array;
  readonly kkt: NonlinearKkt;
  objective = 0;
  /** c(x) + s, and its 1-norm. */
  readonly residuals: Float64Array;
  infeasibility = 0;

  private readonly programme: NonlinearProgramme;
  private readonly variableCount: number;
  /** Bound k keeps sides[k]·(point[bounded[k]] − limits[k]) above zero. */
  private readonly bounded: Int32Array;
  private readonly sides: Int8Array;
  private readonly limits: Float64Array;
  private readonly boundDuals: Float64Array;
  private readonly origin: Float64Array;
  private readonly direction: Float64Array;
  private readonly gradient: Float64Array;
  /** The slopes of the Lagrangian, leaving out the bounds. */
  private readonly slopes: Float64Array;
  private readonly rhs: Float64Array;
  private readonly step: Float64Array;
  private readonly work: Float64Array;

  /** `margin` is how far inside its bounds the start is moved. */
  constructor(programme: NonlinearProgramme, start: Float64Array, mu: number, margin: number) {
    const { lower, upper, constraintCount, equationCount } = programme;
    const variableCount = (this.variableCount = lower.length);
    const size = variableCount + constraintCount - equationCount;
    const vector = (length: number): Float64Array => new Float64Array(length);
    this.programme = programme;
    this.mu = mu;
    this.kkt = new NonlinearKkt(programme);
    [this.point, this.origin, this.direction, this.slopes, this.work] = [size, size, size, size, size].map(
      vector,
    );
    [this.multipliers, this.residuals] = [constraintCount, constraintCount].map(vector);
    [this.rhs, this.step] = [0, 0].map(() => vector(variableCount + constraintCount));
    this.gradient = vector(variableCount);

    const bounds: [at: number, side: number, limit: number][] = [];
    for (let at = 0; at < variableCount; at++) {
      const inset = margin * Math.min(1, upper[at] - lower[at]);
      this.point[at] = Math.min(Math.max(start[at], lower[at] + inset), upper[at] - inset);
      if (inset > 0 && lower[at] > -Infinity) bounds.push([at, 1, lower[at]]);
      if (inset > 0 && upper[at] < Infinity) bounds.push([at, -1, upper[at]]);
    }
    programme.evaluate(this.point, this.residuals);
    for (let at = variableCount; at < size; at++) {
      this.point[at] = Math.max(margin, Math.abs(this.residuals[this.rowOf(at)]));
      bounds.push([at, 1, 0]);
    }
    this.bounded = new Int32Array(bounds.map((bound) => bound[0]));
    this.sides = new Int8Array(bounds.map((bound) => bound[1]));
    this.limits = new Float64Array(bounds.map((bound) => bound[2]));
    this.boundDuals = this.limits.map((_, k) => mu / this.distance(k));
    this.copySlackDuals();
    this.evaluate();
  }

  /** The objective less μ·Σ log(distance to each bound). */
  merit(): number {
    let logs = 0;
    for (let k = 0; k < this.bounded.length; k++) logs += Math.log(this.distance(k));
    return this.objective - this.mu * logs;
  }

  /** Brings the slopes up to date, and returns how far the point is from being stationary. */
  differentiate(): number {
    const { programme, slopes, multipliers, work, variableCount } = this;
    const { rows, columns } = programme.jacobian;
    const { jacobian } = this.kkt;
    programme.differentiate(this.point, this.gradient, jacobian);
    slopes.set(this.gradient);
    for (let at = 0; at < jacobian.length; at++) slopes[columns[at]] += jacobian[at] * multipliers[rows[at]];
    for (let at = variableCount; at < slopes.length; at++) slopes[at] = multipliers[this.rowOf(at)];
    work.set(slopes);
    for (let k = 0; k < this.bounded.length; k++) work[this.bounded[k]] -= this.sides[k] * this.boundDuals[k];
    let largest = 0;
    for (let at = 0; at < variableCount; at++) {
      if (programme.lower[at] < programme.upper[at]) largest = Math.max(largest, Math.abs(work[at]));
    }
    return largest;
  }

  /** The largest difference between distance·multiplier and `target`. */
  complementarity(target: number): number {
    let largest = 0;
    for (let k = 0; k < this.bounded.length; k++)
      largest = Math.max(largest, Math.abs(this.distance(k) * this.boundDuals[k] - target));
    return largest;
  }

  /** Finds the Newton step from the present point. Returns the merit's slope along it, or null if there is none. */
  findStep(leastShift: number): number | null {
    const { programme, kkt, rhs, variableCount, mu } = this;
    programme.curvature(this.point, this.multipliers, kkt.hessian);
    this.origin.set(this.point);
    kkt.diagonal.fill(0);
    for (let at = 0; at < variableCount; at++)
      rhs[at] = programme.lower[at] < programme.upper[at] ? -this.slopes[at] : 0;
    for (let row = 0; row < this.residuals.length; row++) rhs[variableCount + row] = -this.residuals[row];
    for (let k = 0; k < this.bounded.length; k++) {
      const at = this.bounded[k];
      const distance = this.distance(k);
      const dual = this.boundDuals[k];
      if (at < variableCount) {
        kkt.diagonal[at] += dual / distance;
        rhs[at] += (this.sides[k] * mu) / distance;
      } else {
        kkt.diagonal[variableCount + this.rowOf(at)] = -distance / dual;
        rhs[variableCount + this.rowOf(at)] += distance - mu / dual;
      }
    }
    if (!kkt.solve(rhs, this.step, leastShift)) return null;
    this.takeDirection();
    let slope = 0;
    for (let at = 0; at < variableCount; at++) slope += this.gradient[at] * this.direction[at];
    for (let k = 0; k < this.bounded.length; k++) slope -= (mu * this.approach(k)) / this.distance(k);
    return slope;
  }

  /** The longest share of the step that keeps clear of the bounds. */
  longestShare(): number {
    const keep = Math.max(0.99, 1 - this.mu);
    let share = 1;
    for (let k = 0; k < this.bounded.length; k++) {
      const room = keep * this.distance(k, this.origin);
      if (share * this.approach(k) < -room) share = -room / this.approach(k);
    }
    return share;
  }

  tryShare(share: number): void {
    const { point, origin, direction } = this;
    for (let at = 0; at < point.length; at++) point[at] = origin[at] + share * direction[at];
    this.evaluate();
  }

  /** Moves the multipliers to go with the point last tried. */
  accept(share: number): void {
    const { boundDuals, mu, multipliers } = this;
    const keep = Math.max(0.99, 1 - mu);
    const change = (k: number): number =>
      (mu - boundDuals[k] * this.approach(k)) / this.distance(k, this.origin) - boundDuals[k];
    let dualShare = 1;
    for (let k = 0; k < boundDuals.length; k++) {
      if (dualShare * change(k) < -keep * boundDuals[k]) dualShare = (-keep * boundDuals[k]) / change(k);
    }
    for (let k = 0; k < boundDuals.length; k++) {
      const central = mu / this.distance(k);
      const moved = boundDuals[k] + dualShare * change(k);
      boundDuals[k] = Math.min(Math.max(moved, central / MULTIPLIER_SPREAD), central * MULTIPLIER_SPREAD);
    }
    for (let row = 0; row < this.programme.equationCount; row++)
      multipliers[row] += share * this.step[this.variableCount + row];
    this.copySlackDuals();
  }

  private takeDirection(): void {
    const { direction, step, variableCount, origin, multipliers } = this;
    direction.set(step.subarray(0, variableCount));
    for (let at = variableCount; at < direction.length; at++) {
      const row = this.rowOf(at);
      direction[at] = (this.mu - origin[at] * step[variableCount + row]) / multipliers[row] - origin[at];
    }
  }

  private evaluate(): void {
    const { point, residuals } = this;
    this.objective = this.programme.evaluate(point, residuals);
    for (let at = this.variableCount; at < point.length; at++) {
      const row = this.rowOf(at);
      // A limit with room to spare gets all of it as slack, so that its curvature does not count as an error.
      if (-residuals[row] > 0.5 * point[at]) point[at] = -residuals[row];
      residuals[row] += point[at];
    }
    this.infeasibility = 0;
    for (let row = 0; row < residuals.length; row++) this.infeasibility += Math.abs(residuals[row]);
  }

  private copySlackDuals(): void {
    const { equationCount, constraintCount } = this.programme;
    const firstSlack = this.boundDuals.length - (constraintCount - equationCount);
    this.multipliers.set(this.boundDuals.subarray(firstSlack), equationCount);
  }

  private rowOf(slack: number): number {
    return slack - this.variableCount + this.programme.equationCount;
  }

  private distance(k: number, point: Float64Array = this.point): number {
    return this.sides[k] * (point[this.bounded[k]] - this.limits[k]);
  }

  /** The rate at which the step changes the distance to bound k. */
  private approach(k: number): number {
    return this.sides[k] * this.direction[this.bounded[k]];
  }
}
