import type { AcGrid } from './admittance';

/** Among an end's four unknowns (θ_near, V_near, θ_far, V_far), the pairs of a symmetric matrix's triangle. */
export const END_PAIRS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [2, 0],
  [2, 1],
  [2, 2],
  [3, 0],
  [3, 1],
  [3, 2],
  [3, 3],
] as const;

/**
 * The power equations and their derivatives. Voltages hold bus i's angle at 2i and its magnitude at 2i + 1;
 * powers hold P at the even place and Q at the odd one. With θ = θ_near − θ_far, the power entering an end is
 *
 *     P =  gSelf·V_near² + a      a = V_near·V_far·(gMutual·cos θ + bMutual·sin θ)
 *     Q = −bSelf·V_near² + c      c = V_near·V_far·(gMutual·sin θ − bMutual·cos θ)
 */
export class Flows {
  readonly grid: AcGrid;
  readonly endPower: Float64Array;
  /** What leaves each bus through its branches and its shunt. */
  readonly busPower: Float64Array;
  /** Eight for each end: the slopes of P, then of Q, against its four unknowns. */
  readonly endSlopes: Float64Array;
  /** Four for each end: where its unknowns are among the voltages. */
  readonly endUnknowns: Int32Array;
  private readonly mutualPower: Float64Array;

  constructor(grid: AcGrid) {
    const { endBus } = grid;
    this.grid = grid;
    this.endPower = new Float64Array(2 * endBus.length);
    this.mutualPower = new Float64Array(2 * endBus.length);
    this.busPower = new Float64Array(2 * grid.busCount);
    this.endSlopes = new Float64Array(8 * endBus.length);
    this.endUnknowns = new Int32Array(4 * endBus.length).map(
      (_, at) => 2 * endBus[(at >> 2) ^ ((at >> 1) & 1)] + (at & 1),
    );
  }

  evaluate(voltages: Float64Array): void {
    const { endBus, gSelf, bSelf, gMutual, bMutual, gShunt, bShunt, busCount } = this.grid;
    const { endPower, mutualPower, busPower } = this;
    for (let bus = 0; bus < busCount; bus++) {
      const squared = voltages[2 * bus + 1] * voltages[2 * bus + 1];
      busPower[2 * bus] = gShunt[bus] * squared;
      busPower[2 * bus + 1] = -bShunt[bus] * squared;
    }
    for (let first = 0; first < endBus.length; first += 2) {
      const from = 2 * endBus[first];
      const to = 2 * endBus[first + 1];
      const product = voltages[from + 1] * voltages[to + 1];
      const cos = product * Math.cos(voltages[from] - voltages[to]);
      let sin = product * Math.sin(voltages[from] - voltages[to]);
      for (let end = first; end < first + 2; end++, sin = -sin) {
        const near = 2 * endBus[end];
        const squared = voltages[near + 1] * voltages[near + 1];
        const a = (mutualPower[2 * end] = gMutual[end] * cos + bMutual[end] * sin);
        const c = (mutualPower[2 * end + 1] = gMutual[end] * sin - bMutual[end] * cos);
        busPower[near] += endPower[2 * end] = a + gSelf[end] * squared;
        busPower[near + 1] += endPower[2 * end + 1] = c - bSelf[end] * squared;
      }
    }
  }

  /** Fills `endSlopes`. Call `evaluate` with the same voltages first. */
  differentiate(voltages: Float64Array): void {
    const { endBus, gSelf, bSelf } = this.grid;
    const { endSlopes, mutualPower } = this;
    for (let end = 0, at = 0; end < endBus.length; end++, at += 8) {
      const near = voltages[2 * endBus[end] + 1];
      const far = voltages[2 * endBus[end ^ 1] + 1];
      const a = mutualPower[2 * end];
      const c = mutualPower[2 * end + 1];
      endSlopes[at] = -c;
      endSlopes[at + 1] = a / near + 2 * gSelf[end] * near;
      endSlopes[at + 2] = c;
      endSlopes[at + 3] = a / far;
      endSlopes[at + 4] = a;
      endSlopes[at + 5] = c / near - 2 * bSelf[end] * near;
      endSlopes[at + 6] = -a;
      endSlopes[at + 7] = c / far;
    }
  }

  /** Writes, in the order of END_PAIRS, the second derivatives of Σ weight·power for each end's P and Q. */
  curvatures(voltages: Float64Array, weights: Float64Array, into: Float64Array): void {
    const { endBus, gSelf, bSelf } = this.grid;
    const { mutualPower } = this;
    for (let end = 0, at = 0; end < endBus.length; end++, at += END_PAIRS.length) {
      const near = voltages[2 * endBus[end] + 1];
      const far = voltages[2 * endBus[end ^ 1] + 1];
      const onP = weights[2 * end];
      const onQ = weights[2 * end + 1];
      const weighted = onP * mutualPower[2 * end] + onQ * mutualPower[2 * end + 1];
      const turned = onQ * mutualPower[2 * end] - onP * mutualPower[2 * end + 1];
      into[at] = into[at + 5] = -weighted;
      into[at + 1] = turned / near;
      into[at + 2] = 2 * (onP * gSelf[end] - onQ * bSelf[end]);
      into[at + 3] = weighted;
      into[at + 4] = -turned / near;
      into[at + 6] = turned / far;
      into[at + 7] = weighted / (near * far);
      into[at + 8] = -turned / far;
      into[at + 9] = 0;
    }
  }
}
