import { badInput } from '../failure';
import { fixedLoadMw } from './dc-branch';
import { topologyOf, type Topology } from './islands';
import { demandName, generatorName } from './names';
import type { Branch, Network } from './network';
import { busesNamed, capitalised, inMw } from './wording';

/** Something that stops a calculation, and what to highlight. Buses are ids; the rest are positions in their lists. */
export interface Problem {
  message: string;
  buses: number[];
  branches: number[];
  generators: number[];
  demands: number[];
}

export function problem(message: string, where: Partial<Omit<Problem, 'message'>> = {}): Problem {
  return { message: capitalised(message), buses: [], branches: [], generators: [], demands: [], ...where };
}

/** The first problem's message, and how many more there are. */
export function describeProblems(problems: Problem[]): string {
  const more = problems.length - 1;
  const rest = more === 1 ? ' There is 1 more problem.' : ` There are ${more} more problems.`;
  return problems[0].message + (more > 0 ? rest : '');
}

export function refuseProblems(problems: Problem[]): void {
  if (problems.length > 0) throw badInput(describeProblems(problems));
}

/** What is wrong with the wiring. `checkMarket` adds what a dispatch needs. */
export function checkNetwork(network: Network, topology: Topology = topologyOf(network)): Problem[] {
  if (topology.islands.length === 0) {
    return [problem(network.buses.length ? 'Every bus is out of service.' : 'The network has no buses yet.')];
  }
  const misnamed = [...repeatedIds(network, topology), ...missingBuses(network, topology)];
  if (misnamed.length > 0) return misnamed;
  return [...faultyBranches(network, topology), ...strandedLoad(network, topology)];
}

function repeatedIds({ buses }: Network, { positionOf }: Topology): Problem[] {
  const ids = new Set(
    buses.filter(({ id }, position) => positionOf.get(id) !== position).map(({ id }) => id),
  );
  return [...ids].map((id) => problem(`More than one bus has the number ${id}.`, { buses: [id] }));
}

function missingBuses(network: Network, { positionOf }: Topology): Problem[] {
  const problems: Problem[] = [];
  const report = (subject: string, id: number, where: Partial<Problem>): void => {
    problems.push(problem(`${subject} is connected to bus ${id}, which does not exist.`, where));
  };
  network.branches.forEach((branch, at) => {
    const id = positionOf.has(branch.from) ? branch.to : branch.from;
    if (!positionOf.has(id)) report(lineInWords(branch), id, { branches: [at] });
  });
  network.generators.forEach(({ bus }, at) => {
    if (!positionOf.has(bus)) report(`Generator ${generatorName(network, at)}`, bus, { generators: [at] });
  });
  network.demands.forEach(({ bus }, at) => {
    if (!positionOf.has(bus)) report(`Flexible load ${demandName(network, at)}`, bus, { demands: [at] });
  });
  return problems;
}

function lineInWords({ from, to }: Branch): string {
  return `The line from bus ${from} to bus ${to}`;
}

function faultyBranches({ branches }: Network, { branchFrom }: Topology): Problem[] {
  return branches.flatMap((branch, at) => {
    const fault = branchFrom[at] >= 0 && faultOf(branch);
    return fault ? [problem(`${lineInWords(branch)} ${fault}.`, { branches: [at] })] : [];
  });
}

function faultOf({ from, to, reactancePu, tap, limitMw, minAngleDeg, maxAngleDeg }: Branch): string | null {
  if (from === to) return 'starts and ends at the same bus';
  if (reactancePu === 0) return 'has zero reactance';
  if (Math.abs(reactancePu * (tap || 1)) < 1e-10) return 'has a reactance too near zero to calculate with';
  if (tap < 0) return 'has a negative tap ratio';
  if (limitMw !== null && limitMw < 0) return 'has a negative limit';
  if ((minAngleDeg ?? -Infinity) > (maxAngleDeg ?? Infinity)) return 'has a lowest angle above its highest';
  return null;
}

function strandedLoad({ buses, demands }: Network, { islands, demandBus }: Topology): Problem[] {
  const loadMw = buses.map(fixedLoadMw);
  demandBus.forEach((bus, demand) => {
    if (bus >= 0) loadMw[bus] += demands[demand].minMw;
  });
  return islands.flatMap((island) => {
    const loaded = island.hasGenerator ? [] : island.buses.filter((bus) => loadMw[bus] !== 0);
    if (loaded.length === 0) return [];
    const ids = loaded.map((bus) => buses[bus].id);
    const total = inMw(loaded.reduce((sum, bus) => sum + loadMw[bus], 0));
    const has = ids.length === 1 ? 'has' : 'have';
    return [
      problem(`${busesNamed(ids)} ${has} ${total} of load and no connection to a generator.`, { buses: ids }),
    ];
  });
}
