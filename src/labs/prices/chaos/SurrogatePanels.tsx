import { useMemo, type ReactElement } from 'react';
import type { Findings, SurrogateScore } from '../../../engine/series/chaos/findings';
import type { SurrogateErrors } from '../../../engine/series/chaos/measure';
import { formatSignificant } from '../../../formats/numbers';
import { Rule } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { Panel } from '../../../ui/layout/Panel';
import { DataTable } from '../../../ui/table/DataTable';

export function SurrogatesFigure({
  errors,
  caption,
}: {
  errors: SurrogateErrors;
  caption: string;
}): ReactElement {
  const series = useMemo((): Series[] => {
    const x = errors.amplitudeAdjusted.map((_, at) => at + 1);
    const sorted = (values: number[]): number[] => values.toSorted((a, b) => a - b);
    return [
      { label: 'Amplitude-adjusted', colour: 1, mark: 'dots', x, y: sorted(errors.amplitudeAdjusted) },
      { label: 'Phase-randomised', colour: 2, mark: 'line-dots', x, y: sorted(errors.phaseRandomised) },
      { label: 'This series', colour: 0, dash: '4 4', x, y: x.map(() => errors.original) },
    ];
  }, [errors]);
  return (
    <PlotFigure
      title="The series against its surrogates"
      caption={`${caption} An error of 1 is no better than guessing the mean.`}
      x={{ label: 'Surrogate, in order of error', integer: true }}
      y={{ label: 'Prediction error', fromZero: true }}
      series={series}
    >
      {(area) => (
        <Rule
          area={area}
          y={errors.original}
          colour={0}
          dash="0 1e4"
          label={formatSignificant(errors.original, 2)}
        />
      )}
    </PlotFigure>
  );
}

const FIGURES: [label: string, read: (score: SurrogateScore) => string][] = [
  ['Mean error', ({ mean }) => formatSignificant(mean, 3)],
  ['Deviation', ({ deviation }) => formatSignificant(deviation, 2)],
  ['Significance S', ({ significance }) => formatSignificant(significance, 3)],
  ["The series' rank", ({ rank, outOf }) => `${rank} of ${outOf}`],
  ['Clearly beaten', ({ rejected }) => (rejected ? 'Yes' : 'No')],
];

export function SurrogatesTable({ findings }: { findings: Findings }): ReactElement {
  return (
    <Panel title="Surrogates">
      <DataTable
        title="Surrogates"
        rows={FIGURES}
        columns={[
          { label: 'Figure', value: ([label]) => label },
          { label: 'Phase-randomised', value: ([, read]) => read(findings.phaseRandomised) },
          { label: 'Amplitude-adjusted', value: ([, read]) => read(findings.amplitudeAdjusted) },
        ]}
      />
      <p className="hint">
        Beating surrogates shows that a series is not linear noise. It does not show chaos.
      </p>
    </Panel>
  );
}
