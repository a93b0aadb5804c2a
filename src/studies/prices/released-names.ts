/* eslint-disable project/no-loose-text -- the released vocabulary of --json and --set, which other programs match */
import type { ChaosVerdict } from '../../engine/series/chaos/findings';
import type { Baseline } from '../../engine/series/forecast/scores';
import type { BuiltInColumn, ColumnName, TimeScale } from '../../engine/series/time-series';

export const VERDICT_IN_JSON: Record<ChaosVerdict, string> = {
  'consistent-with-chaos': 'consistent with chaos',
  periodic: 'periodic',
  nonlinear: 'nonlinear, but no evidence of chaos',
  'no-evidence': 'no evidence of chaos',
};

export const BASELINE_IN_JSON: Record<Baseline, string> = {
  'same-hour-yesterday': 'same hour yesterday',
  'same-hour-last-week': 'same hour last week',
  yesterday: 'yesterday',
  'same-day-last-week': 'same day last week',
  'last-known-price': 'last known price',
  'training-median': 'training median',
  'last-value': 'last value',
};

export const TIME_UNIT_IN_JSON: Record<TimeScale['unitId'], string> = {
  step: 'step',
  round: 'round',
  modelTime: 'time unit',
  hour: 'hour',
  day: 'day',
};

export const BUILT_IN_HEADERS: Record<BuiltInColumn, string> = {
  price: 'Price ($/MWh)',
  loadForecast: 'Load forecast (MW)',
  capacity: 'Available capacity (MW)',
};

/** What a column is called in a scenario, in --set and in --json. */
export function headerOf(name: ColumnName): string {
  return typeof name === 'string' ? name : BUILT_IN_HEADERS[name.builtIn];
}
