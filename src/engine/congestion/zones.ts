import { range } from 'd3-array';
import { FailureError } from '../failure';
import {
  chooseClusters,
  priceError,
  priceSpread,
  zonalPrices,
  type PriceError,
  type ZoneCriteria,
} from './choose-zones';
import type { FlowModel, OpenMarket } from './flow-model';
import { pastAngleLimits } from './overloads';
import { Sampler } from './sampling';
import { clusterByScale, type Cluster, type ClusterPoint } from './scale-space';
import { meanPrices, summarise, type KeepRule, type Sampling, type Tally } from './statistics';

export interface Partition {
  /** Positions in the list of clusters. */
  clusters: number[];
  /** Each cluster's bus ids, in the network's order. */
  zones: number[][];
  priceError: PriceError | null;
}

interface Zoning {
  /** The tree. `members` are bus ids. */
  clusters: (Cluster & { priceSpread: number })[];
  /** Each holds from its width σ until the next one's. */
  partitions: (Partition & { scale: number })[];
  /** Buses in none of these zones keep their nodal prices. */
  chosen: Partition & { nodalBuses: number[]; zonalPrice: (number | null)[] };
}

/** What the zones are drawn from. */
interface ZoneBasis {
  /** The positions of the branches that the zones are drawn around. */
  branches: number[];
  /** Each bus's mean price over the samples, or its price in one dispatch where the lines were named. */
  nodalPrice: (number | null)[];
  /** The branches that go past an angle limit in any of those dispatches. */
  pastAngle: { branch: number }[];
  sampling: Sampling | null;
}

export type CentralDispatch = Pick<ZoneBasis, 'nodalPrice' | 'pastAngle'>;

export type Zones = Zoning & ZoneBasis;

/** Zones around named lines need only the wiring, so a network with no costs or no dispatch gets them without prices. */
export function centralDispatch(open: OpenMarket): CentralDispatch {
  try {
    const dispatch = new Sampler(open).central();
    if (dispatch.status === 'optimal')
      return {
        nodalPrice: dispatch.nodalPrice,
        pastAngle: pastAngleLimits(open.market.network, dispatch.flowMw),
      };
  } catch (error) {
    if (!(error instanceof FailureError)) throw error;
  }
  return { nodalPrice: open.flowModel.network.buses.map(() => null), pastAngle: [] };
}

export function sampledBasis(tally: Tally, keep: KeepRule): ZoneBasis {
  if (tally.solved === 0) throw new FailureError('infeasible', { code: 'no-sample-dispatched' });
  const sampling = summarise(tally, keep);
  return {
    branches: sampling.lines.filter(({ kept }) => kept).map(({ branch }) => branch),
    nodalPrice: meanPrices(tally),
    pastAngle: tally.pastAngle.flatMap((count, branch) => (count > 0 ? [{ branch }] : [])),
    sampling,
  };
}

/** A bus's coordinate for a line is its PTDF less the mean of the two ends' PTDFs, so the reference bus drops out. */
function featuresOf(flowModel: FlowModel, buses: number[], branches: number[]): ClusterPoint[] {
  const axes = branches.map((branch) => {
    const factors = flowModel.factorsOn(branch);
    const { from, to } = flowModel.network.branches[branch];
    return { factors, middle: (factors[flowModel.positionOf(from)] + factors[flowModel.positionOf(to)]) / 2 };
  });
  return buses.map((bus) => ({
    island: flowModel.islandOf[bus],
    coordinates: axes.map(({ factors, middle }) => factors[bus] - middle),
  }));
}

/** Clusters the buses in service by their effect on the basis's branches. */
export function drawZones(flowModel: FlowModel, basis: ZoneBasis, criteria: ZoneCriteria): Zones {
  const { branches, nodalPrice } = basis;
  const { buses } = flowModel.network;
  const live = range(buses.length).filter((at) => buses[at].inService);
  const tree = clusterByScale(featuresOf(flowModel, live, branches));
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
    ...basis,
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
