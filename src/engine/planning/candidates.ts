import { groups, least, sort, sum } from 'd3-array';
import type { Branch, Bus, Network } from '../grid/network';
import { corridorKey, type Corridor } from './problem';

/** Reactance stands in for length, and the limit for the size of the conductor: k$ a year per pu·MW, on 100 MVA. */
const CIRCUIT_COST = 150;
/** k$ a year for each MW that the corridor carries today. */
const SHIFTER_COST = 2.5;
/** What a circuit with no limit is costed as. */
const NOMINAL_MW = 200;
const NOMINAL_REACTANCE_PU = 0.1;
const SUGGESTED_CORRIDORS = 20;
const SUGGESTED_SHIFTERS = 6;

type Circuit = Pick<Branch, 'from' | 'to' | 'reactancePu' | 'limitMw'>;

const rounded = (cost: number): number => Math.min(1e8, Number(cost.toPrecision(2)));

/** Up to two more circuits like this one, at an illustrative cost. */
export function corridorLike({ from, to, reactancePu, limitMw }: Circuit, baseMva: number): Corridor {
  const reactance = Math.min(100, Math.max(1e-5, Math.abs(reactancePu)));
  const limit = limitMw === null ? null : Math.min(1e6, Math.max(0.001, limitMw));
  const circuitCost = rounded(CIRCUIT_COST * reactance * (100 / baseMva) * (limit ?? NOMINAL_MW));
  return { from, to, reactancePu: reactance, limitMw: limit, circuitCost, maxCircuits: 2, shifterCost: null };
}

export function shifterCostOf(circuits: Circuit[]): number {
  return rounded(SHIFTER_COST * sum(circuits, ({ limitMw }) => limitMw ?? NOMINAL_MW));
}

/** From each island to the nearest bus of the first, which is the largest. */
function islandLinks([main, ...others]: Bus[][], { branches, baseMva }: Network): Corridor[] {
  const distance = (a: Bus, b: Bus): number =>
    a.position && b.position
      ? Math.hypot(a.position.x - b.position.x, a.position.y - b.position.y)
      : Math.abs(a.id - b.id);
  const byReactance = sort(branches, ({ reactancePu }) => reactancePu);
  const typical = byReactance.at(branches.length >> 1) ?? {
    reactancePu: NOMINAL_REACTANCE_PU,
    limitMw: NOMINAL_MW,
  };
  return others.slice(0, SUGGESTED_CORRIDORS).map(([bus]) => {
    const nearest = least(main, (other) => distance(bus, other)) ?? main[0];
    return { ...corridorLike({ ...typical, from: nearest.id, to: bus.id }, baseMva), maxCircuits: 4 };
  });
}

/** A link to each island, and a second circuit along the busiest corridors, the first few of which may get a shifter. */
export function suggestCorridors(
  network: Network,
  islands: Bus[][],
  { flowMw, shadowPrice }: { flowMw: number[]; shadowPrice: number[] },
): Corridor[] {
  const live = new Set(islands.flat().map(({ id }) => id));
  const lines = network.branches
    .map((branch, at) => ({ ...branch, saving: shadowPrice[at], mw: Math.abs(flowMw[at]) }))
    .filter(({ inService, from, to }) => inService && from !== to && live.has(from) && live.has(to));
  const busiest = sort(
    lines,
    ({ saving }) => -Math.round(1e3 * saving),
    ({ mw, limitMw }) => (limitMw ? -mw / limitMw : 0),
    ({ mw }) => -mw,
  );
  const reinforcements = groups(busiest, corridorKey)
    .slice(0, SUGGESTED_CORRIDORS)
    .map(([, circuits], rank) => ({
      ...corridorLike(circuits[0], network.baseMva),
      shifterCost: rank < SUGGESTED_SHIFTERS ? shifterCostOf(circuits) : null,
    }));
  return sort(
    [...islandLinks(islands, network), ...reinforcements],
    ({ from }) => from,
    ({ to }) => to,
  );
}

/** Beside an existing line if one is not yet a candidate, and otherwise between two buses that are not. */
export function newCorridor({ buses, branches, baseMva }: Network, corridors: readonly Corridor[]): Corridor {
  const taken = new Set(corridors.map(corridorKey));
  const isFree = (ends: Pick<Corridor, 'from' | 'to'>): boolean =>
    ends.from !== ends.to && !taken.has(corridorKey(ends));
  const line = branches.find((branch) => branch.inService && isFree(branch));
  if (line) return corridorLike(line, baseMva);
  // So many buses always have a pair that is not taken.
  const ids = buses
    .filter(({ inService }) => inService)
    .slice(0, corridors.length + 2)
    .map(({ id }) => id);
  const ends = ids.flatMap((from) => ids.map((to) => ({ from, to }))).find(isFree) ?? {
    from: ids[0] ?? 1,
    to: ids[1] ?? 2,
  };
  return {
    ...(corridors.at(-1) ?? corridorLike({ ...ends, reactancePu: 0.1, limitMw: 100 }, baseMva)),
    ...ends,
  };
}
