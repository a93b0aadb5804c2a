import { max, sum } from 'd3-array';
import { fixedLoadMw } from '../grid/dc-branch';
import type { Network } from '../grid/network';
import { busesNamed, capitalised, inMw, linesNamed, listed } from '../grid/wording';
import type { Optimum, Programme, Term } from '../numerics/programme';
import type { Solver } from '../numerics/solver';
import { DcMarket, isLarge } from './dc-market';
import type { InfeasibleDispatch } from './dispatch-result';
import { imbalanceAmounts, linesAreFull } from './shortfall-wording';

const NEGLIGIBLE_MW = 5e-5;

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
  const { mustTakeMw, mustGiveMw } = obligations(network, market);
  const slacks = grid.balanceRows.map((row, bus) =>
    addSlacks(programme, row, mustTakeMw[bus], mustGiveMw[bus]),
  );
  const solution = solver.solve(programme, { preferInterior: isLarge(network) });
  if (solution.status !== 'optimal') return findOverloads(solver, network, market);

  const imbalances = network.buses
    .map(({ id }, bus) => ({ bus: id, mw: netOf(slacks[bus], solution) }))
    .filter(({ mw }) => Math.abs(mw) > NEGLIGIBLE_MW);
  const blame = grid.shadowPrices(solution);
  const leastBlame = Math.max(1e-6, (max(blame) ?? 0) / 1000);
  const blockingBranches = [...blame.keys()]
    .filter((at) => blame[at] > leastBlame)
    .sort((one, other) => blame[other] - blame[one]);
  const result = { ...UNEXPLAINED, imbalances, blockingBranches };
  return imbalances.length > 0 ? { ...result, message: describe(network, market, result) } : UNEXPLAINED;
}

/** For a network that breaks its limits even with no load and no generation. */
function findOverloads(solver: Solver, network: Network, { programme, grid }: DcMarket): InfeasibleDispatch {
  programme.cost.fill(0);
  const crossedMw = grid.flowRows.map((row) =>
    row < 0 ? 0 : Math.max(0, programme.rowLower[row] - programme.rowUpper[row]),
  );
  const slacks = grid.flowRows.map((row, branch) => {
    if (row >= 0) programme.rowUpper[row] += crossedMw[branch];
    return addSlacks(programme, row, Infinity, Infinity);
  });
  const solution = solver.solve(programme, { preferInterior: isLarge(network) });
  if (solution.status !== 'optimal') return UNEXPLAINED;
  const excessMw = slacks.map((pair, branch) => crossedMw[branch] + Math.abs(netOf(pair, solution)));
  const blockingBranches = [...excessMw.keys()].filter((branch) => excessMw[branch] > NEGLIGIBLE_MW);
  if (blockingBranches.length === 0) return UNEXPLAINED;
  const lines = linesNamed(blockingBranches.map((branch) => network.branches[branch]));
  const message = `Infeasible: whatever is generated, phase shifts or angle limits force ${lines} outside the limits by ${inMw(sum(excessMw))}.`;
  return { ...UNEXPLAINED, message, blockingBranches };
}

/** Variables that add to a row and take from it, at 1 a MW. */
function addSlacks(programme: Programme, row: number, mostAdded: number, mostTaken: number): Term[] {
  return [mostAdded, -mostTaken]
    .filter((reach) => row >= 0 && reach !== 0)
    .map((reach) => {
      const slack = programme.addVariable({ upper: Math.abs(reach), cost: 1 });
      programme.addTerm(row, slack, Math.sign(reach));
      return [slack, Math.sign(reach)];
    });
}

function netOf(slacks: Term[], { values }: Optimum): number {
  return sum(slacks, ([slack, sign]) => sign * values[slack]);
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
  const isLocal = blockingBranches.length > 0;
  const amounts = imbalanceAmounts(imbalances, 'MW', isLocal);
  const cause = isLocal
    ? linesAreFull(network, blockingBranches)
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
  const outputMw = sum(generators, ({ minMw, maxMw }) => (isShort ? maxMw : minMw));
  const loadMw = sum(buses, fixedLoadMw) + sum(demands, ({ minMw, maxMw }) => (isShort ? minMw : maxMw));
  const where = islands.length > 1 ? `on the island of ${busesNamed(buses.map(({ id }) => id))}, ` : '';
  const ability = isShort ? 'can make at most' : 'must make at least';
  return `${where}the load is ${inMw(loadMw)} and the generators ${ability} ${inMw(outputMw)}`;
}
