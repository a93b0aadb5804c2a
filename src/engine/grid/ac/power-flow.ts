import { badInput, type Reason } from '../../failure';
import { checkNetwork, refuseProblems } from '../check-network';
import { topologyOf } from '../islands';
import type { Network } from '../network';
import { emptyState, recordFlows, recordLinks, type AcState } from './ac-state';
import { acGrids, fixedLoad, withoutPureResistances, type AcGrid } from './admittance';
import { LinkFlows } from './link-flows';
import { Newton } from './newton';
import { reactiveSources, shareReactive } from './reactive-sources';
import { solveFromAnyStart, startFromStored, voltageSetPoints } from './starts';

export interface ConvergedPowerFlow extends AcState {
  status: 'converged';
  /** Newton steps, on the island that took the most. */
  iterations: number;
  /** The id of each island's reference bus, which takes up the balance. */
  referenceBuses: number[];
  /** The ids of the buses that gave up their voltage set point at a reactive limit. */
  limitedBuses: number[];
}

export interface UnconvergedPowerFlow {
  status: 'not-converged';
  reason: Reason;
}

type PowerFlow = ConvergedPowerFlow | UnconvergedPowerFlow;

interface PowerFlowOptions {
  enforceReactiveLimits?: boolean;
  /** Called with each island's solved equations, for sensitivities. */
  onIsland?: (newton: Newton) => void;
}

const LIMIT_TOLERANCE_PU = 1e-7;
const MAX_SWITCHING_ROUNDS = 50;

/** What each bus withdraws in per unit: its fixed load, and its price-responsive loads as scheduled. */
function scheduledLoad(grid: AcGrid): Float64Array {
  const { network, island, busOf } = grid;
  const load = fixedLoad(grid);
  for (const position of island.demands) {
    const {
      bus,
      scheduledMw,
      mvarPerMw,
      scheduledMvar = scheduledMw * mvarPerMw,
    } = network.demands[position];
    load[2 * busOf(bus)] += scheduledMw / network.baseMva;
    load[2 * busOf(bus) + 1] += scheduledMvar / network.baseMva;
  }
  return load;
}

function schedule({ grid, injection }: Newton, load: Float64Array): void {
  const { network, island, busOf } = grid;
  injection.set(load.map((power) => -power));
  for (const position of island.generators) {
    const { bus, scheduledMw, scheduledMvar } = network.generators[position];
    injection[2 * busOf(bus)] += scheduledMw / network.baseMva;
    injection[2 * busOf(bus) + 1] += scheduledMvar / network.baseMva;
  }
}

/**
 * Fixes Q at each bus that has passed a limit, and gives a bus its set point back, once, if its voltage then
 * ends on the wrong side. The reference bus is never limited. Yields after each solve; false if one fails.
 */
function* switchAtLimits(
  newton: Newton,
  setPoints: (number | null)[],
  load: Float64Array,
  links: LinkFlows,
): Generator<void, boolean> {
  const { grid, held, voltages, injection, flows } = newton;
  const sources = new Map(reactiveSources(grid).map((source) => [source.bus, source]));
  const sides = new Int8Array(grid.busCount);
  const restored = new Set<number>();
  const switchBus = (setPoint: number | null, bus: number): boolean => {
    if (setPoint === null || bus === grid.referenceOf[bus]) return false;
    const row = 2 * bus + 1;
    if (!held[row]) {
      if (restored.has(bus) || sides[bus] * (voltages[row] - setPoint) <= LIMIT_TOLERANCE_PU) return false;
      restored.add(bus);
      [held[row], voltages[row]] = [1, setPoint];
      return true;
    }
    const { minMvar = 0, maxMvar = 0 } = sources.get(bus) ?? {};
    const wanted = flows.busPower[row] + load[row];
    const allowed = Math.min(
      Math.max(wanted, minMvar / grid.network.baseMva),
      maxMvar / grid.network.baseMva,
    );
    if (Math.abs(wanted - allowed) <= LIMIT_TOLERANCE_PU) return false;
    [held[row], injection[row], sides[bus]] = [0, allowed - load[row], Math.sign(wanted - allowed)];
    return true;
  };
  for (let round = 0; round < MAX_SWITCHING_ROUNDS; round++) {
    if (!setPoints.map(switchBus).includes(true)) return true;
    if (!newton.solve() || !links.balance()) return false;
    yield;
  }
  return false;
}

function record(
  state: ConvergedPowerFlow,
  newton: Newton,
  setPoints: (number | null)[],
  load: Float64Array,
): void {
  const { grid, flows, injection, held } = newton;
  const { network, island, references } = grid;
  const idOf = (bus: number): number => network.buses[island.buses[bus]].id;
  recordFlows(state, flows, newton.voltages);
  for (const position of island.demands) state.demandMw[position] = network.demands[position].scheduledMw;
  for (const position of island.generators) {
    state.generatorMw[position] = network.generators[position].scheduledMw;
    state.generatorMvar[position] = network.generators[position].scheduledMvar;
  }
  for (const source of reactiveSources(grid)) {
    const { bus } = source;
    if (setPoints[bus] === null) continue;
    const mvar = (flows.busPower[2 * bus + 1] + load[2 * bus + 1]) * network.baseMva;
    shareReactive(state, network, source, mvar);
    if (references.includes(bus) && source.generators.length > 0)
      state.generatorMw[source.generators[0]] +=
        (flows.busPower[2 * bus] - injection[2 * bus]) * network.baseMva;
  }
  setPoints.forEach((setPoint, bus) => {
    if (setPoint !== null && !held[2 * bus + 1]) state.limitedBuses.push(idOf(bus));
  });
  state.referenceBuses.push(...references.map(idOf));
  state.iterations = Math.max(state.iterations, newton.iterations);
}

function whyNotConverged({ grid, injection, mismatch }: Newton, load: Float64Array): Reason {
  const { network, island } = grid;
  const totalMw = (powers: Float64Array): number =>
    powers.reduce((sum, power, row) => (row & 1 ? sum : sum + power), 0) * network.baseMva;
  const [loadMw, gapMw] = [totalMw(load), -totalMw(injection)];
  const worst = mismatch.reduce(
    (best, value, row) => (Math.abs(value) > Math.abs(mismatch[best]) ? row : best),
    0,
  );
  const scheduleIsOff = Math.abs(gapMw) > 0.1 * Math.abs(loadMw);
  return {
    code: 'power-flow-diverged',
    worstBus: network.buses[island.buses[worst >> 1]].id,
    gap: scheduleIsOff
      ? { gapMw, loadMw, referenceBus: network.buses[island.referenceOf[worst >> 1]].id }
      : null,
  };
}

/** Solves the network as scheduled, island by island. Throws if it is broken (see `checkNetwork`). */
export function* solvePowerFlow(
  network: Network,
  options: PowerFlowOptions = {},
): Generator<void, PowerFlow> {
  const topology = topologyOf(network);
  refuseProblems(checkNetwork(withoutPureResistances(network), topology));
  const grids = acGrids(network, topology);
  if (grids.length === 0) throw badInput({ code: 'network-without-generator' });
  const state: ConvergedPowerFlow = {
    status: 'converged',
    ...emptyState(network),
    iterations: 0,
    referenceBuses: [],
    limitedBuses: [],
  };
  for (const grid of grids) {
    const newton = new Newton(grid);
    const [setPoints, load] = [voltageSetPoints(grid), scheduledLoad(grid)];
    schedule(newton, load);
    const links = new LinkFlows(newton);
    startFromStored(newton, setPoints);
    if (!(yield* solveFromAnyStart(newton)) || !links.balance())
      return { status: 'not-converged', reason: whyNotConverged(newton, load) };
    if (options.enforceReactiveLimits && !(yield* switchAtLimits(newton, setPoints, load, links)))
      return { status: 'not-converged', reason: { code: 'power-flow-collapsed' } };
    record(state, newton, setPoints, load);
    recordLinks(state, grid, links.mw);
    options.onIsland?.(newton);
  }
  return state;
}
