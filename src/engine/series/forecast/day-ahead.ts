import type { Random } from '../../numerics/random';
import { hourByHour, similarDays, wholeDay } from './day-models';
import { DAYS_LOOKED_BACK, dayStates } from './day-states';
import type { Forecasts, History } from './history';
import { average } from './price-scale';
import { outlierWeight } from './read-out';

const SHORT_HALF_LIFE = 60;
const LONG_HALF_LIFE = 700;
const TEST_REFIT_DAYS = 7;
const SMALL_ERROR = 0.2;

/** Early fits only judge which examples are outliers, so they grow rarer as history builds up. */
function isRefitDay(day: number, firstTestDay: number): boolean {
  if (day >= firstTestDay) return (day - firstTestDay) % TEST_REFIT_DAYS === 0;
  return day % (day < 100 ? 14 : 70) === 0;
}

/**
 * Walks through the days in order: forecasts each from the days before it, and only then learns from it.
 * Fills `forecasts` as it goes, and yields the number of steps passed.
 */
export function* forecastDaysAhead(
  history: History,
  perDay: number,
  random: Random,
  forecasts: Forecasts,
): Generator<number, void> {
  const { actual, testStart } = history;
  const stateOn = dayStates(history, perDay, random);
  const first = stateOn(DAYS_LOOKED_BACK);
  const members = [
    hourByHour(first, SHORT_HALF_LIFE),
    hourByHour(first, LONG_HALF_LIFE),
    wholeDay(first, LONG_HALF_LIFE),
  ];
  const local = similarDays();

  for (let day = DAYS_LOOKED_BACK; day * perDay < actual.length; day++) {
    const start = day * perDay;
    const state = day === DAYS_LOOKED_BACK ? first : stateOn(day);
    const { scale, guess } = state;
    if (isRefitDay(day, testStart / perDay))
      for (const member of members) for (const fits = member.refit(); !fits.next().done;) yield start;

    const opinions = members.map((member) => member.predict(state));
    const predicted = guess.map((_, hour) => average(opinions.map((opinion) => opinion[hour])));
    if (start >= testStart) {
      const asPrices = (corrections: number[]): number[] =>
        corrections.map((correction, hour) => scale.from(scale.bounded(guess[hour] + correction)));
      forecasts.global.set(asPrices(predicted), start - testStart);
      forecasts.local.set(asPrices(local.predict(state)), start - testStart);
    }

    const corrections = guess.map((value, hour) => scale.to(actual[start + hour]) - value);
    const weights = corrections.map((value, hour) => outlierWeight(value - predicted[hour], SMALL_ERROR));
    for (const model of [...members, local]) model.learn(state, corrections, weights);
    yield start + perDay;
  }
}
