import { backtest, type Backtest, type Horizon, type Scored } from '../../engine/series/forecast/backtest';
import { saysForecast } from '../../formats/series/column-names';
import type { Table } from '../../formats/table';
import { defineStudy, type Step } from '../study';
import { forecastInput, type ForecastInput } from './inputs';
import { analysedPart, columnCalled, loadSeries, type LoadedSeries, type SeriesColumn } from './load-series';
import { asList, readingShortcuts, tableFiles } from './table-files';
import { capitalised, describeScores } from './wording';

export interface Forecast extends Backtest {
  title: string;
  name: string;
  isDated: boolean;
  /** Every other column, and the part that it played. */
  columns: { name: string; used: boolean; knownAhead: boolean }[];
  warnings: string[];
}

function rolesOf(
  { others }: LoadedSeries,
  { inputs, knownAhead }: ForecastInput,
): (SeriesColumn & Forecast['columns'][number])[] {
  const [used, known] = [inputs, knownAhead].map((choices) =>
    choices?.map((choice) => columnCalled(others, choice)),
  );
  return others.map((column) => ({
    ...column,
    used: used?.includes(column) ?? true,
    knownAhead: known?.includes(column) ?? saysForecast(column.name),
  }));
}

const errorsOf = ({ mae, rmse }: Scored): object => ({ mae, rmse });

function scoresJson({ global, local, naive }: Horizon): object {
  return {
    ...errorsOf(global),
    local: errorsOf(local),
    baselines: Object.fromEntries(naive.map(({ name, mae }) => [name, mae])),
    baselineRmse: Object.fromEntries(naive.map(({ name, rmse }) => [name, rmse])),
  };
}

function scoresTable(title: string, horizon: Horizon | null): Table[] {
  if (!horizon) return [];
  const rows = [horizon.global, horizon.local, ...horizon.naive].map(({ name, mae, rmse }) => [
    capitalised(name),
    mae,
    rmse,
  ]);
  return [{ title, columns: ['Forecast', 'MAE', 'RMSE'], rows }];
}

const listSetting = (field: 'inputs' | 'knownAhead') => ({
  set: (input: ForecastInput, value: unknown): ForecastInput => ({ ...input, [field]: asList(value) }),
});

const forecast = defineStudy({
  summary: 'Forecast a price one day and one step ahead, beside the naive forecasts',
  input: forecastInput,
  files: tableFiles(),
  shortcuts: {
    ...readingShortcuts<ForecastInput>(),
    inputs: listSetting('inputs'),
    knownAhead: listSetting('knownAhead'),
  },
  async *run(input): AsyncGenerator<Step<Forecast>, Forecast> {
    const series = analysedPart(await loadSeries({ ...input, averageToHours: true }));
    const roles = rolesOf(series, input);
    const about = {
      title: series.title,
      name: series.chosen.name,
      isDated: series.isDated,
      columns: roles.map(({ name, used, knownAhead }) => ({ name, used, knownAhead })),
      warnings: series.warnings,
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
  report({ dayAhead, nextStep, columns, warnings, trainingSteps, actual, stepsPerDay }) {
    const main = dayAhead ?? nextStep;
    const used = columns.filter((column) => column.used);
    const inputs = used.map(
      ({ name, knownAhead }) => `${name} (${knownAhead ? 'known ahead' : 'past values only'})`,
    );
    return {
      json: {
        horizon: dayAhead ? 'day-ahead' : 'next-step',
        ...(main && scoresJson(main)),
        nextStep: nextStep && scoresJson(nextStep),
        trainingDays: stepsPerDay && trainingSteps / stepsPerDay,
        testDays: stepsPerDay && actual.length / stepsPerDay,
        inputs: used.map(({ name, knownAhead }) => ({ name, knownAhead })),
        warnings,
      },
      summary: [
        main && describeScores(main, dayAhead ? 'day' : 'step'),
        !dayAhead && 'The steps do not make up days, so there is no day-ahead forecast.',
        inputs.length > 0 && `Other inputs: ${inputs.join(', ')}.`,
        ...warnings.map((warning) => `Warning: ${warning}`),
      ]
        .filter(Boolean)
        .join('\n'),
      tables: [...scoresTable('Day ahead', dayAhead), ...scoresTable('Next step', nextStep)],
    };
  },
});

export default forecast;

declare module '../registry' {
  interface Studies {
    forecast: typeof forecast;
  }
}
