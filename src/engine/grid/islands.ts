import { firstJoined } from './components';
import type { Branch, Network } from './network';

/** Buses joined by branches in service. Buses are given by their positions in the network's list. */
export interface Island {
  buses: number[];
  /** The marked reference if it has a generator in service, or else the bus of the largest generator or of a link. */
  reference: number;
  /** Its own, or one that DC links reach. */
  hasGenerator: boolean;
  /** The first of the islands that DC links join it to, which may be itself. */
  system: number;
}

/**
 * Where everything is connected, by position in the network's lists. An element that is out of service, or is on a bus
 * that is out of service or missing, has −1.
 */
export interface Topology {
  positionOf: Map<number, number>;
  branchFrom: Int32Array;
  branchTo: Int32Array;
  linkFrom: Int32Array;
  linkTo: Int32Array;
  generatorBus: Int32Array;
  demandBus: Int32Array;
  islands: Island[];
  islandOf: Int32Array;
}

export function topologyOf(network: Network): Topology {
  const { buses, branches, generators, demands, links = [] } = network;
  const positionOf = new Map<number, number>();
  buses.forEach((bus, position) => positionOf.set(bus.id, position));
  const live = (id: number, inService: boolean): number => {
    const position = positionOf.get(id);
    return inService && position !== undefined && buses[position].inService ? position : -1;
  };
  const liveEnds = (lines: Pick<Branch, 'from' | 'to' | 'inService'>[]): Int32Array[] => {
    const ends = new Int32Array(lines.map(({ from, to, inService }) => live(to, live(from, inService) >= 0)));
    return [ends.map((to, at) => live(lines[at].from, to >= 0)), ends];
  };
  const [branchFrom, branchTo] = liveEnds(branches);
  const [linkFrom, linkTo] = liveEnds(links);
  const generatorBus = new Int32Array(generators.map(({ bus, inService }) => live(bus, inService)));
  const demandBus = new Int32Array(demands.map(({ bus, inService }) => live(bus, inService)));
  const { islands, islandOf } = findIslands(network, branchFrom, branchTo);
  chooseReferences(network, generatorBus, islands, islandOf);
  const topology = {
    positionOf,
    branchFrom,
    branchTo,
    linkFrom,
    linkTo,
    generatorBus,
    demandBus,
    islands,
    islandOf,
  };
  if (links.length > 0) joinByLinks(topology);
  return topology;
}

function joinByLinks({ linkFrom, linkTo, islands, islandOf }: Topology): void {
  const [from, to] = [linkFrom, linkTo].map((ends) => ends.map((bus) => (bus < 0 ? -1 : islandOf[bus])));
  const systems = firstJoined(islands.length, from, to);
  const supplied = new Set(systems.filter((_, island) => islands[island].hasGenerator));
  islands.forEach((island, at) => (island.system = systems[at]));
  for (const bus of [...linkTo, ...linkFrom]) {
    const island = bus < 0 ? null : islands[islandOf[bus]];
    if (island && !island.hasGenerator && supplied.has(island.system))
      Object.assign(island, { reference: bus, hasGenerator: true });
  }
}

function findIslands(
  { buses }: Network,
  from: Int32Array,
  to: Int32Array,
): Pick<Topology, 'islands' | 'islandOf'> {
  const roots = firstJoined(buses.length, from, to);
  const islands: Island[] = [];
  const islandOf = new Int32Array(buses.length).fill(-1);
  for (let bus = 0; bus < buses.length; bus++) {
    if (!buses[bus].inService) continue;
    const root = roots[bus];
    islandOf[bus] =
      root === bus
        ? islands.push({ buses: [], reference: bus, hasGenerator: false, system: islands.length }) - 1
        : islandOf[root];
    islands[islandOf[bus]].buses.push(bus);
  }
  return { islands, islandOf };
}

function chooseReferences(
  network: Network,
  generatorBus: Int32Array,
  islands: Island[],
  islandOf: Int32Array,
): void {
  const bestClaim = islands.map(() => -Infinity);
  generatorBus.forEach((bus, generator) => {
    if (bus < 0) return;
    const island = islandOf[bus];
    const isMarked = network.buses[bus].kind === 'reference';
    const claim = isMarked ? Infinity : (network.generators[generator].maxMw ?? Number.MAX_VALUE);
    if (claim <= bestClaim[island]) return;
    bestClaim[island] = claim;
    islands[island].reference = bus;
    islands[island].hasGenerator = true;
  });
}
