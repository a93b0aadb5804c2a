import { badInput } from '../../failure';
import { branchLossMw } from '../../grid/ac/ac-state';
import type { AcGrid } from '../../grid/ac/admittance';
import { Newton } from '../../grid/ac/newton';
import { lossFactors } from '../../grid/ac/sensitivities';
import { RADIANS_PER_DEGREE } from '../../grid/dc-branch';
import { generatorName } from '../../grid/names';
import type { Network } from '../../grid/network';
import { minimise, type NonlinearOptions } from '../../numerics/nonlinear-interior-point';
import type { NonlinearIterate } from '../../numerics/nonlinear-programme';
import { isConvex } from '../curves';
import type { InfeasibleDispatch } from '../dispatch-result';
import { AcProgramme } from './ac-programme';
import type { AcDispatchSteps, AcIteration } from './ac-result';
import { capacityShortfall, shortfallOf, withPricedSlacks } from './ac-shortfall';
import { powerPerRadian, withShares, type PricedLimit } from './end-limits';
import { joinIslands, marketGrids, type IslandDispatch } from './island-dispatch';
import { totalCost, dispatchablesOf } from './dispatchables';

const COLD: NonlinearOptions = { mu: 0.1, margin: 0.1, maxIterations: 150 };
const WARM: NonlinearOptions = { mu: 0.01, margin: 0.001, maxIterations: 300 };
/** A reactive source this far inside its limits, in per unit, is taken to be holding its bus's voltage. */
const FREE_MARGIN_PU = 1e-4;
/** The barrier leaves a trace of a price, below this share of a typical one, on limits that do not bind. */
const TRACE = 1e-5;

type Attempt = Generator<AcIteration, IslandDispatch | null, void>;

function refuseCrossedLimits({ network, island }: AcGrid): void {
  for (const { id, minVoltagePu, maxVoltagePu } of island.buses.map((at) => network.buses[at])) {
    if (maxVoltagePu <= 0 || minVoltagePu > maxVoltagePu)
      throw badInput({ code: 'voltage-limits-crossed', bus: id, minVoltagePu, maxVoltagePu });
  }
  for (const at of island.generators) {
    const { bus, minMvar, maxMvar, reactiveCost } = network.generators[at];
    if ((minMvar ?? -Infinity) > (maxMvar ?? Infinity))
      throw badInput({ code: 'reactive-limits-crossed', name: generatorName(network, at), bus });
    if (reactiveCost && !isConvex(reactiveCost))
      throw badInput({ code: 'reactive-cost-reversed', name: generatorName(network, at), bus });
  }
}

/** Equal angles, voltages near 1 pu, no reactive power, and everything else half-way between its limits. */
function flatStart({ lower, upper, equationCount, injectors, flows }: AcProgramme): Float64Array {
  return lower.map((least, at) => {
    if (at < equationCount) return at & 1 ? 1 : lower[2 * flows.grid.referenceOf[at >> 1]];
    const middle = (least + upper[at]) / 2;
    return injectors.all[at - equationCount].mw !== 0 && Number.isFinite(middle) ? middle : 0;
  });
}

/** The voltages stored with the buses, which in many files are those of a solved power flow. */
function storedStart(programme: AcProgramme): Float64Array {
  const { network, island } = programme.flows.grid;
  const start = flatStart(programme);
  island.buses.forEach((position, bus) => {
    start[2 * bus] = network.buses[position].angleDeg * RADIANS_PER_DEGREE;
    start[2 * bus + 1] = network.buses[position].voltagePu;
  });
  return start;
}

function startFrom(
  programme: AcProgramme,
  { voltages, reactive, dispatchedMw }: IslandDispatch,
): Float64Array {
  const { injectors } = programme;
  const start = new Float64Array(programme.lower.length);
  start.set(voltages);
  injectors.share(
    injectors.sourceColumns,
    reactive.map(({ mvar }) => mvar),
    start,
  );
  injectors.share(injectors.dispatchableColumns, dispatchedMw, start);
  return start;
}

/** The power flow's Jacobian at the optimum, or null if it is singular. */
function linearisedAt(
  { flows, injectors, equationCount, lower, upper }: AcProgramme,
  x: Float64Array,
): Newton | null {
  const newton = new Newton(flows.grid);
  newton.voltages.set(x.subarray(0, equationCount));
  for (const reference of flows.grid.references) newton.held.fill(1, 2 * reference, 2 * reference + 2);
  const isFree = (at: number): boolean => Math.min(x[at] - lower[at], upper[at] - x[at]) > FREE_MARGIN_PU;
  injectors.sources.forEach(({ bus }, source) => {
    if (injectors.sourceColumns[source].some(isFree)) newton.held[2 * bus + 1] = 1;
  });
  newton.measure();
  return newton.linearise() ? newton : null;
}

function bindingLimits(programme: AcProgramme, multipliers: Float64Array): PricedLimit[] {
  const { flowLimits, angleLimits, equationCount, priceUnit, flows } = programme;
  const slopes = [
    ...flowLimits.map(({ end, limit, scale }) => ({ end, on: 'mva' as const, slope: 2 * limit * scale })),
    ...angleLimits.map(({ end }) => ({
      end,
      on: 'angle' as const,
      slope: 1 / powerPerRadian(flows.grid, end),
    })),
  ];
  return slopes.flatMap(({ end, on, slope }, at) => {
    const share = slope * multipliers[equationCount + at];
    return share > TRACE ? [{ end, on, shadowPrice: share * priceUnit }] : [];
  });
}

function read(
  programme: AcProgramme,
  { x, multipliers }: NonlinearIterate,
  iterations: AcIteration[],
): IslandDispatch {
  const { flows, dispatchables, injectors, equationCount, priceUnit } = programme;
  const { island } = flows.grid;
  const newton = linearisedAt(programme, x);
  const scratch = new Float64Array(equationCount);
  const dispatchedMw = programme.dispatchedMw(x);
  return {
    flows,
    voltages: x.slice(0, equationCount),
    dispatchedMw,
    reactive: injectors
      .totals(injectors.sourceColumns, x)
      .map((mvar, at) => ({ source: injectors.sources[at], mvar })),
    objective: totalCost(dispatchables, dispatchedMw) + injectors.reactiveCost(x),
    nodalPrice: island.buses.map((_, bus) => multipliers[2 * bus] * priceUnit),
    lossFactors: newton ? lossFactors(newton, true) : scratch,
    binding: bindingLimits(programme, multipliers).map((limit) =>
      newton ? withShares(newton, limit, scratch) : { ...limit, shares: island.buses.map(() => 0) },
    ),
    iterations,
  };
}

function* attempt(programme: AcProgramme, start: Float64Array, options: NonlinearOptions): Attempt {
  const steps = minimise(programme, start, options);
  const iterations: AcIteration[] = [];
  let before: number[] | null = null;
  for (;;) {
    const { done, value } = steps.next();
    if (!value) return null;
    const dispatchedMw = programme.dispatchedMw(value.x);
    iterations.push({
      objective: totalCost(programme.dispatchables, dispatchedMw) + programme.injectors.reactiveCost(value.x),
      lossMw: branchLossMw(programme.flows),
      largestMoveMw: (before ?? []).reduce(
        (most, mw, at) => Math.max(most, Math.abs(mw - dispatchedMw[at])),
        0,
      ),
      violationMw: value.violation * programme.flows.grid.network.baseMva,
    });
    if (done) return read(programme, value, iterations);
    before = dispatchedMw;
    yield iterations[iterations.length - 1];
  }
}

/** Where the first start fails, priced slacks either show what is missing or find a feasible point to start from. */
function* dispatchIsland(
  grid: AcGrid,
): Generator<AcIteration, IslandDispatch | InfeasibleDispatch | null, void> {
  const dispatchables = dispatchablesOf(grid);
  const programme = new AcProgramme(grid, dispatchables);
  const first = yield* attempt(programme, flatStart(programme), COLD);
  if (first) return first;

  const relaxed = new AcProgramme(grid, withPricedSlacks(grid, dispatchables, true), true);
  const nearest =
    (yield* attempt(relaxed, flatStart(relaxed), COLD)) ??
    (yield* attempt(relaxed, storedStart(relaxed), WARM));
  if (!nearest)
    return (
      capacityShortfall(grid, dispatchables) ?? (yield* attempt(programme, storedStart(programme), WARM))
    );
  return (
    shortfallOf(nearest, relaxed.dispatchables) ??
    (yield* attempt(programme, startFrom(programme, nearest), WARM))
  );
}

/**
 * The least-cost dispatch on the full AC network, with voltage, reactive, capability, apparent-power and angle limits.
 * Throws if the network is broken or has more than MAX_AC_BUSES buses.
 */
export function* dispatchAc(network: Network): AcDispatchSteps {
  const grids = marketGrids(network);
  grids.forEach(refuseCrossedLimits);
  const islands: IslandDispatch[] = [];
  for (const grid of grids) {
    const found = yield* dispatchIsland(grid);
    if (found && 'status' in found) return found;
    if (!found) return { status: 'not-converged', reason: { code: 'ac-dispatch-diverged' } };
    islands.push(found);
  }
  return joinIslands(network, islands);
}
