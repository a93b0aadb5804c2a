import type { Partition } from '../../../engine/congestion/zones';
import { formatNumber } from '../../../formats/numbers';
import type { ZonesInput } from '../../../studies/congestion/inputs';
import type { Zones } from '../../../studies/congestion/zones.study';
import { linesNamed } from '../../../text/grid-words';
import type { TreeLayout } from './tree-layout';

export interface Shown {
  result: Zones;
  input: ZonesInput;
  layout: TreeLayout;
  /** What the map shows: the chosen zones if `scale` is null, and otherwise the clusters at that width. */
  partition: Partition;
  scale: number | null;
}

export function samplingCaption(
  { network, market, seed, deviationPercent }: ZonesInput,
  samples: number,
): string {
  const { offers, loads, trades } = deviationPercent;
  return `${network.name || 'Unnamed grid'}, ${market} market. ${formatNumber(samples)} samples, seed ${seed}; deviations of ${offers}% in offers, ${loads}% in loads and ${trades}% in trades.`;
}

export function zonesCaption({ result: { sampling, branches }, input, scale }: Shown): string {
  const source = sampling
    ? samplingCaption(input, sampling.samples)
    : `${input.network.name || 'Unnamed grid'}.`;
  const around =
    branches.length > 0 ? ` around ${linesNamed(branches.map((at) => input.network.branches[at]))}` : '';
  return `${source} ${scale === null ? 'The chosen zones' : `The clusters at σ = ${scale}`}${around}.`;
}

/** A little past the last merger. */
export const widestScale = ({ partitions }: Zones): number =>
  Math.ceil(115 * Math.max(0.06, partitions.at(-1)?.scale ?? 0)) / 100;
