import { badInput } from '../../failure';
import { seededRandom } from '../../numerics/random';
import { DAY_MS, timeAt, type Clock } from '../time-series';
import { forecastDaysAhead } from './day-ahead';
import { createHistory, type Driver, type Forecasts, type History } from './history';
import { forecastNextSteps } from './next-step';
import { dayAheadRules, nextStepRules, scoreHorizon, type Horizon, type NaiveRule } from './scores';

const TRAINING_SHARE = 0.75;
const FEWEST_DAYS = 20;
const FEWEST_STEPS = 100;

export interface Backtest {
  /** Of the test period. */
  clock: Clock | null;
  actual: Float64Array;
  trainingSteps: number;
  stepsPerDay: number | null;
  /** Null where the steps do not make up days, or have not been reached. */
  dayAhead: Horizon | null;
  nextStep: Horizon | null;
}

/** Pads the series to whole days, and splits it. `lead` is the number of steps added in front. */
function split(
  price: Float64Array,
  drivers: Driver[],
  clock: Clock | null,
): { history: History; lead: number } {
  const perDay = clock && Number.isInteger(1440 / clock.stepMinutes) ? 1440 / clock.stepMinutes : null;
  const sinceMidnightMs = clock ? clock.startMs - Math.floor(clock.startMs / DAY_MS) * DAY_MS : 0;
  const lead = perDay ? Math.floor((sinceMidnightMs * perDay) / DAY_MS) : 0;
  const unit = perDay ?? 1;
  const count = Math.ceil((lead + price.length) / unit);
  const fewest = perDay ? FEWEST_DAYS : FEWEST_STEPS;
  if (count < fewest)
    throw badInput({ code: 'series-too-short-to-forecast', fewest, count, of: perDay ? 'days' : 'values' });
  const padded = (values: Float64Array): Float64Array =>
    new Float64Array(count * unit).map((_, at) => values[at - lead] ?? NaN);
  const history = createHistory(
    padded(price),
    drivers.map((driver) => ({ ...driver, values: padded(driver.values) })),
    perDay,
    Math.floor(TRAINING_SHARE * count) * unit,
  );
  if (history.actual.subarray(history.testStart).every(Number.isNaN))
    throw badInput({ code: 'forecast-without-test-values' });
  if (history.actual.subarray(0, history.testStart).every(Number.isNaN))
    throw badInput({ code: 'forecast-without-training-values' });
  return { history, lead };
}

type Stream<Result> = Generator<{ progress: number; partial?: Backtest }, Result>;
const SNAPSHOTS = 8;

/** Trains on the first three quarters of the days, then forecasts the rest in order. Streams the result so far. */
export function* backtest(
  price: Float64Array,
  drivers: Driver[],
  clock: Clock | null,
  seed: number,
): Stream<Backtest> {
  const { history, lead } = split(price, drivers, clock);
  const { actual, testStart, stepsPerDay } = history;
  const tested = actual.length - testStart;
  const result: Backtest = {
    clock: clock && { ...clock, startMs: timeAt(clock, testStart - lead) },
    actual: actual.slice(testStart),
    trainingSteps: testStart,
    stepsPerDay,
    dayAhead: null,
    nextStep: null,
  };

  function* fill(
    key: 'dayAhead' | 'nextStep',
    [from, to]: number[],
    rules: NaiveRule[],
    work: (forecasts: Forecasts) => Generator<number, void>,
  ): Stream<void> {
    const made = { global: new Float64Array(tested).fill(NaN), local: new Float64Array(tested).fill(NaN) };
    let shown = 0;
    for (const passed of work(made)) {
      const testShare = Math.max(0, passed - testStart) / tested;
      const progress = from + (to - from) * (0.3 * Math.min(1, passed / testStart) + 0.7 * testShare);
      const isDue = testShare * SNAPSHOTS > shown;
      if (isDue) shown++;
      yield {
        progress,
        partial: isDue ? { ...result, [key]: scoreHorizon(history, made, rules) } : undefined,
      };
    }
    result[key] = scoreHorizon(history, made, rules);
  }

  const daysShare = stepsPerDay ? 0.7 : 0;
  if (stepsPerDay) {
    yield* fill('dayAhead', [0, daysShare], dayAheadRules(history, stepsPerDay), (made) =>
      forecastDaysAhead(history, stepsPerDay, seededRandom(seed, 2), made),
    );
  }
  yield* fill('nextStep', [daysShare, 1], nextStepRules(history), (made) =>
    forecastNextSteps(history, seededRandom(seed, 3), made),
  );
  return result;
}
