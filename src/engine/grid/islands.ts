import type { Network } from './network';

/** Buses joined by branches in service. Buses are given by their positions in the network's list. */
export interface Island {
  buses: number[];
  /** The marked reference if it has a generator in service, or else the bus of the largest generator. */
  reference: number;
  hasGenerator: boolean;
}

/**
 * Where everything is connected, by position in the network's lists. An element that is out of service, or is on a bus
 * that is out of service or missing, has −1.
 */
export interface Topology {
  positionOf: Map<number, number>;
  branchFrom: Int32Array;
  branchTo: Int32Array;
  generatorBus: Int32Array;
  demandBus: Int32Array;
  islands: Island[];
  islandOf: Int32Array;
}

export function topologyOf(network: Network): Topology {
  const { buses, branches, generators, demands } = network;
  const positionOf = new Map<number, number>();
  buses.forEach((bus, position) => positionOf.set(bus.id, position));
  const live = (id: number, inService: boolean): number => {
    const position = positionOf.get(id);
    return inService && position !== undefined && buses[position].inService ? position : -1;
  };
  const branchTo = new Int32Array(
    branches.map(({ from, to, inService }) => live(to, live(from, inService) >= 0)),
  );
  const branchFrom = branchTo.map((to, branch) => live(branches[branch].from, to >= 0));
  const generatorBus = new Int32Array(generators.map(({ bus, inService }) => live(bus, inService)));
  const demandBus = new Int32Array(demands.map(({ bus, inService }) => live(bus, inService)));
  const { islands, islandOf } = findIslands(network, branchFrom, branchTo);
  chooseReferences(network, generatorBus, islands, islandOf);
  return { positionOf, branchFrom, branchTo, generatorBus, demandBus, islands, islandOf };
}

function findIslands(
  { buses }: Network,
  from: Int32Array,
  to: Int32Array,
): Pick<Topology, 'islands' | 'islandOf'> {
  const parent = new Int32Array(buses.length).map((_, bus) => bus);
  const rootOf = (start: number): number => {
    let bus = start;
    while (parent[bus] !== bus) bus = parent[bus] = parent[parent[bus]];
    return bus;
  };
  for (let branch = 0; branch < from.length; branch++) {
    if (from[branch] < 0) continue;
    const one = rootOf(from[branch]);
    const other = rootOf(to[branch]);
    parent[Math.max(one, other)] = Math.min(one, other);
  }
  const islands: Island[] = [];
  const islandOf = new Int32Array(buses.length).fill(-1);
  for (let bus = 0; bus < buses.length; bus++) {
    if (!buses[bus].inService) continue;
    const root = rootOf(bus);
    islandOf[bus] =
      root === bus ? islands.push({ buses: [], reference: bus, hasGenerator: false }) - 1 : islandOf[root];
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
