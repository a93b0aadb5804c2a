import { backtest, type Backtest } from '../../engine/series/forecast/backtest';
import { skillOf, type Horizon, type Scored, type ScoredBaseline } from '../../engine/series/forecast/scores';
import { analysedPart, type SeriesColumn } from '../../engine/series/prepare';
import type { ColumnName } from '../../engine/series/time-series';
import { saysForecast } from '../../formats/series/column-names';
import type { Table } from '../../formats/table';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';
import { summaryLines, warningsOf } from './file-sentences';
import { describeScores, errorUnit, formatPValue, unitOf } from './forecast-sentences';
import { forecastInput, type ForecastInput } from './inputs';
import { columnCalled, loadSeries } from './load-series';
import { columnLabel, forecasterTitle } from './names';
import { BASELINE_IN_JSON, headerOf } from './released-names';
import { asList, readingShortcuts, tableFiles } from './table-files';

export interface Forecast extends Backtest {
  name: ColumnName;
  isDated: boolean;
  /** Every other column, and the part that it played. */
  columns: { name: ColumnName; used: boolean; knownAhead: boolean }[];
  isCut: boolean;
}

function rolesOf(
  others: SeriesColumn[],
  { inputs, knownAhead }: ForecastInput,
): (SeriesColumn & Forecast['columns'][number])[] {
  const [used, known] = [inputs, knownAhead].map((choices) =>
    choices?.map((choice) => columnCalled(others, choice)),
  );
  return others.map((column) => ({
    ...column,
    used: used?.includes(column) ?? true,
    knownAhead: known?.includes(column) ?? saysForecast(headerOf(column.name)),
  }));
}

const errorsOf = ({ mae, rmse }: Scored): object => ({ mae, rmse });

function scoresJson(horizon: Horizon): object {
  const byBaseline = (field: 'mae' | 'rmse' | 'pValue'): object =>
    Object.fromEntries(horizon.naive.map((one) => [BASELINE_IN_JSON[one.id], one[field]]));
  return {
    ...errorsOf(horizon.global),
    local: errorsOf(horizon.local),
    baselines: byBaseline('mae'),
    baselineRmse: byBaseline('rmse'),
    pValues: byBaseline('pValue'),
    skill: skillOf(horizon).standing === 'better',
  };
}

function scoresTable(title: string, horizon: Horizon | null, unit: string): Table[] {
  if (!horizon) return [];
  const rows = [horizon.global, horizon.local, ...horizon.naive].map((one: Scored | ScoredBaseline) => [
    forecasterTitle(one.id),
    one.mae,
    one.rmse,
    'pValue' in one ? formatPValue(one.pValue) : '',
  ]);
  const errors = [t('MAE ({unit})', { unit }), t('RMSE ({unit})', { unit })];
  return [{ title, columns: [t('Forecast'), ...errors, t('p against the global model')], rows }];
}

const listSetting = (field: 'inputs' | 'knownAhead') => ({
  set: (input: ForecastInput, value: unknown): ForecastInput => ({ ...input, [field]: asList(value) }),
});

const forecast = defineStudy({
  summary: t('Forecast a price one day and one step ahead, beside the naive forecasts'),
  input: forecastInput,
  files: tableFiles(),
  shortcuts: {
    ...readingShortcuts<ForecastInput>(),
    inputs: listSetting('inputs'),
    knownAhead: listSetting('knownAhead'),
  },
  async *run(input): AsyncGenerator<Step<Forecast>, Forecast> {
    const loaded = await loadSeries({ ...input, averageToHours: true });
    const series = analysedPart(loaded);
    const roles = rolesOf(series.others, input);
    const about = {
      name: series.chosen.name,
      isDated: loaded.isDated,
      columns: roles.map(({ name, used, knownAhead }) => ({ name, used, knownAhead })),
      isCut: series.isCut,
    };
    const steps = backtest(
      series.chosen.values,
      roles.filter(({ used }) => used),
      series.clock,
      input.seed,
    );
    let next = steps.next();
    for (; !next.done; next = steps.next()) {
      const { progress, partial } = next.value;
      yield { progress, partial: partial && { ...about, ...partial } };
    }
    return { ...about, ...next.value };
  },
  report({ name, dayAhead, nextStep, columns, isCut, trainingSteps, actual, stepsPerDay }, input) {
    const warnings = warningsOf(input, isCut);
    const main = dayAhead ?? nextStep;
    const explanation = main && describeScores(main, dayAhead ? 'day' : 'step', name);
    const unit = errorUnit(name);
    const used = columns.filter((column) => column.used);
    const inputs = used.map(({ name, knownAhead }) =>
      t('{knownAhead, select, true {{name} (known ahead)} other {{name} (past values only)}}', {
        name: columnLabel(name),
        knownAhead,
      }),
    );
    return {
      json: {
        horizon: dayAhead ? 'day-ahead' : 'next-step',
        ...(main && scoresJson(main)),
        unit: unitOf(name),
        explanation,
        nextStep: nextStep && scoresJson(nextStep),
        trainingDays: stepsPerDay && trainingSteps / stepsPerDay,
        testDays: stepsPerDay && actual.length / stepsPerDay,
        inputs: used.map(({ name, knownAhead }) => ({ name: headerOf(name), knownAhead })),
        warnings,
      },
      summary: summaryLines(
        [
          explanation,
          !dayAhead && t('The steps do not make up days, so there is no day-ahead forecast.'),
          inputs.length > 0 && t('Other inputs: {inputs}.', { inputs: inputs.join(', ') }),
        ],
        warnings,
      ),
      tables: [
        ...scoresTable(t('Day ahead'), dayAhead, unit),
        ...scoresTable(t('Next step'), nextStep, unit),
      ],
    };
  },
});

export default forecast;

declare module '../registry' {
  interface Studies {
    forecast: typeof forecast;
  }
}
