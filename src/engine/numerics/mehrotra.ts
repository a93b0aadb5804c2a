import type { QuadraticKkt } from './quadratic-kkt';
import type { Iterate, ScaledProgramme, Sides } from './scaled-programme';
import { maxNorm } from './sparse-matrix';

const STEP_TO_BOUNDARY = 0.995;
/** A proof of infeasibility covers every point up to this many times as large as the present one. */
const HORIZON = 1e5;

/**
 * Mehrotra's predictor-corrector interior point (1992), one step at a time.
 * Each bound reads sign·(z − limit) = slack ≥ 0, and has a dual ≥ 0; the steps drive slack·dual to zero.
 */
export class Mehrotra {
  readonly point: Iterate;
  /** The mean of slack·dual. */
  gap = 0;
  /** The largest violations of the constraints and of stationarity, relative to the point's size. */
  primalError = Infinity;
  dualError = Infinity;

  private readonly programme: ScaledProgramme;
  private readonly kkt: QuadraticKkt;
  private readonly entry: Int32Array;
  private readonly sign: Float64Array;
  private readonly limit: Float64Array;
  private readonly slack: Float64Array;
  private readonly dual: Float64Array;
  private readonly slackStep: Float64Array;
  private readonly dualStep: Float64Array;
  private readonly target: Float64Array;
  private readonly gradient: Float64Array;
  private readonly imbalance: Float64Array;
  private readonly stiffness: Float64Array;
  private readonly force: Float64Array;
  private readonly step: Iterate;

  constructor(programme: ScaledProgramme, kkt: QuadraticKkt) {
    const { lower, upper, matrix } = programme;
    const entries: number[] = [];
    const signs: number[] = [];
    for (let j = 0; j < lower.length; j++) {
      if (lower[j] === upper[j]) continue;
      if (lower[j] > -Infinity) signs[entries.push(j) - 1] = 1;
      if (upper[j] < Infinity) signs[entries.push(j) - 1] = -1;
    }
    this.programme = programme;
    this.kkt = kkt;
    this.entry = new Int32Array(entries);
    this.sign = new Float64Array(signs);
    this.limit = this.sign.map((sign, k) => (sign > 0 ? lower : upper)[entries[k]]);
    this.slack = new Float64Array(entries.length);
    this.dual = new Float64Array(entries.length);
    this.slackStep = new Float64Array(entries.length);
    this.dualStep = new Float64Array(entries.length);
    this.target = new Float64Array(entries.length);
    this.gradient = new Float64Array(lower.length);
    this.stiffness = new Float64Array(lower.length);
    this.force = new Float64Array(lower.length);
    this.imbalance = new Float64Array(matrix.rowCount);
    this.point = { z: new Float64Array(lower.length), y: new Float64Array(matrix.rowCount) };
    this.step = { z: new Float64Array(lower.length), y: new Float64Array(matrix.rowCount) };
  }

  /** Meets the equations with each bounded entry on a spring, and then steps back from every bound. */
  start(): boolean {
    const { entry, sign, limit, slack, dual, point, gradient, stiffness } = this;
    const { lower, upper } = this.programme;
    for (let j = 0; j < lower.length; j++) {
      const margin = Math.min(1, (upper[j] - lower[j]) / 2);
      point.z[j] = Math.min(Math.max(0, lower[j] + margin), upper[j] - margin);
      stiffness[j] =
        lower[j] === upper[j] ? Infinity : lower[j] > -Infinity || upper[j] < Infinity ? 1 / margin : 0;
    }
    if (!this.kkt.factor(stiffness)) return false;
    this.programme.imbalanceAt(point, this.imbalance);
    this.solveForStep(0);
    for (let j = 0; j < lower.length; j++) point.z[j] += this.step.z[j];

    this.programme.gradientAt(point, gradient);
    let violation = 0;
    for (let k = 0; k < entry.length; k++) {
      slack[k] = sign[k] * (point.z[entry[k]] - limit[k]);
      violation = Math.max(violation, -slack[k]);
    }
    const least = Math.max(1, violation);
    for (let k = 0; k < entry.length; k++) {
      slack[k] = Math.max(slack[k], least);
      dual[k] = (least * Math.max(1, sign[k] * gradient[entry[k]])) / slack[k];
    }
    this.measure();
    return true;
  }

  /** False if the equations could not be solved. */
  advance(): boolean {
    const { entry, slack, dual, slackStep, dualStep, target, stiffness, point, step } = this;
    for (let j = 0; j < stiffness.length; j++) if (stiffness[j] < Infinity) stiffness[j] = 0;
    for (let k = 0; k < entry.length; k++) stiffness[entry[k]] += dual[k] / slack[k];
    if (!this.kkt.factor(stiffness)) return false;

    target.fill(0);
    const reach = Math.min(1, this.aimAtTarget(0));
    let predictedGap = 0;
    for (let k = 0; k < entry.length; k++) {
      predictedGap += ((slack[k] + reach * slackStep[k]) * (dual[k] + reach * dualStep[k])) / entry.length;
    }
    const centre = this.gap * (predictedGap / this.gap) ** 3;
    // After a short predictor its second-order term is a poor guide, and can make the steps cycle.
    const trust = reach < 0.1 ? reach : 1;
    for (let k = 0; k < entry.length; k++) target[k] = centre - trust * slackStep[k] * dualStep[k];

    const length = Math.min(1, STEP_TO_BOUNDARY * this.aimAtTarget(this.gap < 1e-3 ? 3 : 0));
    addMultiple(point.z, length, step.z);
    addMultiple(point.y, length, step.y);
    addMultiple(slack, length, slackStep);
    addMultiple(dual, length, dualStep);
    this.measure();
    return Number.isFinite(this.gap + this.primalError + this.dualError);
  }

  /**
   * Farkas's test. Any z that meets the equations has y·(s − A·x) = 0, so there is none if that sum is positive
   * throughout the bounds. The duals of an infeasible programme grow towards such a y.
   */
  provesInfeasible(): boolean {
    const { lower, upper, cost, hessian, variableCount } = this.programme;
    const { z, y } = this.point;
    const horizon = HORIZON * (1 + maxNorm(z));
    let least = 0;
    for (let j = 0; j < z.length; j++) {
      const weight = this.gradient[j] - (j < variableCount ? cost[j] + hessian[j] * z[j] : 0);
      least += weight * (weight > 0 ? Math.max(lower[j], -horizon) : Math.min(upper[j], horizon));
    }
    return least > 1e-6 * (1 + maxNorm(y));
  }

  /** The bounds that look as if they bind. */
  likelySides(): Sides {
    const { entry, sign, slack, dual } = this;
    const sides = new Int8Array(this.stiffness.length);
    for (let k = 0; k < entry.length; k++) {
      if (dual[k] > slack[k] && (sides[entry[k]] === 0 || dual[k] > dual[k - 1])) sides[entry[k]] = sign[k];
    }
    return sides;
  }

  private measure(): void {
    const { entry, sign, limit, slack, dual, point, force, stiffness } = this;
    force.set(this.programme.gradientAt(point, this.gradient));
    let primalError = maxNorm(this.programme.imbalanceAt(point, this.imbalance));
    this.gap = 0;
    for (let k = 0; k < entry.length; k++) {
      const miss = sign[k] * (point.z[entry[k]] - limit[k]) - slack[k];
      primalError = Math.max(primalError, Math.abs(miss) / (1 + slack[k]));
      force[entry[k]] -= sign[k] * dual[k];
      this.gap += (slack[k] * dual[k]) / entry.length;
    }
    for (let j = 0; j < force.length; j++) if (stiffness[j] === Infinity) force[j] = 0;
    this.primalError = primalError / (1 + maxNorm(point.z));
    this.dualError = maxNorm(force) / (1 + maxNorm(point.y));
  }

  /** The Newton step towards slack·dual = target. Returns how far it can go before a slack or a dual reaches zero. */
  private aimAtTarget(refinements: number): number {
    const { entry, sign, limit, slack, dual, slackStep, dualStep, target, force, gradient, point, step } =
      this;
    for (let j = 0; j < force.length; j++) force[j] = -gradient[j];
    for (let k = 0; k < entry.length; k++) {
      slackStep[k] = sign[k] * (point.z[entry[k]] - limit[k]) - slack[k];
      force[entry[k]] += (sign[k] * (target[k] - dual[k] * slackStep[k])) / slack[k];
    }
    this.solveForStep(refinements);
    let fastest = 0;
    for (let k = 0; k < entry.length; k++) {
      slackStep[k] += sign[k] * step.z[entry[k]];
      dualStep[k] = (target[k] - dual[k] * slackStep[k]) / slack[k] - dual[k];
      fastest = Math.max(fastest, -slackStep[k] / slack[k], -dualStep[k] / dual[k]);
    }
    return 1 / fastest;
  }

  private solveForStep(refinements: number): void {
    const { force, stiffness, imbalance, step } = this;
    const { variableCount } = this.programme;
    const { rhs } = this.kkt;
    for (let j = 0; j < variableCount; j++) rhs[j] = stiffness[j] === Infinity ? 0 : force[j];
    for (let j = variableCount; j < rhs.length; j++) {
      rhs[j] = stiffness[j] === 0 ? 0 : force[j] / stiffness[j] - imbalance[j - variableCount];
    }
    const solution = this.kkt.solve(1e-11, refinements);
    for (let j = 0; j < variableCount; j++) step.z[j] = stiffness[j] === Infinity ? 0 : solution[j];
    for (let j = variableCount; j < rhs.length; j++) {
      const row = j - variableCount;
      step.y[row] = stiffness[j] === 0 ? 0 : -solution[j];
      // A row without bounds simply follows its sum.
      step.z[j] = stiffness[j] === 0 ? imbalance[row] : (force[j] + solution[j]) / stiffness[j];
    }
  }
}

function addMultiple(sum: Float64Array, times: number, addend: Float64Array): void {
  for (let i = 0; i < sum.length; i++) sum[i] += times * addend[i];
}
