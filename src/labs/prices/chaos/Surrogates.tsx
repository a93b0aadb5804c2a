import { useMemo, type ReactElement } from 'react';
import type { Findings, SurrogateScore } from '../../../engine/series/chaos/findings';
import type { SurrogateErrors } from '../../../engine/series/chaos/measure';
import { formatSignificant } from '../../../formats/numbers';
import { rankOf, SURROGATE_KINDS, surrogateName } from '../../../studies/prices/names';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Rule } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { Hint } from '../../../ui/layout/Hint';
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
      {
        label: surrogateName('amplitudeAdjusted'),
        colour: 1,
        mark: 'dots',
        x,
        y: sorted(errors.amplitudeAdjusted),
      },
      {
        label: surrogateName('phaseRandomised'),
        colour: 2,
        mark: 'line-dots',
        x,
        y: sorted(errors.phaseRandomised),
      },
      {
        label: t('This series, by a linear rule'),
        colour: 'muted',
        dash: '2 3',
        x,
        y: x.map(() => errors.linear),
      },
      { label: t('This series'), colour: 0, dash: '4 4', x, y: x.map(() => errors.original) },
    ];
  }, [errors]);
  return (
    <PlotFigure
      title={t('The series against its surrogates')}
      caption={sentences(caption, t('An error of 1 is no better than guessing the mean.'))}
      x={{ label: t('Surrogate, in order of error'), integer: true }}
      y={{ label: t('Prediction error'), fromZero: true }}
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
  [t('Mean error'), ({ mean }) => formatSignificant(mean, 3)],
  [t('Deviation'), ({ deviation }) => formatSignificant(deviation, 2)],
  [t('Significance S'), ({ significance }) => formatSignificant(significance, 3)],
  [t('The series’ rank'), rankOf],
  [t('Clearly beaten'), ({ rejected }) => (rejected ? t('Yes') : t('No'))],
];

export function SurrogatesTable({ findings }: { findings: Findings }): ReactElement {
  return (
    <>
      <DataTable
        title={t('Surrogates')}
        rows={FIGURES}
        columns={[
          { label: t('Figure'), value: ([label]) => label },
          ...SURROGATE_KINDS.map((kind) => ({
            label: surrogateName(kind),
            value: ([, read]: (typeof FIGURES)[number]) => read(findings[kind]),
          })),
        ]}
      />
      <Hint>
        {t(
          'Beating surrogates shows that a series is not normal linear noise, but a trend or a daily cycle can do it too. So the neighbours must also predict better than a linear rule.',
        )}
      </Hint>
    </>
  );
}
