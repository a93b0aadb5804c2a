import { SparseLu } from '../../numerics/sparse-lu';
import { SparseBuilder, type Assembly } from '../../numerics/sparse-matrix';
import type { AcGrid } from './admittance';
import { Flows } from './flows';

const TOLERANCE_PU = 1e-10;
/** Rounding keeps a grid with very short lines from getting closer than this. */
const LOOSE_TOLERANCE_PU = 1e-7;
const MAX_ITERATIONS = 30;
const MAX_HALVINGS = 6;
/** No step turns a branch's angle by more radians than this, or changes a voltage by a larger share. */
const LONGEST_STEP = 0.7;

function jacobianPattern({ grid, endUnknowns }: Flows): Assembly {
  const builder = new SparseBuilder();
  for (let end = 0; end < grid.endBus.length; end++) {
    for (let at = 0; at < 8; at++)
      builder.add(2 * grid.endBus[end] + (at >> 2), endUnknowns[4 * end + (at & 3)]);
  }
  for (let row = 0; row < 2 * grid.busCount; row++) {
    builder.add(row, row);
    builder.add(row, row | 1);
  }
  return builder.assemble(2 * grid.busCount);
}

/**
 * Newton-Raphson in polar form on one island. Every bus keeps both of its rows in the Jacobian, and a held
 * angle or magnitude gets a row of the identity, so buses can change kind without a new ordering.
 */
export class Newton {
  readonly grid: AcGrid;
  readonly flows: Flows;
  readonly voltages: Float64Array;
  /** What each bus is to put into the grid, per unit. */
  readonly injection: Float64Array;
  /** 1 for an angle or magnitude that is held, which frees the bus's P or Q. */
  readonly held: Uint8Array;
  /** The injection less what flows, where that is an equation. */
  readonly mismatch: Float64Array;
  iterations = 0;
  private largestMismatch = 0;
  private readonly jacobian: Assembly;
  private readonly lu: SparseLu;
  private readonly step: Float64Array;

  constructor(grid: AcGrid) {
    const size = 2 * grid.busCount;
    this.grid = grid;
    this.flows = new Flows(grid);
    this.voltages = new Float64Array(size);
    this.injection = new Float64Array(size);
    this.held = new Uint8Array(size);
    this.mismatch = new Float64Array(size);
    this.step = new Float64Array(size);
    this.jacobian = jacobianPattern(this.flows);
    this.lu = new SparseLu(this.jacobian.matrix);
  }

  /** From the present voltages. False if it does not converge. */
  solve(maxIterations: number = MAX_ITERATIONS): boolean {
    let error = this.measure();
    for (let count = 0; count < maxIterations && !(this.largestMismatch < TOLERANCE_PU); count++) {
      if (!this.linearise()) return false;
      this.iterations++;
      this.lu.solve(this.mismatch, this.step);
      const before = error;
      error = this.move(before);
      if (!(error < before)) break;
    }
    return this.largestMismatch < LOOSE_TOLERANCE_PU;
  }

  /** Brings the flows and the mismatch up to date, and returns the sum of squared mismatches. */
  measure(): number {
    const { mismatch, injection, held, flows } = this;
    flows.evaluate(this.voltages);
    let sum = 0;
    let largest = 0;
    for (let row = 0; row < mismatch.length; row++) {
      mismatch[row] = held[row] ? 0 : injection[row] - flows.busPower[row];
      sum += mismatch[row] * mismatch[row];
      largest = Math.max(largest, Math.abs(mismatch[row]));
    }
    this.largestMismatch = largest;
    return sum;
  }

  /** Factors the Jacobian at the voltages last measured. False if it is singular. */
  linearise(): boolean {
    const { held, voltages, flows } = this;
    const { endBus, gShunt, bShunt } = this.grid;
    const { endSlopes, endUnknowns } = flows;
    const { slots } = this.jacobian;
    const { values } = this.jacobian.matrix;
    flows.differentiate(voltages);
    values.fill(0);
    for (let at = 0; at < endSlopes.length; at++) {
      const end = at >> 3;
      if (!held[2 * endBus[end] + ((at >> 2) & 1)] && !held[endUnknowns[4 * end + (at & 3)]])
        values[slots[at]] += endSlopes[at];
    }
    for (let row = 0, at = endSlopes.length; row < held.length; row++, at += 2) {
      if (held[row]) values[slots[at]] = 1;
      else if (!held[row | 1])
        values[slots[at + 1]] += 2 * voltages[row | 1] * (row & 1 ? -bShunt[row >> 1] : gShunt[row >> 1]);
    }
    return this.lu.factor();
  }

  /** J⁻ᵀ·slopes, in place: from a quantity's slopes against the voltages to its slopes against the injections. */
  perInjection(slopes: Float64Array): Float64Array {
    return this.lu.solveTransposed(this.withoutHeld(slopes), slopes);
  }

  /** J⁻¹·change, in place: how the voltages answer a change in the injections. */
  response(change: Float64Array): Float64Array {
    return this.lu.solve(this.withoutHeld(change), change);
  }

  private withoutHeld(vector: Float64Array): Float64Array {
    for (let row = 0; row < vector.length; row++) if (this.held[row]) vector[row] = 0;
    return vector;
  }

  /** Takes as much of the step as lowers the error, and returns the new error. */
  private move(before: number): number {
    const { step, voltages } = this;
    const { endBus } = this.grid;
    let longest = LONGEST_STEP;
    for (let end = 0; end < endBus.length; end++) {
      const near = 2 * endBus[end];
      longest = Math.max(
        longest,
        step[near] - step[2 * endBus[end ^ 1]],
        Math.abs(step[near + 1]) / voltages[near + 1],
      );
    }
    let share = LONGEST_STEP / longest;
    for (let halvings = 0; ; halvings++) {
      for (let row = 0; row < step.length; row++) voltages[row] += share * step[row];
      const error = this.measure();
      if (error < before || halvings === MAX_HALVINGS) return error;
      share = -Math.abs(share) / 2;
    }
  }
}
