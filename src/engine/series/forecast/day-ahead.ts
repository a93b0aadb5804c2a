import type { Random } from '../../numerics/random';
import { hourByHour, similarDays, wholeDay, type DayModel } from './day-models';
import { DAYS_LOOKED_BACK, dayStates, type ScaleRule } from './day-states';
import type { Forecasts, History } from './history';
import { average } from './price-scale';
import { outlierWeight } from './read-out';

/** Calm markets favour a long memory and a scale that squeezes spikes; shifting ones the reverse. The two are averaged. */
const NIMBLE = { scaleDays: 56, unitsInSpread: 1.5, halfLifeDays: 60 };
const STEADY = { scaleDays: 180, unitsInSpread: 4, halfLifeDays: 700 };
const WHOLE_DAY_HALF_LIFE = 700;
const TEST_REFIT_DAYS = 7;
/** As a share of the scale's spread. */
const SMALL_ERROR = 0.08;

/** Early fits only judge which examples are outliers, so they grow rarer as history builds up. */
function isRefitDay(day: number, firstTestDay: number): boolean {
  if (day >= firstTestDay) return (day - firstTestDay) % TEST_REFIT_DAYS === 0;
  return day % (day < 100 ? 14 : 140) === 0;
}

type DayPrices = Record<keyof Forecasts, number[]>;

/** Forecasts a day from the days before it, and only then learns from it. Call it for each day in turn. */
function dayForecaster(
  history: History,
  perDay: number,
  rule: ScaleRule & { halfLifeDays: number },
  local: DayModel | null,
  random: Random,
): (day: number) => Generator<void, DayPrices> {
  const stateOn = dayStates(history, perDay, rule, random);
  const first = stateOn(DAYS_LOOKED_BACK);
  const members = [hourByHour(first, rule.halfLifeDays), wholeDay(first, WHOLE_DAY_HALF_LIFE)];
  const firstTestDay = history.testStart / perDay;
  return function* (day) {
    const state = day === DAYS_LOOKED_BACK ? first : stateOn(day);
    const { scale, guess } = state;
    if (isRefitDay(day, firstTestDay)) for (const member of members) yield* member.refit();
    const opinions = members.map((member) => member.predict(state));
    const predicted = guess.map((_, hour) => average(opinions.map((opinion) => opinion[hour])));
    const asPrices = (corrections: number[]): number[] =>
      corrections.map((correction, hour) => scale.from(scale.bounded(guess[hour] + correction)));
    const prices = {
      global: asPrices(predicted),
      local: local && day >= firstTestDay ? asPrices(local.predict(state)) : [],
    };

    const corrections = guess.map((value, hour) => scale.to(history.actual[day * perDay + hour]) - value);
    const small = SMALL_ERROR * rule.unitsInSpread;
    const weights = corrections.map((value, hour) => outlierWeight(value - predicted[hour], small));
    for (const model of [...members, local]) model?.learn(state, corrections, weights);
    return prices;
  };
}

/** Walks through the days in order. Fills `forecasts` as it goes, and yields the number of steps passed. */
export function* forecastDaysAhead(
  history: History,
  perDay: number,
  random: Random,
  forecasts: Forecasts,
): Generator<number, void> {
  const { actual, testStart } = history;
  const forecasters = [
    dayForecaster(history, perDay, NIMBLE, null, random),
    dayForecaster(history, perDay, STEADY, similarDays(), random),
  ];
  for (let start = DAYS_LOOKED_BACK * perDay; start < actual.length; start += perDay) {
    const made: DayPrices[] = [];
    for (const forecaster of forecasters) {
      const work = forecaster(start / perDay);
      let next = work.next();
      for (; !next.done; next = work.next()) yield start;
      made.push(next.value);
    }
    if (start >= testStart) {
      const [nimble, steady] = made;
      const global = nimble.global.map((price, hour) => (price + steady.global[hour]) / 2);
      forecasts.global.set(global, start - testStart);
      forecasts.local.set(steady.local, start - testStart);
    }
    yield start + perDay;
  }
}
