import { fixedLoad } from '../../grid/ac/admittance';
import type { Newton } from '../../grid/ac/newton';
import { lossFactors } from '../../grid/ac/sensitivities';
import { FewRowsSimplex, type ElasticRow, type SteppedCost } from '../../numerics/few-rows';
import { leastMw, mostMw, type Dispatchable } from './dispatchables';
import {
  limitedSlope,
  limitedValue,
  limitFactors,
  realPowerLimits,
  withShares,
  type SharedLimit,
} from './end-limits';

/** The best dispatch according to the linearised network. */
export interface LinearStep {
  dispatchedMw: number[];
  /** At each of the grid's reference buses. */
  energyPrices: number[];
  /** The limits that bind or are passed, by position in the model's list, and what one more MW of each would save. */
  binding: { limit: number; shadowPrice: number }[];
  /** The MW by which even the best dispatch misses the balance and the limits. */
  missingMw: number;
  /** The most that a dispatchable stopped by its step limit would gain from its next MW, $/MWh. */
  heldBackPrice: number;
}

/** Where each dispatchable is, and how far it may move. */
export interface Reach {
  dispatchedMw: number[];
  stepLimitMw: number[];
  /** About how far the dispatchables are expected to move. */
  scaleMw: number;
}

/** Stands in for no maximum. */
const LARGEST_MW = 1e7;
const OVERLOAD_MW = 1e-6;
const LIMITS_ADDED_AT_ONCE = 12;
/** A quadratic cost becomes blocks with these edges about the last answer, on a scale that shrinks each round. */
const QUADRATIC_EDGES = [-64, -16, -4, -2, -1, 0, 1, 2, 4, 16, 64];
const QUADRATIC_ROUNDS = 5;
/** A programme with fewer coefficients than this is solved in no time. */
const QUICK_ENTRIES = 2000;

function steppedCost(
  dispatchable: Dispatchable,
  fromMw: number,
  toMw: number,
  centreMw: number,
  widthMw: number,
): SteppedCost {
  const cost: SteppedCost = { edges: [fromMw], slopes: [] };
  const extend = (edge: number, linear: number, quadratic: number): void => {
    const last = cost.edges[cost.slopes.length];
    const next = Math.min(edge, toMw);
    if (next <= last) return;
    cost.edges.push(next);
    cost.slopes.push(Math.max(linear + quadratic * (last + next), cost.slopes.at(-1) ?? -Infinity));
  };
  let edge = 0;
  for (const { upper, cost: linear, quadratic } of dispatchable.pieces) {
    if (quadratic > 0)
      for (const offset of QUADRATIC_EDGES) extend(centreMw + offset * widthMw, linear, quadratic);
    extend((edge += upper), linear, quadratic);
  }
  return cost;
}

function heldBackPrice(
  dispatchables: Dispatchable[],
  costs: SteppedCost[],
  rows: ElasticRow[],
  duals: number[],
): number {
  return costs.reduce((most, { edges, slopes }, at) => {
    if (slopes.length === 0) return most;
    const price = rows.reduce((sum, { coefficients }, row) => sum + duals[row] * coefficients[at], 0);
    const up = edges[slopes.length] < mostMw(dispatchables[at]) ? price - slopes[slopes.length - 1] : 0;
    const down = edges[0] > leastMw(dispatchables[at]) ? slopes[0] - price : 0;
    return Math.max(most, up, down);
  }, 0);
}

/** The first rows are the balances, and the rest are the `watched` limits. */
function readRows(
  { duals, values }: FewRowsSimplex,
  watched: number[],
): Omit<LinearStep, 'dispatchedMw' | 'heldBackPrice'> {
  const balances = duals.length - watched.length;
  const slacks = values.slice(-duals.length);
  return {
    energyPrices: duals.slice(0, balances),
    binding: watched
      .map((limit, at) => ({ limit, shadowPrice: -duals[at + balances] }))
      .filter(({ shadowPrice }) => shadowPrice > 1e-9),
    missingMw: slacks.reduce((sum, mw, row) => sum + (row < balances ? Math.abs(mw) : Math.max(0, -mw)), 0),
  };
}

/** How much of a quantity with these factors each MW of a dispatchable makes. */
function effectOf({ bus, mw, mvar, far }: Dispatchable, factors: Float64Array): number {
  return mw * factors[2 * bus] + mvar * factors[2 * bus + 1] + (far ? far.mw * factors[2 * far.bus] : 0);
}

/** An island's losses, line flows and angles as straight lines in the dispatchables' quantities, about one set of voltages. */
export class LinearModel {
  readonly lossFactors: Float64Array;
  private readonly newton: Newton;
  private readonly load: Float64Array;
  private readonly limits: ReturnType<typeof realPowerLimits>;
  private readonly scratch: Float64Array;

  constructor(newton: Newton) {
    const { network, island, busOf } = newton.grid;
    this.newton = newton;
    this.load = fixedLoad(newton.grid);
    // A generator at a bus that holds no voltage keeps to its reactive schedule.
    for (const { bus, scheduledMvar } of island.generators.map((position) => network.generators[position])) {
      const row = 2 * busOf(bus) + 1;
      if (!newton.held[row]) this.load[row] -= scheduledMvar / network.baseMva;
    }
    this.limits = realPowerLimits(newton.grid);
    this.lossFactors = new Float64Array(this.load.length);
    this.scratch = new Float64Array(this.load.length);
  }

  /** About the voltages last measured. False if the Jacobian is singular there. */
  linearise(): boolean {
    if (!this.newton.linearise()) return false;
    lossFactors(this.newton, true, this.lossFactors);
    return true;
  }

  /** What each bus puts in, per unit, with the dispatchables at these quantities. */
  inject(dispatchables: Dispatchable[], dispatchedMw: number[], into: Float64Array): Float64Array {
    const { baseMva } = this.newton.grid.network;
    for (let row = 0; row < into.length; row++) into[row] = -this.load[row];
    dispatchables.forEach(({ bus, mw, mvar, far }, at) => {
      if (far) into[2 * far.bus] += (far.mw * dispatchedMw[at]) / baseMva;
      into[2 * bus] += (mw * dispatchedMw[at]) / baseMva;
      into[2 * bus + 1] += (mvar * dispatchedMw[at]) / baseMva;
    });
    return into;
  }

  /** How far the solved power flow is from the schedule at the reference bus, or over a limit. */
  violationMw(): number {
    const { flows, injection, grid } = this.newton;
    const { baseMva } = grid.network;
    let worst = 0;
    for (const bus of grid.references)
      worst = Math.max(worst, Math.abs(flows.busPower[2 * bus] - injection[2 * bus]) * baseMva);
    for (const limit of this.limits)
      worst = Math.max(worst, limitedValue(this.newton, limit) * baseMva - limit.limitMw);
    return worst;
  }

  /** Starts with the limits that were `binding`, and adds others as the answer overloads them. Yields during long work. */
  *solve(
    dispatchables: Dispatchable[],
    reach: Reach,
    binding: LinearStep['binding'],
    penalty: number,
  ): Generator<void, LinearStep | null, void> {
    const watched = binding.map(({ limit }) => limit);
    const rows = [
      ...this.newton.grid.references.map((reference) => this.balanceRow(dispatchables, reference, penalty)),
      ...watched.map((limit) => this.limitRow(dispatchables, limit, penalty)),
    ];
    const ranges = dispatchables.map((dispatchable, at) => [
      Math.max(leastMw(dispatchable), reach.dispatchedMw[at] - reach.stepLimitMw[at]),
      Math.min(
        mostMw(dispatchable),
        reach.dispatchedMw[at] + reach.stepLimitMw[at],
        leastMw(dispatchable) + LARGEST_MW,
      ),
    ]);
    let rounds = dispatchables.some(({ pieces }) => pieces[0].quadratic > 0) ? QUADRATIC_ROUNDS : 1;
    for (let [dispatchedMw, widthMw] = [reach.dispatchedMw, reach.scaleMw / 4]; ; widthMw /= 4) {
      const costs = dispatchables.map((dispatchable, at) =>
        steppedCost(dispatchable, ranges[at][0], ranges[at][1], dispatchedMw[at], widthMw),
      );
      const simplex = new FewRowsSimplex(costs, rows);
      for (let added = 1; added > 0;) {
        if (!simplex.solve()) return null;
        if (rows.length * dispatchables.length > QUICK_ENTRIES) yield;
        dispatchedMw = simplex.values.slice(0, dispatchables.length);
        const overloaded = this.passedLimits(dispatchables, dispatchedMw, watched);
        for (const limit of overloaded) {
          watched.push(limit);
          rows.push(this.limitRow(dispatchables, limit, penalty));
          simplex.addRow(rows[rows.length - 1]);
        }
        added = overloaded.length;
      }
      if (--rounds === 0)
        return {
          dispatchedMw,
          heldBackPrice: heldBackPrice(dispatchables, costs, rows, simplex.duals),
          ...readRows(simplex, watched),
        };
    }
  }

  /** price = energy·(1 − loss factor) − Σ shadow price·shift factor */
  prices(step: LinearStep): { nodalPrice: number[]; binding: SharedLimit[] } {
    const binding = step.binding.map(({ limit, shadowPrice }) => {
      const { end, on } = this.limits[limit];
      return withShares(this.newton, { end, on, shadowPrice }, this.scratch);
    });
    const { island, references, referenceOf } = this.newton.grid;
    const nodalPrice = island.buses.map((_, bus) =>
      binding.reduce(
        (price, { shares }) => price + shares[bus],
        step.energyPrices[references.indexOf(referenceOf[bus])] * (1 - this.lossFactors[2 * bus]),
      ),
    );
    return { nodalPrice, binding };
  }

  /** The MW that a quantity with these factors and this present value has with every dispatchable at zero. */
  private intercept(factors: Float64Array, presentPu: number): number {
    const { flows, grid } = this.newton;
    let value = presentPu;
    for (let row = 0; row < factors.length; row++)
      value -= factors[row] * (this.load[row] + flows.busPower[row]);
    return value * grid.network.baseMva;
  }

  /** What the dispatchables put in = load + losses, on the island of this reference bus */
  private balanceRow(dispatchables: Dispatchable[], reference: number, penalty: number): ElasticRow {
    const { grid } = this.newton;
    const delivered = this.scratch;
    for (let row = 0; row < delivered.length; row++)
      delivered[row] =
        grid.referenceOf[row >> 1] === reference ? (row & 1 ? 0 : 1) - this.lossFactors[row] : 0;
    return {
      coefficients: dispatchables.map((dispatchable) => effectOf(dispatchable, delivered)),
      total: -this.intercept(delivered, 0),
      slack: {
        edges: [-Infinity, 0, 0, Infinity],
        slopes: [-penalty * grid.busCount, 0, penalty * grid.busCount],
      },
    };
  }

  /** The real power entering an end, or its angle, ≤ the limit */
  private limitRow(dispatchables: Dispatchable[], position: number, penalty: number): ElasticRow {
    const limit = this.limits[position];
    const factors = limitFactors(this.newton, limit, this.scratch);
    return {
      coefficients: dispatchables.map((dispatchable) => effectOf(dispatchable, factors)),
      total: limit.limitMw - this.intercept(factors, limitedValue(this.newton, limit)),
      slack: { edges: [-Infinity, 0, Infinity], slopes: [-penalty, 0] },
    };
  }

  /** The worst of the unwatched limits that the model expects these quantities to pass. */
  private passedLimits(dispatchables: Dispatchable[], dispatchedMw: number[], watched: number[]): number[] {
    const { flows, grid } = this.newton;
    const change = this.inject(dispatchables, dispatchedMw, this.scratch);
    for (let row = 0; row < change.length; row++) change[row] -= flows.busPower[row];
    this.newton.response(change);
    const passed: { position: number; share: number }[] = [];
    this.limits.forEach((limit, position) => {
      let value = limitedValue(this.newton, limit);
      for (let at = 0; at < 4; at++)
        value += limitedSlope(this.newton, limit, at) * change[flows.endUnknowns[4 * limit.end + at]];
      const overMw = value * grid.network.baseMva - limit.limitMw;
      const sizeMw = Math.abs(limit.limitMw);
      if (overMw > OVERLOAD_MW && !watched.includes(position))
        passed.push({ position, share: (sizeMw + overMw) / (sizeMw + 1) });
    });
    passed.sort((one, other) => other.share - one.share);
    return passed.slice(0, LIMITS_ADDED_AT_ONCE).map(({ position }) => position);
  }
}
