import { range } from 'd3-array';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { DAY_MS, HOUR_MS, slotMeans, timeAt, type Clock } from '../../../engine/series/time-series';
import { formatNumber, formatSignificant } from '../../../formats/numbers';
import type { LoadedSeries } from '../../../studies/prices/load-series';
import { describeSeries, describeStep } from '../../../studies/prices/wording';
import { Choice } from '../../../ui/controls/Choice';
import { Select } from '../../../ui/controls/Select';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { Equations } from '../../../ui/layout/Equations';
import { LabLayout } from '../../../ui/layout/LabLayout';
import { Stats } from '../../../ui/layout/Stats';
import { StudyVerdict } from '../../shared/StudyVerdict';
import { useStudy } from '../../shared/use-study';
import { SOURCE_EQUATIONS } from '../equations';
import { openingOf } from '../opening';
import { HourlyToggle, OpenButton, SamplingFold, SourceSelect } from '../SourceControls';
import { FOR_A_NEW_SERIES, seriesFields, store, type PricesState } from '../store';
import { PositionSlider, TimeFigure, type TimeLine } from '../TimeFigure';
import { Publishers, Repairs, Understood } from './FilePanels';
import { Correction } from './ReadingPreview';

/** A month and a week where there is a clock with fine steps. */
function stretches(clock: Clock | null): { value: PricesState['shown']; label: string; steps: number }[] {
  const perDay = clock && clock.stepMinutes < 1440 ? 1440 / clock.stepMinutes : null;
  return [
    { value: 'all', label: 'All', steps: Infinity },
    { value: 'long', label: perDay ? 'A month' : '500 steps', steps: perDay ? Math.round(30 * perDay) : 500 },
    { value: 'short', label: perDay ? 'A week' : '100 steps', steps: perDay ? Math.round(7 * perDay) : 100 },
  ];
}

function AverageDay({ series: { chosen, clock, title } }: { series: LoadedSeries }): ReactElement | null {
  const series = useMemo((): Series[] => {
    if (!clock || clock.stepMinutes > 60) return [];
    const hourOf = (step: number): number =>
      Math.floor((((timeAt(clock, step) % DAY_MS) + DAY_MS) % DAY_MS) / HOUR_MS);
    return [
      { label: '', colour: 0, mark: 'line-dots', x: range(24), y: slotMeans(chosen.values, 24, hourOf) },
    ];
  }, [chosen, clock]);
  if (series.length === 0) return null;
  return (
    <PlotFigure
      title="The average day"
      caption={`${title}: the mean of ${chosen.name} in each hour.`}
      height={280}
      x={{ label: 'Hour starting', domain: [0, 23], ticks: range(0, 24, 3) }}
      y={{ label: chosen.name }}
      series={series}
    />
  );
}

/** Any column of the files while they are at hand, and otherwise those that were kept. */
function ColumnControls({ series }: { series: LoadedSeries | undefined }): ReactElement | null {
  const { source, file } = store.use();
  const opening = source === 'file' && file && openingOf(file);
  if (opening) {
    return (
      <>
        <Correction opening={opening} setting="column" />
        <Correction opening={opening} setting="zone" />
      </>
    );
  }
  if (!series || series.others.length === 0) return null;
  const columns = [series.chosen, ...series.others].sort((a, b) => a.number - b.number);
  return (
    <Select
      label="Column"
      value={series.chosen.name}
      options={columns.map(({ name }) => ({ value: name, label: name }))}
      onChange={(column) => store.set({ ...FOR_A_NEW_SERIES, column })}
    />
  );
}

export function SeriesView({ tabs }: { tabs: ReactNode }): ReactElement {
  const state = store.use();
  const input = seriesFields(state);
  const run = useStudy('series', input);
  const series = run.latest?.result;
  const lines = useMemo(
    (): TimeLine[] => (series ? [{ label: '', colour: 0, values: series.chosen.values }] : []),
    [series],
  );
  const options = stretches(series?.clock ?? null);
  const noise = state.noisePercent > 0 ? ` Noise of ${state.noisePercent}% is added.` : '';
  const sentence = series && describeSeries(series) + noise;
  return (
    <LabLayout
      tabs={tabs}
      verdict={<StudyVerdict run={run}>{sentence}</StudyVerdict>}
      controls={
        <>
          <OpenButton />
          <SourceSelect />
          <ColumnControls series={series} />
          <HourlyToggle />
          <Choice
            label="Show"
            value={state.shown}
            options={options}
            onChange={(shown) => store.set({ shown })}
          />
          <PositionSlider
            label="Position"
            onMove={() => state.shown === 'all' && store.set({ shown: 'long' })}
          />
        </>
      }
      beside={
        input.file ? (
          <Repairs file={input.file} />
        ) : (
          series && (
            <div className="card">
              <Stats
                stats={[
                  { label: 'Values', value: formatNumber(series.chosen.present.count) },
                  { label: 'Mean', value: formatSignificant(series.chosen.present.mean) },
                ]}
              />
            </div>
          )
        )
      }
      more={<SamplingFold withNoise />}
      details={
        <>
          {input.file && <Understood file={input.file} />}
          {series && <AverageDay series={series} />}
          <Publishers />
          {state.source !== 'file' && <Equations equations={SOURCE_EQUATIONS[state.source]} />}
        </>
      }
    >
      <TimeFigure
        title={
          series?.clock ? `The series, in steps of ${describeStep(series.clock.stepMinutes)}` : 'The series'
        }
        caption={sentence ?? ''}
        height="main"
        yLabel={series?.chosen.name ?? ''}
        clock={series?.isDated ? series.clock : null}
        lines={lines}
        steps={options.find(({ value }) => value === state.shown)?.steps ?? Infinity}
      />
    </LabLayout>
  );
}
