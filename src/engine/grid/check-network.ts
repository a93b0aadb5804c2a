import { badInput, type Reason } from '../failure';
import { fixedLoadMw } from './dc-branch';
import { topologyOf, type Topology } from './islands';
import { demandName, endsOf, generatorName } from './names';
import type { Branch, DcLink, Network } from './network';
import type { LineFault, LinkFault, TraderKind } from './reasons';

/** Something that stops a calculation, and what to highlight. Buses are ids; the rest are positions in their lists. */
export interface Problem {
  reason: Reason;
  buses: number[];
  branches: number[];
  generators: number[];
  demands: number[];
}

export function problem(reason: Reason, where: Partial<Omit<Problem, 'reason'>> = {}): Problem {
  return { reason, buses: [], branches: [], generators: [], demands: [], ...where };
}

/** The first problem's reason, and how many more there are. */
export function reasonOfProblems([{ reason }, ...rest]: Problem[]): Reason {
  return rest.length === 0 ? reason : { code: 'network-problems', first: reason, more: rest.length };
}

export function refuseProblems(problems: Problem[]): void {
  if (problems.length > 0) throw badInput(reasonOfProblems(problems));
}

/** What is wrong with the wiring. `checkMarket` adds what a dispatch needs. */
export function checkNetwork(network: Network, topology: Topology = topologyOf(network)): Problem[] {
  if (topology.islands.length === 0) {
    return [problem({ code: network.buses.length ? 'network-out-of-service' : 'network-without-buses' })];
  }
  const misnamed = [...repeatedIds(network, topology), ...missingBuses(network, topology)];
  if (misnamed.length > 0) return misnamed;
  return [
    ...faultyBranches(network, topology),
    ...faultyLinks(network, topology),
    ...strandedLoad(network, topology),
  ];
}

function repeatedIds({ buses }: Network, { positionOf }: Topology): Problem[] {
  const ids = new Set(
    buses.filter(({ id }, position) => positionOf.get(id) !== position).map(({ id }) => id),
  );
  return [...ids].map((id) => problem({ code: 'bus-number-repeated', bus: id }, { buses: [id] }));
}

function missingBuses(network: Network, { positionOf }: Topology): Problem[] {
  const problems: Problem[] = [];
  const report = (kind: TraderKind, name: string, bus: number, where: Partial<Problem>): void => {
    problems.push(problem({ code: 'trader-at-missing-bus', kind, name, bus }, where));
  };
  network.branches.forEach((branch, at) => {
    const bus = positionOf.has(branch.from) ? branch.to : branch.from;
    if (!positionOf.has(bus))
      problems.push(problem({ code: 'line-at-missing-bus', line: endsOf(branch), bus }, { branches: [at] }));
  });
  network.generators.forEach(({ bus }, at) => {
    if (!positionOf.has(bus)) report('generator', generatorName(network, at), bus, { generators: [at] });
  });
  network.demands.forEach(({ bus }, at) => {
    if (!positionOf.has(bus)) report('demand', demandName(network, at), bus, { demands: [at] });
  });
  for (const { bus } of network.storage ?? [])
    if (!positionOf.has(bus)) problems.push(problem({ code: 'battery-at-missing-bus', bus }));
  return problems;
}

function faultyBranches({ branches }: Network, { branchFrom }: Topology): Problem[] {
  return branches.flatMap((branch, at) => {
    const fault = branchFrom[at] >= 0 && faultOf(branch);
    return fault ? [problem({ code: 'line-faulty', line: endsOf(branch), fault }, { branches: [at] })] : [];
  });
}

function faultOf({
  from,
  to,
  reactancePu,
  tap,
  limitMw,
  minAngleDeg,
  maxAngleDeg,
}: Branch): LineFault | null {
  if (from === to) return 'loop';
  if (reactancePu === 0) return 'zeroReactance';
  if (Math.abs(reactancePu * (tap || 1)) < 1e-10) return 'tinyReactance';
  if (tap < 0) return 'negativeTap';
  if (limitMw !== null && limitMw < 0) return 'negativeLimit';
  if ((minAngleDeg ?? -Infinity) > (maxAngleDeg ?? Infinity)) return 'crossedAngles';
  return null;
}

function faultyLinks({ links = [] }: Network, { positionOf, linkFrom }: Topology): Problem[] {
  return links.flatMap((link, at) => {
    const buses = [link.from, link.to].filter((id) => positionOf.has(id));
    const fault = buses.length < 2 ? 'missingBus' : linkFrom[at] >= 0 && faultOfLink(link);
    return fault ? [problem({ code: 'link-faulty', link: endsOf(link), fault }, { buses })] : [];
  });
}

function faultOfLink({
  from,
  to,
  minMw,
  maxMw,
  lossShare,
  fromConverter,
  toConverter,
}: DcLink): LinkFault | null {
  if (from === to) return 'loop';
  if (minMw > maxMw) return 'crossedLimits';
  if (
    [fromConverter, toConverter].some(
      ({ minMvar, maxMvar }) => (minMvar ?? -Infinity) > (maxMvar ?? Infinity),
    )
  )
    return 'crossedReactive';
  return lossShare < 0 || lossShare >= 1 ? 'lossShare' : null;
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
    const mw = loaded.reduce((sum, bus) => sum + loadMw[bus], 0);
    return [problem({ code: 'load-stranded', buses: ids, mw }, { buses: ids })];
  });
}
