import { greatest, mean } from 'd3-array';
import type { Partition, Zones } from '../../../engine/congestion/zones';

export interface TreeLayout {
  /** The finest clusters, in the order of their rows. */
  leaves: number[];
  /** For each cluster. */
  row: number[];
  /** A position in the palette. A cluster keeps its largest part's, so that the map changes little at each merger. */
  colour: number[];
}

export function layOutTree({ clusters, partitions }: Zones): TreeLayout {
  const layout: TreeLayout = { leaves: [], row: [], colour: [] };
  const roots = partitions.at(-1)?.clusters ?? [];
  function place(cluster: number): number {
    const children = clusters[cluster].children;
    return (layout.row[cluster] = mean(children.map(place)) ?? layout.leaves.push(cluster) - 1);
  }
  roots.forEach(place);

  let colours = 0;
  for (let cluster = clusters.length - 1; cluster >= 0; cluster--) {
    layout.colour[cluster] ??= colours++;
    const heir = greatest(clusters[cluster].children, (child) => clusters[child].members.length);
    if (heir !== undefined) layout.colour[heir] = layout.colour[cluster];
  }
  return layout;
}

export function partitionAt({ partitions }: Zones, scale: number): Partition {
  return partitions.findLast((partition) => partition.scale <= scale) ?? partitions[0];
}

/** "1–5, 8", cut short after `room` characters. */
export function busRuns(ids: number[], room: number = Infinity): string {
  const sorted = ids.toSorted((a, b) => a - b);
  const starts = [...sorted.keys()].filter((at) => sorted[at - 1] !== sorted[at] - 1);
  const runs = starts.map((start, at) => {
    const last = sorted[(starts[at + 1] ?? sorted.length) - 1];
    return last === sorted[start] ? String(last) : `${sorted[start]}–${last}`;
  });
  const whole = runs.join(', ');
  return whole.length <= room
    ? whole
    : `${whole.slice(0, Math.max(runs[0].length, whole.lastIndexOf(',', room - 1)))}…`;
}
