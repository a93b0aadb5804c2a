import { fixedLoadMw } from '../grid/dc-branch';
import type { Network } from '../grid/network';
import { busesNamed, capitalised, inMw, linesNamed, listed } from '../grid/wording';
import type { Optimum } from '../numerics/programme';
import type { Solver } from '../numerics/solver';
import { DcMarket } from './dc-market';
import type { InfeasibleDispatch } from './dispatch-result';

const NEGLIGIBLE_MW = 1e-7;
/** An overload costs far more than lost load, so it is used only where no injections at all can respect the limits. */
const OVERLOAD_PENALTY = 1e4;

export const UNEXPLAINED: InfeasibleDispatch = {
  status: 'infeasible',
  message: 'Infeasible: no dispatch meets all the limits.',
  imbalances: [],
  blockingBranches: [],
};

/** Says what is missing from an infeasible DC dispatch, by solving it again with priced slacks and free energy. */
export function findShortfall(solver: Solver, network: Network): InfeasibleDispatch {
  const market = new DcMarket(network);
  const { programme, grid } = market;
  programme.cost.fill(0);
  programme.quadratic.fill(0);
  const addSlack = (row: number, coefficient: number, upper: number, cost: number): number => {
    const slack = programme.addVariable({ upper, cost });
    programme.addTerm(row, slack, coefficient);
    return slack;
  };
  const { mustTakeMw, mustGiveMw } = obligations(network, market);
  const busSlacks = grid.balanceRows.map((row, bus) =>
    row < 0 ? null : [addSlack(row, 1, mustTakeMw[bus], 1), addSlack(row, -1, mustGiveMw[bus], 1)],
  );
  const lineSlacks = grid.flowRows.map((row) => {
    if (row < 0) return null;
    programme.rowUpper[row] = Math.max(programme.rowUpper[row], programme.rowLower[row]);
    return [1, -1].map((coefficient) => addSlack(row, coefficient, Infinity, OVERLOAD_PENALTY));
  });

  const solution = solver.solve(programme);
  if (solution.status !== 'optimal') return UNEXPLAINED;
  const netOf = (slacks: number[] | null): number =>
    slacks ? solution.values[slacks[0]] - solution.values[slacks[1]] : 0;

  const overloaded = [...lineSlacks.keys()].filter(
    (branch) => Math.abs(netOf(lineSlacks[branch])) > NEGLIGIBLE_MW,
  );
  if (overloaded.length > 0) {
    const excessMw = overloaded.reduce((sum, branch) => sum + Math.abs(netOf(lineSlacks[branch])), 0);
    const lines = linesNamed(overloaded.map((branch) => network.branches[branch]));
    const message = `Infeasible: whatever is generated, phase shifts or angle limits put ${lines} ${inMw(excessMw)} over the limit.`;
    return { ...UNEXPLAINED, message, blockingBranches: overloaded };
  }
  const imbalances = network.buses
    .map(({ id }, bus) => ({ bus: id, mw: netOf(busSlacks[bus]) }))
    .filter(({ mw }) => Math.abs(mw) > NEGLIGIBLE_MW);
  const blockingBranches = [...grid.flowRows.keys()].filter((branch) =>
    isBlocking(solution, grid.flowRows[branch]),
  );
  const result = { ...UNEXPLAINED, imbalances, blockingBranches };
  return { ...result, message: describe(network, market, result) };
}

function isBlocking({ rowDuals }: Optimum, row: number): boolean {
  return row >= 0 && Math.abs(rowDuals[row]) > 1e-7;
}

/** What each bus cannot help withdrawing, and cannot help injecting. */
function obligations(network: Network, { grid }: DcMarket): { mustTakeMw: number[]; mustGiveMw: number[] } {
  const mustTakeMw = network.buses.map((bus) => Math.max(0, fixedLoadMw(bus)));
  const mustGiveMw = network.buses.map((bus) => Math.max(0, -fixedLoadMw(bus)));
  network.generators.forEach(({ minMw, maxMw }, at) => {
    const bus = grid.topology.generatorBus[at];
    if (bus < 0) return;
    mustGiveMw[bus] += Math.max(0, minMw);
    mustTakeMw[bus] += Math.max(0, -(maxMw ?? 0));
  });
  network.demands.forEach(({ minMw, maxMw }, at) => {
    const bus = grid.topology.demandBus[at];
    if (bus < 0) return;
    mustTakeMw[bus] += Math.max(0, minMw);
    mustGiveMw[bus] += Math.max(0, -maxMw);
  });
  return { mustTakeMw, mustGiveMw };
}

function describe(network: Network, market: DcMarket, found: Omit<InfeasibleDispatch, 'message'>): string {
  const { imbalances, blockingBranches } = found;
  if (imbalances.length === 0) return 'Infeasible: the limits are missed, by less than a watt.';
  const isLocal = blockingBranches.length > 0;
  const amounts = [1, -1].flatMap((sign) => {
    const some = imbalances
      .filter(({ mw }) => sign * mw > 0)
      .sort((one, other) => sign * (other.mw - one.mw));
    if (some.length === 0) return [];
    const total = inMw(some.reduce((sum, { mw }) => sum + sign * mw, 0));
    return `${total} ${sign > 0 ? 'short' : 'in excess'}${isLocal ? ` at ${busesNamed(some.map(({ bus }) => bus))}` : ''}`;
  });
  const lines = linesNamed(blockingBranches.map((branch) => network.branches[branch]));
  const cause = isLocal
    ? `${lines} ${blockingBranches.length === 1 ? 'is' : 'are'} full`
    : describeCapacity(network, market, imbalances[0]);
  return `Infeasible: ${listed(amounts)}. ${capitalised(cause)}.`;
}

/** Where no line is to blame, an island's generators as a whole cannot match its load. */
function describeCapacity(
  network: Network,
  { grid }: DcMarket,
  { bus, mw }: { bus: number; mw: number },
): string {
  const { islands, islandOf, positionOf, generatorBus, demandBus } = grid.topology;
  const island = islandOf[positionOf.get(bus) ?? -1];
  const isShort = mw > 0;
  const generators = network.generators.filter((_, at) => islandOf[generatorBus[at]] === island);
  const demands = network.demands.filter((_, at) => islandOf[demandBus[at]] === island);
  const buses = islands[island].buses.map((at) => network.buses[at]);
  const outputMw = generators.reduce((sum, { minMw, maxMw }) => sum + (isShort ? (maxMw ?? 0) : minMw), 0);
  const loadMw = demands.reduce(
    (sum, { minMw, maxMw }) => sum + (isShort ? minMw : maxMw),
    buses.reduce((sum, each) => sum + fixedLoadMw(each), 0),
  );
  const where = islands.length > 1 ? `on the island of ${busesNamed(buses.map(({ id }) => id))}, ` : '';
  const ability = isShort ? 'can make at most' : 'must make at least';
  return `${where}the load is ${inMw(loadMw)} and the generators ${ability} ${inMw(outputMw)}`;
}
