import { useMemo, type ReactElement } from 'react';
import { monthsPerStep, type Clock } from '../../../engine/series/time-series';
import { formatExact, formatNumber, formatSignificant } from '../../../formats/numbers';
import { openedFile, type SeriesInput } from '../../../studies/prices/inputs';
import type { LoadedSeries } from '../../../studies/prices/load-series';
import { columnLabel, seriesTitle } from '../../../studies/prices/names';
import { describeSeries } from '../../../studies/prices/sentences';
import type { ResultOf } from '../../../studies/registry';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Choice } from '../../../ui/controls/Choice';
import { Stats } from '../../../ui/layout/Stats';
import { useStudy } from '../../shared/use-study';
import type { Measure, View, ViewParts } from '../../shared/view';
import { SOURCE_EQUATIONS } from '../equations';
import { AverageDay } from '../series/AverageDay';
import { ColumnControls } from '../series/ColumnControls';
import { Publishers, Repairs, Understood } from '../series/FileFacts';
import { HourlyToggle, OpenButton, samplingSettings, SourceSelect } from '../SourceControls';
import { seriesFields, store, type PricesState } from '../store';
import { PositionSlider, TimeFigure, type TimeLine } from '../TimeFigure';

/** A month and a week where there is a clock with fine steps. */
function stretches(clock: Clock | null): { value: PricesState['shown']; label: string; steps: number }[] {
  const perDay = clock && clock.stepMinutes < 1440 ? 1440 / clock.stepMinutes : null;
  const inSteps = (steps: number) => ({ label: t('{steps} steps', { steps }), steps });
  return [
    { value: 'all', label: t('All'), steps: Infinity },
    { value: 'long', ...(perDay ? { label: t('A month'), steps: Math.round(30 * perDay) } : inSteps(500)) },
    { value: 'short', ...(perDay ? { label: t('A week'), steps: Math.round(7 * perDay) } : inSteps(100)) },
  ];
}

function figureTitle(clock: Clock | null): string {
  if (!clock) return t('The series');
  const months = monthsPerStep(clock);
  if (months)
    return t('The series, in steps of {months, plural, one {# month} other {# months}}', { months });
  const minutes = clock.stepMinutes;
  const [unit, length] = minutes >= 1440 ? ['day', 1440] : minutes >= 60 ? ['hour', 60] : ['minute', 1];
  const count = Math.round((10 * minutes) / length) / 10;
  return t(
    'The series, in steps of {unit, select, day {{count, plural, one {# day} other {# days}}} hour {{count, plural, one {# hour} other {# hours}}} other {{count, plural, one {# minute} other {# minutes}}}}',
    { unit, count },
  );
}

function sentenceOn(series: LoadedSeries, input: SeriesInput): string {
  return sentences(
    describeSeries(series, input),
    input.noisePercent > 0 &&
      t('Noise of {percent}% is added.', { percent: formatExact(input.noisePercent) }),
  );
}

function measuresOf({ chosen: { present }, drawn }: ResultOf<'series'>): Measure[] {
  const decimals = Math.max(-present.min, present.max) < 10 ? 3 : 2;
  return [
    { id: 'mean', label: t('Mean'), value: present.mean, decimals },
    { id: 'highest', label: t('Highest, as drawn'), value: drawn.highest, decimals },
    { id: 'deviation', label: t('Deviation, as drawn'), value: drawn.deviation, decimals },
  ];
}

function Totals({ series }: { series: LoadedSeries }): ReactElement {
  const { count, mean } = series.chosen.present;
  const stats = [
    { label: t('Values'), value: formatNumber(count) },
    { label: t('Mean'), value: formatSignificant(mean) },
  ];
  return (
    <div className="card">
      <Stats stats={stats} />
    </div>
  );
}

function useSeriesView(): ViewParts {
  const state = store.use();
  const run = useStudy('series', seriesFields(state));
  const { latest } = run;
  const series = latest?.result;
  const clock = series?.clock ?? null;
  const file = openedFile(state);
  const lines = useMemo(
    (): TimeLine[] => (series ? [{ label: '', colour: 0, values: series.chosen.values }] : []),
    [series],
  );
  const options = stretches(clock);
  const sentence = latest && sentenceOn(latest.result, latest.input);
  return {
    run,
    sentence,
    figure: (
      <TimeFigure
        title={figureTitle(clock)}
        caption={sentence ?? ''}
        yLabel={columnLabel(series?.chosen.name ?? '')}
        clock={series?.isDated ? clock : null}
        lines={lines}
        steps={options.find(({ value }) => value === state.shown)?.steps ?? Infinity}
      />
    ),
    measures: () => (series ? measuresOf(series) : []),
    controls: (
      <>
        <OpenButton />
        <SourceSelect />
        <ColumnControls series={series} />
        <HourlyToggle />
        <Choice
          control="shown"
          label={t('Show')}
          value={state.shown}
          options={options}
          onChange={(shown) => store.set({ shown })}
        />
        <PositionSlider onMove={() => state.shown === 'all' && store.set({ shown: 'long' })} />
      </>
    ),
    beside: file ? <Repairs file={file} /> : series && <Totals series={series} />,
    settings: [samplingSettings({ withNoise: true })],
    details: [
      file && {
        id: 'understood',
        title: t('What was understood'),
        content: <Understood file={file} />,
        startOpen: true,
      },
      latest &&
        clock &&
        clock.stepMinutes <= 60 && {
          id: 'average-day',
          title: t('The average day'),
          content: (
            <AverageDay title={seriesTitle(latest.input)} column={latest.result.chosen} clock={clock} />
          ),
        },
      { id: 'publishers', title: t('Where to find real prices'), content: <Publishers /> },
    ],
    equations: SOURCE_EQUATIONS[state.source],
  };
}

export default { useParts: useSeriesView } satisfies View;
