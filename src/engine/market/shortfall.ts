import { max, sum } from 'd3-array';
import { fixedLoadMw } from '../grid/dc-branch';
import { deliveredMw } from '../grid/links';
import { endsOf } from '../grid/names';
import type { Network } from '../grid/network';
import type { Optimum, Programme, Term } from '../numerics/programme';
import type { Solver } from '../numerics/solver';
import { branchesAtLimits } from './branch-limits';
import { DcMarket, isLarge } from './dc-market';
import type { InfeasibleDispatch } from './dispatch-result';
import { blockedBy, isBlocking, totalImbalances } from './imbalances';
import type { CapacityCause, ShortfallCause } from './reasons';

const NEGLIGIBLE_MW = 5e-5;

export const UNEXPLAINED: InfeasibleDispatch = {
  status: 'infeasible',
  reason: { code: 'dispatch-infeasible' },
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
  if (imbalances.length === 0) return UNEXPLAINED;
  const { linkFrom, linkTo } = grid.topology;
  const [linkMw, prices] = [grid.linkFlowsMw(solution), grid.prices(solution)];
  const blockingLinks = (network.links ?? []).filter((link, at) =>
    isBlocking(link, linkMw[at], prices[linkFrom[at]] ?? 0, prices[linkTo[at]] ?? 0),
  );
  const isLocal = blockingBranches.length + blockingLinks.length > 0;
  const solved = { angleDeg: grid.anglesDeg(solution), shadowPrice: blame };
  const { fullBranches } = branchesAtLimits(network, grid.topology, solved, grid.flowsMw(solution));
  const cause: ShortfallCause = isLocal
    ? blockedBy(network, blockingBranches, (at) => fullBranches.includes(at), blockingLinks.map(endsOf))
    : capacityCause(network, market, imbalances[0], linkMw);
  return {
    status: 'infeasible',
    reason: { code: 'dispatch-unbalanced', imbalances: totalImbalances(imbalances, 'MW', isLocal), cause },
    imbalances,
    blockingBranches,
  };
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
  const lines = blockingBranches.map((branch) => endsOf(network.branches[branch]));
  return {
    ...UNEXPLAINED,
    reason: { code: 'dispatch-forces-overload', lines, excessMw: sum(excessMw) },
    blockingBranches,
  };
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
  network.links?.forEach((link, at) => {
    const [from, to] = [grid.topology.linkFrom[at], grid.topology.linkTo[at]];
    if (from < 0) return;
    const leastMw = Math.min(Math.max(0, link.minMw), link.maxMw);
    for (const [bus, mw] of [
      [from, -leastMw],
      [to, deliveredMw(link, leastMw)],
    ])
      (mw > 0 ? mustGiveMw : mustTakeMw)[bus] += Math.abs(mw);
  });
  return { mustTakeMw, mustGiveMw };
}

/** Where no line is to blame, the generators of an island, and of those linked to it, cannot match the load. */
function capacityCause(
  network: Network,
  { grid }: DcMarket,
  { bus, mw }: { bus: number; mw: number },
  linkMw: number[],
): CapacityCause {
  const { islands, islandOf, positionOf, generatorBus, demandBus, linkFrom } = grid.topology;
  const { system } = islands[islandOf[positionOf.get(bus) ?? -1]];
  const isHere = (at: number): boolean => islands[islandOf[at]]?.system === system;
  const isShort = mw > 0;
  const generators = network.generators.filter((_, at) => isHere(generatorBus[at]));
  const demands = network.demands.filter((_, at) => isHere(demandBus[at]));
  const buses = network.buses.filter((_, at) => isHere(at));
  const outputMw = sum(generators, ({ minMw, maxMw }) => (isShort ? maxMw : minMw));
  const loadMw = sum(buses, fixedLoadMw) + sum(demands, ({ minMw, maxMw }) => (isShort ? minMw : maxMw));
  const ids = islands.some((island) => island.system !== system) ? buses.map(({ id }) => id) : null;
  const lossMw = sum(network.links ?? [], (link, at) =>
    isHere(linkFrom[at]) ? linkMw[at] - deliveredMw(link, linkMw[at]) : 0,
  );
  return { kind: 'capacity', isShort, island: ids, loadMw, lossMw: lossMw || null, outputMw };
}
