import { fixedLoad, type AcGrid } from '../../grid/ac/admittance';
import { END_PAIRS, Flows } from '../../grid/ac/flows';
import { RADIANS_PER_DEGREE } from '../../grid/dc-branch';
import type { NonlinearProgramme, Pattern } from '../../numerics/nonlinear-programme';
import { minimumDegreeOrder } from '../../numerics/ordering';
import { SparseBuilder } from '../../numerics/sparse-matrix';
import { typicalPrice, type Dispatchable } from './dispatchables';
import { Injectors, type LinearLimit } from './injectors';

/** Keeps the power equations defined where a bus has no sensible lower limit. */
const LOWEST_VOLTAGE_PU = 0.05;
/** A limit of zero would leave no interior to move in. */
const SMALLEST_LIMIT_PU = 1e-5;

/** (P² + Q² − limit²)·scale ≤ 0 at one end of a branch. */
interface FlowLimit {
  end: number;
  limit: number;
  scale: number;
}

/** θ_near − θ_far ≤ limit. A lowest angle is a highest angle seen from the other end. */
interface AngleLimit {
  end: number;
  limit: number;
}

interface FixedEntry {
  row: number;
  column: number;
  value: number;
}

/**
 * The AC optimal power flow of one island, in per unit. The variables are each bus's angle and magnitude, then
 * the injectors. The constraints are each bus's real and reactive balance, then flow, angle and capability limits.
 */
export class AcProgramme implements NonlinearProgramme {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly equationCount: number;
  readonly constraintCount: number;
  readonly jacobian: Pattern = { rows: [], columns: [] };
  readonly hessian: Pattern = { rows: [], columns: [] };
  readonly order: Int32Array;

  readonly flows: Flows;
  readonly dispatchables: Dispatchable[];
  readonly injectors: Injectors;
  readonly flowLimits: FlowLimit[] = [];
  /** The $/MWh that a multiplier of 1 stands for. */
  readonly priceUnit: number;
  readonly angleLimits: AngleLimit[] = [];
  private readonly capabilityLimits: LinearLimit[];
  private readonly fixedEntries: FixedEntry[];
  private readonly load: Float64Array;
  private readonly weights: Float64Array;

  constructor(grid: AcGrid, dispatchables: Dispatchable[], reactiveIsFree: boolean = false) {
    this.flows = new Flows(grid);
    this.dispatchables = dispatchables;
    this.priceUnit = typicalPrice(dispatchables);
    this.load = fixedLoad(grid);
    this.weights = new Float64Array(2 * grid.endBus.length);
    this.injectors = new Injectors(grid, dispatchables, this.priceUnit, reactiveIsFree);
    this.capabilityLimits = this.injectors.capabilityLimits();
    this.listLimits();
    this.equationCount = 2 * grid.busCount;
    this.constraintCount =
      this.equationCount + this.flowLimits.length + this.angleLimits.length + this.capabilityLimits.length;
    this.fixedEntries = this.listFixedEntries();
    this.lower = new Float64Array(this.equationCount + this.injectors.all.length);
    this.upper = new Float64Array(this.lower.length);
    this.setBounds();
    this.layOut();
    this.order = this.eliminationOrder();
  }

  evaluate(x: Float64Array, constraints: Float64Array): number {
    const { flows, load } = this;
    const { endPower, endUnknowns } = flows;
    flows.evaluate(x);
    // Balance: what flows out + load − injections = 0
    let row = 0;
    for (; row < load.length; row++) constraints[row] = flows.busPower[row] + load[row];
    let objective = 0;
    let column = load.length;
    for (const { bus, mw, mvar, cost, quadratic } of this.injectors.all) {
      const value = x[column++];
      constraints[2 * bus] -= mw * value;
      constraints[2 * bus + 1] -= mvar * value;
      objective += (cost + quadratic * value) * value;
    }
    for (const { end, limit, scale } of this.flowLimits)
      constraints[row++] = scale * (endPower[2 * end] ** 2 + endPower[2 * end + 1] ** 2 - limit * limit);
    for (const { end, limit } of this.angleLimits)
      constraints[row++] = x[endUnknowns[4 * end]] - x[endUnknowns[4 * end + 2]] - limit;
    for (const { limit } of this.capabilityLimits) constraints[row++] = -limit;
    for (const entry of this.fixedEntries) constraints[entry.row] += entry.value * x[entry.column];
    return objective;
  }

  differentiate(x: Float64Array, gradient: Float64Array, jacobian: Float64Array): void {
    const { flows } = this;
    const { endSlopes, endPower } = flows;
    const { gShunt, bShunt, busCount } = flows.grid;
    flows.differentiate(x);
    jacobian.set(endSlopes);
    let at = endSlopes.length;
    for (let bus = 0; bus < busCount; bus++) {
      jacobian[at++] = 2 * gShunt[bus] * x[2 * bus + 1];
      jacobian[at++] = -2 * bShunt[bus] * x[2 * bus + 1];
    }
    let column = 2 * busCount;
    for (const { mw, mvar, cost, quadratic } of this.injectors.all) {
      gradient[column] = cost + 2 * quadratic * x[column];
      jacobian[at++] = -mw;
      jacobian[at++] = -mvar;
      column++;
    }
    for (const { end, scale } of this.flowLimits) {
      for (let slope = 8 * end; slope < 8 * end + 4; slope++)
        jacobian[at++] =
          2 * scale * (endPower[2 * end] * endSlopes[slope] + endPower[2 * end + 1] * endSlopes[slope + 4]);
    }
    for (const { value } of this.fixedEntries) jacobian[at++] = value;
    for (let sign = 1; at < jacobian.length; sign = -sign) jacobian[at++] = sign;
  }

  curvature(x: Float64Array, multipliers: Float64Array, hessian: Float64Array): void {
    const { flows, weights, flowLimits, equationCount } = this;
    const { endSlopes, endPower } = flows;
    const { endBus, gShunt, bShunt, busCount } = flows.grid;
    for (let at = 0; at < weights.length; at++) weights[at] = multipliers[2 * endBus[at >> 1] + (at & 1)];
    // ∇²(P² + Q²) = 2·(P·∇²P + Q·∇²Q) + 2·(∇P·∇Pᵀ + ∇Q·∇Qᵀ)
    flowLimits.forEach(({ end, scale }, limit) => {
      weights[2 * end] += 2 * scale * multipliers[equationCount + limit] * endPower[2 * end];
      weights[2 * end + 1] += 2 * scale * multipliers[equationCount + limit] * endPower[2 * end + 1];
    });
    flows.curvatures(x, weights, hessian);
    flowLimits.forEach(({ end, scale }, limit) => {
      const weight = 2 * scale * multipliers[equationCount + limit];
      let at = END_PAIRS.length * end;
      for (let one = 8 * end; one < 8 * end + 4; one++) {
        for (let other = 8 * end; other <= one; other++)
          hessian[at++] +=
            weight * (endSlopes[one] * endSlopes[other] + endSlopes[one + 4] * endSlopes[other + 4]);
      }
    });
    let at = END_PAIRS.length * endBus.length;
    for (let bus = 0; bus < busCount; bus++)
      hessian[at++] = 2 * (gShunt[bus] * multipliers[2 * bus] - bShunt[bus] * multipliers[2 * bus + 1]);
    for (const { quadratic } of this.injectors.all) hessian[at++] = 2 * quadratic;
  }

  dispatchedMw(x: Float64Array): number[] {
    return this.injectors.totals(this.injectors.dispatchableColumns, x);
  }

  /** A link's power at its far end, and the terms of each capability limit. */
  private listFixedEntries(): FixedEntry[] {
    const firstRow = this.constraintCount - this.capabilityLimits.length;
    return [
      ...this.injectors.all.flatMap(({ far }, at) =>
        far ? [{ row: 2 * far.bus, column: this.equationCount + at, value: -far.mw }] : [],
      ),
      ...this.capabilityLimits.flatMap(({ terms }, at) =>
        terms.map(([column, value]) => ({ row: firstRow + at, column, value })),
      ),
    ];
  }

  private listLimits(): void {
    const { network, island } = this.flows.grid;
    island.branches.forEach((position, branch) => {
      const { limitMw, minAngleDeg, maxAngleDeg } = network.branches[position];
      const [from, to] = [2 * branch, 2 * branch + 1];
      if (maxAngleDeg !== null) this.angleLimits.push({ end: from, limit: maxAngleDeg * RADIANS_PER_DEGREE });
      if (minAngleDeg !== null) this.angleLimits.push({ end: to, limit: -minAngleDeg * RADIANS_PER_DEGREE });
      if (limitMw === null) return;
      const limit = Math.max(limitMw / network.baseMva, SMALLEST_LIMIT_PU);
      const scale = 0.5 / Math.max(limit, 0.01);
      this.flowLimits.push({ end: from, limit, scale }, { end: to, limit, scale });
    });
  }

  private setBounds(): void {
    const { network, island, referenceOf } = this.flows.grid;
    const bound = (column: number, lower: number, upper: number): void => {
      this.lower[column] = lower;
      // Bounds closer than this are one bound, as far as the barrier can tell.
      this.upper[column] = upper - lower < 1e-9 ? lower : upper;
    };
    island.buses.forEach((position, bus) => {
      const { angleDeg, minVoltagePu, maxVoltagePu } = network.buses[position];
      const angle = angleDeg * RADIANS_PER_DEGREE;
      const reach = bus === referenceOf[bus] ? 0 : Infinity;
      bound(2 * bus, angle - reach, angle + reach);
      bound(2 * bus + 1, Math.max(minVoltagePu, LOWEST_VOLTAGE_PU), maxVoltagePu);
    });
    this.injectors.all.forEach(({ lower, upper }, at) => bound(this.equationCount + at, lower, upper));
  }

  /** In the order that `differentiate` and `curvature` write. */
  private layOut(): void {
    const { jacobian, hessian, equationCount } = this;
    const { endUnknowns, grid } = this.flows;
    const add = (pattern: Pattern, row: number, column: number): void => {
      pattern.rows.push(row);
      pattern.columns.push(column);
    };
    grid.endBus.forEach((bus, end) => {
      for (let at = 0; at < 8; at++) add(jacobian, 2 * bus + (at >> 2), endUnknowns[4 * end + (at & 3)]);
      for (const pair of END_PAIRS)
        add(hessian, endUnknowns[4 * end + pair[0]], endUnknowns[4 * end + pair[1]]);
    });
    const addAtBus = (bus: number, column: number): void => {
      add(jacobian, 2 * bus, column);
      add(jacobian, 2 * bus + 1, column);
      add(hessian, column, column);
    };
    for (let bus = 0; bus < grid.busCount; bus++) addAtBus(bus, 2 * bus + 1);
    this.injectors.all.forEach(({ bus }, at) => addAtBus(bus, equationCount + at));
    let row = equationCount;
    for (const { end } of this.flowLimits) {
      for (let at = 0; at < 4; at++) add(jacobian, row, endUnknowns[4 * end + at]);
      row++;
    }
    for (const entry of this.fixedEntries) add(jacobian, entry.row, entry.column);
    for (const { end } of this.angleLimits) {
      add(jacobian, row, endUnknowns[4 * end]);
      add(jacobian, row++, endUnknowns[4 * end + 2]);
    }
  }

  /** Injectors and limits first, as they cause no fill. Then bus by bus: voltage, angle, and the two balances. */
  private eliminationOrder(): Int32Array {
    const { endBus, busCount } = this.flows.grid;
    const variableCount = this.lower.length;
    const graph = new SparseBuilder();
    endBus.forEach((bus, end) => graph.add(bus, endBus[end ^ 1]));
    for (const { bus, far } of this.injectors.all) {
      if (!far) continue;
      graph.add(bus, far.bus);
      graph.add(far.bus, bus);
    }
    const order: number[] = [];
    for (let column = this.equationCount; column < variableCount; column++) order.push(column);
    for (let row = this.equationCount; row < this.constraintCount; row++) order.push(variableCount + row);
    for (const bus of minimumDegreeOrder(graph.assemble(busCount).matrix))
      order.push(2 * bus + 1, 2 * bus, variableCount + 2 * bus, variableCount + 2 * bus + 1);
    return new Int32Array(order);
  }
}
