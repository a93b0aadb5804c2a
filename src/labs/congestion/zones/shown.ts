import { designToSample } from '../../../engine/congestion/setting';
import type { Partition, Zones } from '../../../engine/congestion/zones';
import { formatExact, formatNumber } from '../../../formats/numbers';
import type { ZonesInput } from '../../../studies/congestion/inputs';
import { linesNamed } from '../../../text/grid-words';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { gridCaption, marketCaption } from '../captions';
import type { TreeLayout } from './tree-layout';

export interface ZonesShown {
  result: Zones;
  input: ZonesInput;
  layout: TreeLayout;
  /** What the map shows: the chosen zones if `scale` is null, and otherwise the clusters at that width. */
  partition: Partition;
  scale: number | null;
}

export const zoneName = (at: number): string => t('Z{number}', { number: at + 1 });

export function samplingCaption(input: ZonesInput, samples: number): string {
  const { offers, loads, trades } = input.deviationPercent;
  return sentences(
    gridCaption(input),
    marketCaption({ market: designToSample(input) }),
    t(
      '{samples} samples, seed {seed}; deviations of {offers}% in offers, {loads}% in loads and {trades}% in trades.',
      {
        samples: formatNumber(samples),
        seed: input.seed,
        offers: formatExact(offers),
        loads: formatExact(loads),
        trades: formatExact(trades),
      },
    ),
  );
}

export function zonesCaption({ result: { sampling, branches }, input, scale }: ZonesShown): string {
  return sentences(
    sampling ? samplingCaption(input, sampling.samples) : gridCaption(input),
    scale === null
      ? t('The chosen zones.')
      : t('The clusters at σ = {scale}.', { scale: formatExact(scale) }),
    branches.length > 0 &&
      t('They are drawn around {lines}.', {
        lines: linesNamed(branches.map((at) => input.network.branches[at])),
      }),
  );
}

/** A little past the last merger. */
export const widestScale = ({ partitions }: Zones): number =>
  Math.ceil(115 * Math.max(0.06, partitions.at(-1)?.scale ?? 0)) / 100;
