import type { ReactElement } from 'react';
import { lineName } from '../../../engine/grid/elements';
import { formatNumber } from '../../../formats/numbers';
import type { ZonesInput } from '../../../studies/congestion/inputs';
import type { Sampling } from '../../../engine/congestion/statistics';
import { BarFigure } from '../../../ui/figure/BarFigure';
import { Panel } from '../../../ui/layout/Panel';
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
      title={`Congestion in ${formatNumber(sampling.samples)} samples`}
      caption={samplingCaption(input, sampling.samples)}
      height={190}
      xLabel={sampling.lines.length > MOST_BARS ? 'The costliest lines' : 'Line'}
      y={{ label: 'Probability (%)', domain: [0, 100] }}
      categories={lines.map(({ branch }) => lineName(input.network.branches[branch]))}
      bars={[
        { label: 'Kept', colour: 'danger', values: percentIf(true) },
        { label: 'Too rare or too cheap', colour: 'muted', values: percentIf(false) },
      ]}
    />
  );
}

export function SamplingTable({ sampling, input }: Props): ReactElement {
  return (
    <Panel title="Which lines congest" wide>
      <Stats
        stats={[
          { label: 'Samples', value: formatNumber(sampling.samples) },
          { label: 'With no dispatch', value: formatNumber(sampling.infeasible) },
          {
            label: 'Error of the mean shadow prices',
            value: formatNumber(100 * sampling.relativeError),
            unit: '%',
          },
        ]}
      />
      <DataTable
        title="Which lines congest"
        rows={sampling.lines}
        visibleRows={6}
        columns={[
          { label: 'Line', value: ({ branch }) => lineName(input.network.branches[branch]) },
          { label: 'Probability', unit: '%', decimals: 1, value: ({ probability }) => 100 * probability },
          {
            label: 'Mean shadow price',
            unit: '$/MWh',
            decimals: 3,
            value: ({ meanShadowPrice }) => meanShadowPrice,
          },
          { label: 'Its spread', unit: '$/MWh', decimals: 3, value: ({ spread }) => spread },
          { label: 'Kept', value: ({ kept }) => (kept ? 'yes' : 'no') },
        ]}
      />
    </Panel>
  );
}
