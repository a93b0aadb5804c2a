import { range } from 'd3-array';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Horizon, Scored } from '../../../engine/series/forecast/backtest';
import { slotMeans } from '../../../engine/series/time-series';
import { formatNumber, formatSignificant } from '../../../formats/numbers';
import type { Forecast } from '../../../studies/prices/forecast.study';
import { capitalised, describeScores } from '../../../studies/prices/wording';
import { Choice } from '../../../ui/controls/Choice';
import type { LegendItem } from '../../../ui/figure/Legend';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import { Equations } from '../../../ui/layout/Equations';
import { LabLayout } from '../../../ui/layout/LabLayout';
import { Panel } from '../../../ui/layout/Panel';
import { DataTable } from '../../../ui/table/DataTable';
import { StudyVerdict } from '../../shared/StudyVerdict';
import { useStudy } from '../../shared/use-study';
import { FORECAST_EQUATIONS } from '../equations';
import { SamplingFold, SourceSelect } from '../SourceControls';
import { seriesFields, stepMinutesOf, store, type PricesState } from '../store';
import { PositionSlider, TimeFigure, type TimeLine } from '../TimeFigure';
import { InputsFold } from './InputsFold';

const HORIZONS: { value: PricesState['horizon']; label: string }[] = [
  { value: 'day-ahead', label: 'A day ahead' },
  { value: 'next-step', label: 'The next step' },
];
const STEPS_SHOWN = 60;

function drawn({ global, local, naive }: Horizon): (LegendItem & Scored)[] {
  return [
    { ...global, colour: 0 },
    { ...local, colour: 1, dash: '6 3' },
    { ...naive[0], colour: 'muted' as const, dash: '2 3' },
  ].map((one) => ({ ...one, label: capitalised(one.name) }));
}

function ErrorByHour({
  forecast,
  horizon,
  caption,
}: {
  forecast: Forecast;
  horizon: Horizon;
  caption: string;
}): ReactElement {
  const series = useMemo(
    () =>
      drawn(horizon).map(({ label, colour, dash, values }) => {
        const errors = values.map((value, at) => Math.abs(value - forecast.actual[at]));
        return { label, colour, dash, x: range(24), y: slotMeans(errors, 24, (at) => at % 24) };
      }),
    [forecast, horizon],
  );
  return (
    <PlotFigure
      title="Error by hour of the day"
      caption={caption}
      wide
      x={{ label: 'Hour starting', ticks: range(0, 24, 3) }}
      y={{ label: 'Mean absolute error', fromZero: true }}
      series={series}
    />
  );
}

function Scores({ horizon: { global, local, naive } }: { horizon: Horizon }): ReactElement {
  const score = (label: string, field: 'mae' | 'rmse') => ({
    label,
    value: (row: Scored) => row[field],
    render: (row: Scored) => formatSignificant(row[field], 3),
  });
  return (
    <Panel title="Errors over the test period">
      <DataTable
        title="Errors"
        rows={[global, local, ...naive]}
        columns={[
          { label: 'Forecast', value: ({ name }) => capitalised(name) },
          score('MAE', 'mae'),
          score('RMSE', 'rmse'),
        ]}
      />
    </Panel>
  );
}

function describeSplit({ title, trainingSteps, actual, stepsPerDay, columns }: Forecast): string {
  const [trained, tested] = [trainingSteps, actual.length].map((steps) =>
    formatNumber(steps / (stepsPerDay ?? 1)),
  );
  const inputs = columns
    .filter(({ used }) => used)
    .map(({ name, knownAhead }) => name + (knownAhead ? ', known ahead' : ''));
  return `${title}: trained on ${trained} ${stepsPerDay ? 'days' : 'steps'} and tested on the next ${tested}. Other inputs: ${inputs.join('; ') || 'none'}.`;
}

export function ForecastView({ tabs }: { tabs: ReactNode }): ReactElement {
  const state = store.use();
  const run = useStudy('forecast', {
    ...seriesFields(state),
    inputs: state.inputs,
    knownAhead: state.knownAhead,
  });
  const forecast = run.failure ? undefined : (run.streamed?.partials.at(-1) ?? run.latest?.result);
  const isDayAhead = state.horizon === 'day-ahead' && !!forecast?.stepsPerDay;
  const horizon = (isDayAhead ? forecast?.dayAhead : forecast?.nextStep) ?? null;
  const actual = forecast?.actual;
  const lines = useMemo(
    (): TimeLine[] =>
      actual
        ? [
            { label: 'What happened', colour: 'ink', values: actual },
            ...(horizon ? drawn(horizon) : []).map(({ label, colour, dash, values }) => ({
              label,
              colour,
              dash,
              values,
            })),
          ]
        : [],
    [actual, horizon],
  );
  const caption = forecast ? `${describeSplit(forecast)} Seed ${state.seed}.` : '';
  const sentence =
    horizon && !run.running ? describeScores(horizon, isDayAhead ? 'day' : 'step') : 'Forecasting…';
  return (
    <LabLayout
      tabs={tabs}
      verdict={<StudyVerdict run={run}>{sentence}</StudyVerdict>}
      controls={
        <>
          <SourceSelect />
          {(stepMinutesOf(state) ?? Infinity) <= 1440 && (
            <Choice
              label="Forecast"
              control="horizon"
              value={state.horizon}
              options={HORIZONS}
              onChange={(next) => store.set({ horizon: next })}
            />
          )}
          <PositionSlider label="Position" />
        </>
      }
      beside={horizon && <Scores horizon={horizon} />}
      more={
        <>
          <InputsFold columns={(forecast ?? run.latest?.result)?.columns ?? []} />
          <SamplingFold withNoise />
        </>
      }
      details={
        <>
          {forecast && (
            <p className="card wide">
              {describeSplit(forecast)} The models go on learning as the test period passes, but only from its
              past.
            </p>
          )}
          {forecast?.stepsPerDay === 24 && horizon && (
            <ErrorByHour forecast={forecast} horizon={horizon} caption={caption} />
          )}
          <Equations equations={FORECAST_EQUATIONS} />
        </>
      }
    >
      <TimeFigure
        title={isDayAhead ? 'Forecasts made the day before' : 'Forecasts made one step before'}
        caption={caption}
        height="main"
        yLabel={forecast?.name ?? ''}
        clock={forecast?.isDated ? forecast.clock : null}
        lines={lines}
        steps={Math.max(STEPS_SHOWN, (isDayAhead ? 7 : 3) * (forecast?.stepsPerDay ?? 0))}
      />
    </LabLayout>
  );
}
