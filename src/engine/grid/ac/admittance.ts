import { RADIANS_PER_DEGREE } from '../dc-branch';
import type { Topology } from '../islands';
import type { Branch, DcLink, Network } from '../network';

/** What is in service on an island that has a generator, and on any that DC links join it to, by position in the network's lists. */
interface LiveIsland {
  buses: number[];
  /** For each of those buses, the reference bus of its own island. */
  referenceOf: number[];
  branches: number[];
  generators: number[];
  demands: number[];
  links: number[];
}

/**
 * One island in per unit, with its buses and branches numbered from 0 in the island's order.
 * Branch k has two ends: 2k at its `from` bus and 2k + 1 at its `to` bus, so the other end of e is e ^ 1.
 * The current entering an end is (gSelf + j·bSelf)·V_near + (gMutual + j·bMutual)·V_far.
 */
export interface AcGrid {
  network: Network;
  island: LiveIsland;
  busCount: number;
  /** One, unless DC links join several islands. */
  references: number[];
  referenceOf: Int32Array;
  /** Those of `island.links`. */
  links: DcLink[];
  /** From a bus's id to its number here. */
  busOf: (id: number) => number;
  endBus: Int32Array;
  gSelf: Float64Array;
  bSelf: Float64Array;
  gMutual: Float64Array;
  bMutual: Float64Array;
  gShunt: Float64Array;
  bShunt: Float64Array;
}

/** Files write a closed switch as a line shorter than this, whose flow would be lost in rounding. */
const LEAST_IMPEDANCE_PU = 1e-7;

/** A π section behind an ideal transformer at the `from` end. */
function setBranch(grid: AcGrid, at: number, branch: Branch): void {
  const { resistancePu: r, reactancePu, chargingPu } = branch;
  const x = Math.hypot(r, reactancePu) < LEAST_IMPEDANCE_PU ? LEAST_IMPEDANCE_PU : reactancePu;
  const tap = branch.tap || 1;
  const [g, b] = [r / (r * r + x * x), -x / (r * r + x * x)];
  const shift = branch.shiftDeg * RADIANS_PER_DEGREE;
  const [cos, sin] = [Math.cos(shift) / tap, Math.sin(shift) / tap];
  const [from, to] = [2 * at, 2 * at + 1];
  grid.endBus[from] = grid.busOf(branch.from);
  grid.endBus[to] = grid.busOf(branch.to);
  grid.gSelf[to] = g;
  grid.bSelf[to] = b + chargingPu / 2;
  grid.gSelf[from] = grid.gSelf[to] / (tap * tap);
  grid.bSelf[from] = grid.bSelf[to] / (tap * tap);
  grid.gMutual[from] = b * sin - g * cos;
  grid.bMutual[from] = -b * cos - g * sin;
  grid.gMutual[to] = -b * sin - g * cos;
  grid.bMutual[to] = g * sin - b * cos;
}

function acGrid(network: Network, island: LiveIsland): AcGrid {
  const buses = island.buses.map((position) => network.buses[position]);
  const numbers = new Map(buses.map((bus, at) => [bus.id, at]));
  const ends = 2 * island.branches.length;
  const referenceOf = new Int32Array(
    island.referenceOf.map((position) => numbers.get(network.buses[position].id) ?? -1),
  );
  const grid: AcGrid = {
    network,
    island,
    busCount: buses.length,
    references: [...new Set(referenceOf)],
    referenceOf,
    links: island.links.flatMap((position) => network.links?.[position] ?? []),
    busOf: (id) => numbers.get(id) ?? -1,
    endBus: new Int32Array(ends),
    gSelf: new Float64Array(ends),
    bSelf: new Float64Array(ends),
    gMutual: new Float64Array(ends),
    bMutual: new Float64Array(ends),
    gShunt: new Float64Array(buses.map((bus) => bus.shuntMw / network.baseMva)),
    bShunt: new Float64Array(buses.map((bus) => bus.shuntMvar / network.baseMva)),
  };
  island.branches.forEach((position, at) => setBranch(grid, at, network.branches[position]));
  return grid;
}

/** One grid for each island that has a generator. Islands that DC links join share one. */
export function acGrids(network: Network, topology: Topology): AcGrid[] {
  const islands = topology.islands.map((): LiveIsland => ({
    buses: [],
    referenceOf: [],
    branches: [],
    generators: [],
    demands: [],
    links: [],
  }));
  for (const { buses, reference, system } of topology.islands) {
    for (const bus of buses) {
      islands[system].buses.push(bus);
      islands[system].referenceOf.push(reference);
    }
  }
  const systemOf = (bus: number): LiveIsland => islands[topology.islands[topology.islandOf[bus]].system];
  const place = (busOfEach: Int32Array, list: 'branches' | 'generators' | 'demands' | 'links'): void =>
    busOfEach.forEach((bus, position) => bus >= 0 && systemOf(bus)[list].push(position));
  place(topology.branchFrom, 'branches');
  place(topology.generatorBus, 'generators');
  place(topology.demandBus, 'demands');
  place(topology.linkFrom, 'links');
  return islands.filter(({ generators }) => generators.length > 0).map((island) => acGrid(network, island));
}

/** For the network checks: a branch with resistance alone defeats the DC model, but not this one. */
export function withoutPureResistances(network: Network): Network {
  const branches = network.branches.map((branch) =>
    branch.reactancePu === 0 ? { ...branch, reactancePu: branch.resistancePu } : branch,
  );
  return { ...network, branches };
}

/** Each bus's fixed load in per unit, with the fixed losses of DC links: real at 2i, reactive at 2i + 1. */
export function fixedLoad({ network, island, links, busOf }: AcGrid): Float64Array {
  const load = new Float64Array(2 * island.buses.length);
  island.buses.forEach((position, bus) => {
    load[2 * bus] = network.buses[position].loadMw / network.baseMva;
    load[2 * bus + 1] = network.buses[position].loadMvar / network.baseMva;
  });
  for (const { to, fixedLossMw } of links) load[2 * busOf(to)] += fixedLossMw / network.baseMva;
  return load;
}
