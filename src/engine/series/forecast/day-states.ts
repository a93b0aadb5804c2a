import { range } from 'd3-array';
import type { Random } from '../../numerics/random';
import type { History } from './history';
import { average, priceScale, type PriceTransform } from './price-scale';
import { createReservoir } from './reservoir';

export const DAYS_LOOKED_BACK = 7;
const SLOPE_DAYS = 3;

const HOUR_UNITS = 16;
const DAY_UNITS = 40;

export interface ScaleRule {
  /** How many days back the scale looks. */
  scaleDays: number;
  unitsInSpread: number;
}

/** All that is known on the eve of a day, on a scale made from the days before it. */
export interface DayState {
  scale: PriceTransform;
  /** A first guess at each hour. The models learn the correction to it. */
  guess: number[];
  /** One state for each hour, and one for the day as a whole. */
  hours: Float64Array[];
  whole: Float64Array;
  /** A few numbers by which days are compared. */
  outline: number[];
}

/** Entry n holds the hours of n days before. Entry 0, the day itself, is empty unless it is known ahead. */
type Week = number[][];

const last = (hours: number[]): number => hours[hours.length - 1];
const usual = (week: Week): number[] =>
  week[1].map((_, hour) => average(week.slice(1).map((day) => day[hour])));

/** Returns a function from the hour to its inputs. */
function priceInputs(week: Week): (hour: number) => number[] {
  const yesterday = week[1];
  const typical = usual(week);
  const shared = [
    last(yesterday),
    yesterday.at(-2) ?? 0,
    last(week[2]),
    Math.min(...yesterday),
    Math.max(...yesterday),
    average(yesterday),
    average(week[2]),
    average(typical),
  ];
  return (hour) => [
    yesterday[hour],
    yesterday[hour - 1] ?? last(week[2]),
    yesterday[hour + 1] ?? yesterday[hour],
    week[2][hour],
    week[3][hour],
    week[7][hour],
    typical[hour],
    ...shared,
  ];
}

/** How far the price has lately moved with a driver: the local slope of the supply curve, where the driver is the load. */
function recentSlope(driver: Week, prices: Week): number {
  const [x, y] = [driver, prices].map((week) => week.slice(1, 1 + SLOPE_DAYS).flat());
  const [meanX, meanY] = [average(x), average(y)];
  const covariance = average(x.map((value, at) => (value - meanX) * (y[at] - meanY)));
  return covariance / (average(x.map((value) => (value - meanX) ** 2)) + 0.1);
}

function driverInputs(week: Week, prices: Week): (hour: number) => number[] {
  const [today, yesterday] = week;
  const typical = usual(week);
  const shared = [last(yesterday), average(yesterday)];
  if (today.length === 0) return (hour) => [yesterday[hour], ...shared];
  shared.push(average(today));
  const slope = recentSlope(week, prices);
  return (hour) => [
    today[hour],
    today[hour - 1] ?? last(yesterday),
    today[hour + 1] ?? today[hour],
    yesterday[hour],
    week[2][hour],
    week[7][hour],
    typical[hour],
    // Supply curves bend: the same rise in load lifts a high price more.
    Math.max(0, today[hour]) ** 2 / 2,
    Math.max(0, yesterday[hour]) ** 2 / 2,
    slope * (today[hour] - yesterday[hour]),
    slope * (today[hour] - typical[hour]),
    ...shared,
  ];
}

/** Call the returned function for each day in turn. It is the only place where the day-ahead models read the series. */
export function dayStates(
  { price, drivers }: History,
  perDay: number,
  { scaleDays, unitsInSpread }: ScaleRule,
  random: Random,
): (day: number) => DayState {
  const [hourReservoir, dayReservoir] = [HOUR_UNITS, DAY_UNITS].map((units) =>
    createReservoir(units, random),
  );
  return (day) => {
    const before = (values: Float64Array, days: number): Float64Array =>
      values.subarray(Math.max(0, day - days) * perDay, day * perDay);
    const weekOf = (values: Float64Array, knownAhead: boolean, to: (value: number) => number): Week =>
      range(DAYS_LOOKED_BACK + 1).map((back) =>
        back > 0 || knownAhead ? range(perDay).map((hour) => to(values[(day - back) * perDay + hour])) : [],
      );
    const scale = priceScale(before(price, DAYS_LOOKED_BACK), before(price, scaleDays), unitsInSpread);
    const prices = weekOf(price, false, scale.to);
    const others = drivers.map(({ values, knownAhead }) => {
      const centre = average(before(values, DAYS_LOOKED_BACK));
      return weekOf(values, knownAhead, (value) => 2 * Math.asinh((value - centre) / 2));
    });
    const calendar = [1, ...range(7).map((weekday) => Number(day % 7 === weekday))];
    const inputs = [priceInputs(prices), ...others.map((week) => driverInputs(week, prices))];
    const typical = usual(prices);
    return {
      scale,
      guess: prices[1].map((value, hour) => (value + typical[hour]) / 2),
      hours: range(perDay).map((hour) => hourReservoir(calendar.concat(...inputs.map((of) => of(hour))))),
      whole: dayReservoir(
        calendar.concat(prices[1], prices[2], typical, ...others.flatMap((week) => week.slice(0, 2))),
      ),
      outline: [
        average(prices[1]),
        last(prices[1]),
        Math.max(...prices[1]) - average(prices[1]),
        ...others.map(
          ([today, yesterday]) => average(today.length > 0 ? today : yesterday) - average(yesterday),
        ),
        Math.cos((2 * Math.PI * day) / 365.25),
        Math.sin((2 * Math.PI * day) / 365.25),
        ...calendar.slice(1).map((flag) => flag / 2),
      ],
    };
  };
}
