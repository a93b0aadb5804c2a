import { range } from 'd3-array';
import { badInput } from '../failure';
import type { Network } from '../grid/network';
import {
  chooseClusters,
  priceError,
  priceSpread,
  zonalPrices,
  type PriceError,
  type ZoneCriteria,
} from './choose-zones';
import type { Grid } from './grid';
import { clusterByScale, type Cluster, type Point } from './scale-space';
import { MAX_KEPT_LINES } from './statistics';

export interface Partition {
  /** Positions in the list of clusters. */
  clusters: number[];
  /** Each cluster's bus ids, in the network's order. */
  zones: number[][];
  priceError: PriceError | null;
}

export interface Zoning {
  /** The tree. `members` are bus ids. */
  clusters: (Cluster & { priceSpread: number })[];
  /** Each holds from its width σ until the next one's. */
  partitions: (Partition & { scale: number })[];
  /** Buses in none of these zones keep their nodal prices. */
  chosen: Partition & { nodalBuses: number[]; zonalPrice: (number | null)[] };
}

/** The branch positions that text such as "64-65, 30-38" names. Of parallel circuits it takes the first. */
export function namedBranches({ branches }: Network, text: string): number[] {
  const positions = text
    .split(/[,;]/)
    .map((name) => name.trim())
    .filter(Boolean)
    .map((name) => {
      const ends = /^(-?\d+)\s*[-–]\s*(-?\d+)$/.exec(name)?.slice(1).map(Number);
      if (!ends) throw badInput(`"${name}" is not a line. Name each by its two buses, as in 64-65,30-38.`);
      const [a, b] = ends;
      const at = branches.findIndex(
        ({ from, to, inService }) => inService && ((from === a && to === b) || (from === b && to === a)),
      );
      if (at < 0) throw badInput(`No line in service joins buses ${a} and ${b}.`);
      return at;
    });
  if (positions.length > MAX_KEPT_LINES) throw badInput(`Name at most ${MAX_KEPT_LINES} lines.`);
  return [...new Set(positions)];
}

/** A bus's coordinate for a line is its PTDF less the mean of the two ends' PTDFs, so the reference bus drops out. */
function featuresOf(grid: Grid, buses: number[], branches: number[]): Point[] {
  const axes = branches.map((branch) => {
    const factors = grid.factorsOn(branch);
    const { from, to } = grid.network.branches[branch];
    return { factors, middle: (factors[grid.positionOf(from)] + factors[grid.positionOf(to)]) / 2 };
  });
  return buses.map((bus) => ({
    island: grid.islandOf[bus],
    coordinates: axes.map(({ factors, middle }) => factors[bus] - middle),
  }));
}

/** Clusters the buses in service by their effect on `branches`. `nodalPrice` holds each bus's expected price. */
export function drawZones(
  grid: Grid,
  branches: number[],
  nodalPrice: (number | null)[],
  criteria: ZoneCriteria,
): Zoning {
  const { buses } = grid.network;
  const live = range(buses.length).filter((at) => buses[at].inService);
  const tree = clusterByScale(featuresOf(grid, live, branches));
  const clusters = tree.clusters.map((cluster) => ({
    ...cluster,
    members: cluster.members.map((at) => live[at]),
  }));
  const idsOf = (members: number[]): number[] => members.map((at) => buses[at].id);
  const membersOf = (picked: number[]): number[][] => picked.map((at) => clusters[at].members);

  function partitionOf(unordered: number[]): Partition {
    const picked = unordered.toSorted((a, b) => clusters[a].members[0] - clusters[b].members[0]);
    return {
      clusters: picked,
      zones: membersOf(picked).map(idsOf),
      priceError: priceError(membersOf(picked), nodalPrice),
    };
  }

  const chosen = chooseClusters(clusters, nodalPrice, criteria);
  const zoned = new Set(membersOf(chosen).flat());
  return {
    clusters: clusters.map((cluster) => ({
      ...cluster,
      members: idsOf(cluster.members),
      priceSpread: priceSpread(cluster.members, nodalPrice),
    })),
    partitions: tree.partitions.map((level) => ({ scale: level.width, ...partitionOf(level.clusters) })),
    chosen: {
      ...partitionOf(chosen),
      nodalBuses: idsOf(live.filter((at) => !zoned.has(at))),
      zonalPrice: zonalPrices(membersOf(chosen), nodalPrice),
    },
  };
}
