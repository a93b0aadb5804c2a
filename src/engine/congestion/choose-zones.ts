import { extent, max, mean, range } from 'd3-array';
import type { Cluster } from './scale-space';

export interface ZoneCriteria {
  minCompactness: number;
  minIsolation: number;
  minBuses: number;
  /** Between a zone's highest and lowest expected price, $/MWh. */
  maxPriceSpread: number;
}

type Prices = (number | null)[];

export function priceSpread(members: number[], prices: Prices): number {
  const [low = 0, high = 0] = extent(members, (member) => prices[member]);
  return high - low;
}

/** The longest-lived clusters that meet the criteria and do not overlap, as positions in `clusters`. */
export function chooseClusters(clusters: Cluster[], prices: Prices, criteria: ZoneCriteria): number[] {
  const qualifies = ({ members, compactness, isolation }: Cluster): boolean =>
    compactness > criteria.minCompactness &&
    isolation > criteria.minIsolation &&
    members.length >= criteria.minBuses &&
    priceSpread(members, prices) < criteria.maxPriceSpread;
  const longestFirst = range(clusters.length)
    .filter((index) => qualifies(clusters[index]))
    .sort((a, b) => clusters[b].lifetime - clusters[a].lifetime);

  const taken = new Set<number>();
  return longestFirst.filter((index) => {
    // In a tree, only ancestors and descendants share members.
    if (clusters[index].members.some((member) => taken.has(member))) return false;
    for (const member of clusters[index].members) taken.add(member);
    return true;
  });
}

export interface PriceError {
  /** Over the buses that have a price, $/MWh. */
  mean: number;
  largest: number;
}

/** Each zone's buses get the mean of their nodal prices. A bus in no zone keeps its own. */
export function zonalPrices(zones: number[][], prices: Prices): Prices {
  const zonal = [...prices];
  for (const members of zones) {
    const price = mean(members, (member) => prices[member]) ?? null;
    for (const member of members) zonal[member] = price;
  }
  return zonal;
}

/** How far zonal prices are from nodal ones. Null where no bus has a price. */
export function priceError(zones: number[][], prices: Prices): PriceError | null {
  const gaps = zonalPrices(zones, prices).flatMap((zonal, at) => {
    const nodal = prices[at];
    return zonal === null || nodal === null ? [] : [Math.abs(zonal - nodal)];
  });
  return gaps.length === 0 ? null : { mean: mean(gaps) ?? 0, largest: max(gaps) ?? 0 };
}
