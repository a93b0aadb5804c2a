import type { ReactElement } from 'react';
import { formatNumber } from '../../../formats/numbers';
import type { ZonesInput } from '../../../studies/congestion/inputs';
import type { Sampling } from '../../../engine/congestion/statistics';
import { inCurrency } from '../../../text/currency';
import { lineName } from '../../../text/grid-words';
import { t } from '../../../text/t';
import { BarFigure } from '../../../ui/figure/BarFigure';
import { Stats } from '../../../ui/layout/Stats';
import { DataTable } from '../../../ui/table/DataTable';
import { samplingCaption } from './shown';

interface Props {
  sampling: Sampling;
  input: ZonesInput;
}

const MOST_BARS = 5;

export function ProbabilityFigure({ sampling, input }: Props): ReactElement {
  // In the network's order, so that the bars do not swap places as the samples stream in.
  const lines = sampling.lines.slice(0, MOST_BARS).sort((a, b) => a.branch - b.branch);
  const percentIf = (wanted: boolean): (number | null)[] =>
    lines.map(({ kept, probability }) => (kept === wanted ? 100 * probability : null));
  return (
    <BarFigure
      stacked
      title={t('Congestion in {count} samples', { count: formatNumber(sampling.samples) })}
      caption={samplingCaption(input, sampling.samples)}
      height={190}
      xLabel={sampling.lines.length > MOST_BARS ? t('The costliest lines') : t('Line')}
      y={{ label: t('Probability (%)'), domain: [0, 100] }}
      categories={lines.map(({ branch }) => lineName(input.network.branches[branch]))}
      bars={[
        { label: t('Kept'), colour: 'danger', values: percentIf(true) },
        { label: t('Too rare or too cheap'), colour: 'muted', values: percentIf(false) },
      ]}
    />
  );
}

export function SamplingTable({ sampling, input }: Props): ReactElement {
  return (
    <>
      <Stats
        stats={[
          { label: t('Samples'), value: formatNumber(sampling.samples) },
          { label: t('With no dispatch'), value: formatNumber(sampling.infeasible) },
          {
            label: t('Error of the mean shadow prices'),
            value: formatNumber(100 * sampling.relativeError),
            unit: '%',
          },
        ]}
      />
      <DataTable
        title={t('Which lines congest')}
        rows={sampling.lines}
        visibleRows={6}
        columns={[
          { label: t('Line'), value: ({ branch }) => lineName(input.network.branches[branch]) },
          { label: t('Probability'), unit: '%', decimals: 1, value: ({ probability }) => 100 * probability },
          {
            label: t('Mean shadow price'),
            unit: inCurrency('$/MWh'),
            decimals: 3,
            value: ({ meanShadowPrice }) => meanShadowPrice,
          },
          { label: t('Its spread'), unit: inCurrency('$/MWh'), decimals: 3, value: ({ spread }) => spread },
          { label: t('Kept'), value: ({ kept }) => (kept ? t('yes') : t('no')) },
        ]}
      />
    </>
  );
}
