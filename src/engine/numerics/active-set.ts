import type { QuadraticKkt } from './quadratic-kkt';
import type { Iterate, ScaledProgramme, Sides } from './scaled-programme';
import { maxNorm } from './sparse-matrix';

const TOLERANCE = 1e-10;

export interface Vertex {
  point: Iterate;
  sides: Sides;
}

/**
 * Solves a quadratic programme exactly from a good guess at which bounds bind, by the primal-dual active-set method
 * (Hintermüller, Ito and Kunisch, 2002). It may cycle, so it gives up after a few rounds.
 */
export class ActiveSet {
  private readonly programme: ScaledProgramme;
  private readonly kkt: QuadraticKkt;
  private readonly stiffness: Float64Array;
  private readonly gradient: Float64Array;
  private readonly startGradient: Float64Array;
  private readonly imbalance: Float64Array;

  constructor(programme: ScaledProgramme, kkt: QuadraticKkt) {
    this.programme = programme;
    this.kkt = kkt;
    this.stiffness = new Float64Array(programme.lower.length);
    this.gradient = new Float64Array(programme.lower.length);
    this.startGradient = new Float64Array(programme.lower.length);
    this.imbalance = new Float64Array(programme.matrix.rowCount);
  }

  /** Returns a point only if it meets every condition of optimality. */
  solveFrom(guess: Vertex, maxRounds: number): Vertex | null {
    const { lower, upper } = this.programme;
    const sides = guess.sides.slice();
    for (let j = 0; j < sides.length; j++) {
      if (lower[j] === upper[j]) sides[j] = 1;
      else if (!Number.isFinite(sides[j] > 0 ? lower[j] : upper[j])) sides[j] = 0;
    }
    const vertex = { point: { z: guess.point.z.slice(), y: guess.point.y.slice() }, sides };
    for (let round = 0; round < maxRounds; round++) {
      const error = this.solveWithSidesHeld(vertex);
      if (Number.isNaN(error)) return null;
      if (error <= TOLERANCE) {
        if (this.switchEveryWrongSide(vertex) === 0) return vertex;
      } else if (!this.switchFirstSideMet(guess.point, vertex)) return null;
      vertex.point.z.set(guess.point.z);
      vertex.point.y.set(guess.point.y);
    }
    return null;
  }

  /** Moves the point, and returns how far it then is from meeting the equations. */
  private solveWithSidesHeld(vertex: Vertex): number {
    const { lower, upper, variableCount } = this.programme;
    const { sides, point } = vertex;
    for (let j = 0; j < sides.length; j++) {
      this.stiffness[j] = sides[j] === 0 ? 0 : Infinity;
      if (sides[j] !== 0) point.z[j] = sides[j] > 0 ? lower[j] : upper[j];
      else if (j >= variableCount) point.y[j - variableCount] = 0;
    }
    if (!this.kkt.factor(this.stiffness)) return NaN;
    const scale = 1 + Math.max(maxNorm(point.z), maxNorm(point.y)) / 100;
    const startError = this.measure(vertex);
    const step = this.kkt.solve(1e-13 / (startError || 1), 12);
    for (let j = 0; j < variableCount; j++) if (sides[j] === 0) point.z[j] += step[j];
    for (let j = variableCount; j < sides.length; j++)
      if (sides[j] !== 0) point.y[j - variableCount] -= step[j];
    return this.measure(vertex) / scale;
  }

  /** Puts the equations' residuals on the right-hand side, and lets each free row follow its sum. */
  private measure({ point, sides }: Vertex): number {
    const { programme, gradient, imbalance } = this;
    const { variableCount } = programme;
    const { rhs } = this.kkt;
    programme.gradientAt(point, gradient);
    programme.imbalanceAt(point, imbalance);
    for (let j = 0; j < variableCount; j++) rhs[j] = sides[j] === 0 ? -gradient[j] : 0;
    for (let j = variableCount; j < sides.length; j++) {
      rhs[j] = sides[j] === 0 ? 0 : -imbalance[j - variableCount];
      if (sides[j] === 0) point.z[j] += imbalance[j - variableCount];
    }
    return maxNorm(rhs);
  }

  private switchEveryWrongSide({ point, sides }: Vertex): number {
    const { lower, upper } = this.programme;
    let switched = 0;
    for (let j = 0; j < sides.length; j++) {
      if (lower[j] === upper[j]) continue;
      const side = sides[j];
      if (side * this.gradient[j] < -TOLERANCE) sides[j] = 0;
      else if (point.z[j] < lower[j] - TOLERANCE) sides[j] = 1;
      else if (point.z[j] > upper[j] + TOLERANCE) sides[j] = -1;
      if (sides[j] !== side) switched++;
    }
    return switched;
  }

  /** With too many or too few bounds held there is no solution, and the step is a ray: a ratio test follows it. */
  private switchFirstSideMet(start: Iterate, { point, sides }: Vertex): boolean {
    const { lower, upper } = this.programme;
    const startGradient = this.programme.gradientAt(start, this.startGradient);
    let first = { entry: -1, side: 0, ratio: Infinity };
    for (let j = 0; j < sides.length; j++) {
      if (lower[j] === upper[j]) continue;
      const move = point.z[j] - start.z[j];
      const room = sides[j]
        ? sides[j] * startGradient[j]
        : move > 0
          ? upper[j] - start.z[j]
          : start.z[j] - lower[j];
      const speed = sides[j] ? sides[j] * (startGradient[j] - this.gradient[j]) : Math.abs(move);
      const ratio = Math.max(room, TOLERANCE) / speed;
      if (speed > 1e3 * TOLERANCE && ratio < first.ratio)
        first = { entry: j, side: sides[j] ? 0 : -Math.sign(move), ratio };
    }
    if (first.entry >= 0) sides[first.entry] = first.side;
    return first.entry >= 0;
  }
}
