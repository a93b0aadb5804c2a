import { greatest, mean, median } from 'd3-array';
import { slotMeans } from '../time-series';
import { dieboldMariano } from './diebold-mariano';
import type { Forecasts, History } from './history';

/** The naive forecasts, each of which repeats an earlier value. */
export type Baseline =
  | 'same-hour-yesterday'
  | 'same-hour-last-week'
  | 'yesterday'
  | 'same-day-last-week'
  | 'last-known-price'
  | 'last-value'
  | 'training-median';

export type Forecaster = keyof Forecasts | Baseline;

export interface Scored<Id extends Forecaster = Forecaster> {
  id: Id;
  /** Over the test period; NaN where it is not made yet. */
  values: Float64Array;
  mae: number;
  rmse: number;
}

export interface ScoredBaseline extends Scored<Baseline> {
  /** The chance of so large a gap to the global model's MAE, either way, if the two were equally good. */
  pValue: number;
}

export interface Horizon {
  global: Scored;
  local: Scored;
  naive: ScoredBaseline[];
}

/** A baseline, and its forecast for a step. */
export type NaiveRule = [Baseline, (at: number) => number];

export const SIGNIFICANCE = 0.05;
/** Errors that differ by less than this share of the price differ only by arithmetic. */
const SAME_ERROR = 1e-9;

/** Noise about a fixed level is best forecast by that level, and a model that finds no more has no skill. */
function trainingMedian({ actual, testStart }: History): NaiveRule {
  const level = median(actual.subarray(0, testStart)) ?? 0;
  return ['training-median', () => level];
}

export function dayAheadRules(history: History, perDay: number): NaiveRule[] {
  const { price } = history;
  // With one step a day, yesterday's price is the last known.
  const lastKnown: NaiveRule[] =
    perDay > 1 ? [['last-known-price', (at) => price[at - (at % perDay) - 1]]] : [];
  return [
    [perDay > 1 ? 'same-hour-yesterday' : 'yesterday', (at) => price[at - perDay]],
    [perDay > 1 ? 'same-hour-last-week' : 'same-day-last-week', (at) => price[at - 7 * perDay]],
    ...lastKnown,
    trainingMedian(history),
  ];
}

export function nextStepRules(history: History): NaiveRule[] {
  return [['last-value', (at) => history.price[at - 1]], trainingMedian(history)];
}

function scored<Id extends Forecaster>(id: Id, values: Float64Array, actual: Float64Array): Scored<Id> {
  const errors = values.map((value, at) => Math.abs(value - actual[at]));
  return { id, values, mae: mean(errors) ?? 0, rmse: Math.sqrt(mean(errors, (error) => error ** 2) ?? 0) };
}

/** The hours of one day err together, so a day counts as one trial. */
function pValueBetween(one: Float64Array, other: Float64Array, actual: Float64Array, perDay: number): number {
  const gaps = actual.map((value, at) => {
    const gap = Math.abs(one[at] - value) - Math.abs(other[at] - value);
    return Math.abs(gap) < SAME_ERROR * Math.abs(value) ? 0 : gap;
  });
  const byDay = slotMeans(gaps, actual.length / perDay, (at) => Math.floor(at / perDay));
  return dieboldMariano([...byDay].filter((gap) => !Number.isNaN(gap)));
}

export function scoreHorizon(history: History, made: Forecasts, rules: NaiveRule[]): Horizon {
  const { testStart, stepsPerDay } = history;
  const actual = history.actual.subarray(testStart);
  return {
    global: scored('global', made.global.slice(), actual),
    local: scored('local', made.local.slice(), actual),
    naive: rules.map(([id, forecastOf]) => {
      const values = made.global.map((value, at) => (Number.isNaN(value) ? NaN : forecastOf(testStart + at)));
      return {
        ...scored(id, values, actual),
        pValue: pValueBetween(made.global, values, actual, stepsPerDay ?? 1),
      };
    }),
  };
}

export function bestBaseline({ naive }: Horizon): ScoredBaseline {
  return naive.reduce((best, other) => (other.mae < best.mae ? other : best));
}

export interface Skill {
  standing: 'better' | 'unproven' | 'worse';
  /** The baseline that decides: the one least clearly beaten, or the best if that is not beaten at all. */
  rival: ScoredBaseline;
}

/** The global model has skill only if it beats every naive forecast by more than chance. */
export function skillOf(horizon: Horizon): Skill {
  const best = bestBaseline(horizon);
  if (best.mae <= horizon.global.mae)
    return { standing: best.pValue < SIGNIFICANCE ? 'worse' : 'unproven', rival: best };
  const rival = best.pValue < SIGNIFICANCE ? (greatest(horizon.naive, ({ pValue }) => pValue) ?? best) : best;
  return { standing: rival.pValue < SIGNIFICANCE ? 'better' : 'unproven', rival };
}

/** The mean absolute error in each hour of the day, of an hourly forecast. */
export function errorByHour({ values }: Scored, actual: Float64Array): Float64Array {
  const errors = values.map((value, at) => Math.abs(value - actual[at]));
  return slotMeans(errors, 24, (at) => at % 24);
}
