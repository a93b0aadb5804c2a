import { useMemo } from 'react';
import { bestBaseline, type Horizon } from '../../../engine/series/forecast/scores';
import { formatNumber } from '../../../formats/numbers';
import { describeCut } from '../../../studies/prices/file-sentences';
import { describeScores, errorUnit, unitOf } from '../../../studies/prices/forecast-sentences';
import type { Forecast } from '../../../studies/prices/forecast.study';
import { columnLabel, seriesTitle } from '../../../studies/prices/names';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Choice } from '../../../ui/controls/Choice';
import { useStudy } from '../../shared/use-study';
import type { Measure, View, ViewParts } from '../../shared/view';
import { FORECAST_EQUATIONS } from '../equations';
import { drawnForecasts } from '../forecast/drawn-forecasts';
import { ErrorByHour, Scores } from '../forecast/Errors';
import { useInputSettings } from '../forecast/OtherInputs';
import { samplingSettings, SourceSelect } from '../SourceControls';
import { hasDays, seriesFields, store, type PricesState } from '../store';
import { PositionSlider, TimeFigure, type TimeLine } from '../TimeFigure';

const HORIZONS: { value: PricesState['horizon']; label: string }[] = [
  { value: 'day-ahead', label: t('A day ahead') },
  { value: 'next-step', label: t('The next step') },
];
const STEPS_SHOWN = 60;

function describeSplit({ trainingSteps, actual, stepsPerDay, columns }: Forecast, title: string): string {
  const [trained, tested] = [trainingSteps, actual.length].map((steps) =>
    formatNumber(steps / (stepsPerDay ?? 1)),
  );
  const inputs = columns
    .filter(({ used }) => used)
    .map(({ name, knownAhead }) =>
      knownAhead ? t('{name}, known ahead', { name: columnLabel(name) }) : columnLabel(name),
    );
  return sentences(
    t(
      '{title}: trained on {trained} {inDays, select, true {days} other {steps}} and tested on the next {tested}.',
      { title, trained, tested, inDays: stepsPerDay !== null },
    ),
    inputs.length > 0
      ? t('Other inputs: {inputs}.', { inputs: inputs.join('; ') })
      : t('Other inputs: none.'),
  );
}

function measuresOf(horizon: Horizon, unit: string | undefined): Measure[] {
  const baseline = bestBaseline(horizon);
  const decimals = baseline.mae < 2 ? 3 : 2;
  return [
    { id: 'global', label: t('Global MAE'), value: horizon.global.mae, decimals, unit },
    { id: 'local', label: t('Local MAE'), value: horizon.local.mae, decimals, unit },
    { id: 'naive', label: t('Best naive MAE'), value: baseline.mae, decimals, unit },
  ];
}

function linesOf(actual: Float64Array, horizon: Horizon | null): TimeLine[] {
  const forecasts = horizon ? drawnForecasts(horizon) : [];
  return [
    { label: t('What happened'), colour: 'ink', values: actual },
    ...forecasts.map(({ look, scored }) => ({ ...look, values: scored.values })),
  ];
}

function useForecastView(): ViewParts {
  const state = store.use();
  const run = useStudy('forecast', {
    ...seriesFields(state),
    inputs: state.inputs,
    knownAhead: state.knownAhead,
  });
  const forecast = run.failure ? undefined : (run.streamed?.partials.at(-1) ?? run.latest?.result);
  const input = (run.streamed ?? run.latest)?.input ?? state;
  const isDayAhead = state.horizon === 'day-ahead' && !!forecast?.stepsPerDay;
  const horizon = (isDayAhead ? forecast?.dayAhead : forecast?.nextStep) ?? null;
  const actual = forecast?.actual;
  const lines = useMemo(() => (actual ? linesOf(actual, horizon) : []), [actual, horizon]);
  const inputSettings = useInputSettings(state, (forecast ?? run.latest?.result)?.columns ?? []);
  const name = forecast?.name ?? '';
  const unit = errorUnit(name);
  const split = forecast && describeSplit(forecast, seriesTitle(input));
  const caption = sentences(split, split && t('Seed {seed}.', { seed: input.seed }));
  return {
    run,
    sentence:
      horizon && !run.running && !run.streamed
        ? sentences(
            describeScores(horizon, isDayAhead ? 'day' : 'step', name),
            forecast?.isCut && describeCut(),
          )
        : run.stopped
          ? t('The forecast was stopped before the end of the test period.')
          : t('Forecasting…'),
    figure: (
      <TimeFigure
        title={isDayAhead ? t('Forecasts made the day before') : t('Forecasts made one step before')}
        caption={caption}
        yLabel={columnLabel(name)}
        clock={forecast?.isDated ? forecast.clock : null}
        lines={lines}
        steps={Math.max(STEPS_SHOWN, (isDayAhead ? 7 : 3) * (forecast?.stepsPerDay ?? 0))}
      />
    ),
    // Errors over a part of the test period cannot be set against those over the whole.
    measures: () => (horizon && !run.streamed ? measuresOf(horizon, unitOf(name) ?? undefined) : []),
    controls: (
      <>
        <SourceSelect />
        {hasDays(state) && (
          <Choice
            label={t('Forecast')}
            control="horizon"
            value={state.horizon}
            options={HORIZONS}
            onChange={(next) => store.set({ horizon: next })}
          />
        )}
        <PositionSlider />
      </>
    ),
    beside: horizon && <Scores horizon={horizon} unit={unit} />,
    settings: [inputSettings, samplingSettings({ withNoise: true })],
    details: [
      forecast && {
        id: 'split',
        title: t('Training and testing'),
        content: (
          <p>
            {sentences(
              split,
              t('The models go on learning as the test period passes, but only from its past.'),
            )}
          </p>
        ),
      },
      forecast?.stepsPerDay === 24 && {
        id: 'error-by-hour',
        title: t('Error by hour of the day'),
        content: horizon && (
          <ErrorByHour actual={forecast.actual} horizon={horizon} caption={caption} unit={unit} />
        ),
      },
    ],
    equations: FORECAST_EQUATIONS,
  };
}

export default { useParts: useForecastView } satisfies View;
