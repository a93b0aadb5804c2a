import type { Random } from '../numerics/random';
import { autoregressive } from './known-systems';
import type { Clock, NamedValues } from './time-series';

const HOURS = 8760;
const UNITS = 40;
const UNIT_MW = 500;
const FAILURES_PER_HOUR = 1 / 700;
const REPAIRS_PER_HOUR = 1 / 50;

/** 1 January 2001 was a Monday. */
export const SIMULATED_CLOCK: Clock = { startMs: Date.UTC(2001, 0, 1), stepMinutes: 60 };

/** Wanders about zero with a deviation of one, and forgets its past over `hours`. */
function wander(random: Random, hours: number): Float64Array {
  const memory = Math.exp(-1 / hours);
  return autoregressive(HOURS, random, memory).map((value) => value * Math.sqrt(1 - memory ** 2));
}

function usualLoadMw(hour: number): number {
  const peakAt = (time: number, width: number): number => Math.exp(-((((hour % 24) - time) / width) ** 2));
  const daily = 0.8 + 0.2 * peakAt(10, 4) + 0.27 * peakAt(18, 3.2);
  const weekly = Math.floor(hour / 24) % 7 >= 5 ? 0.9 : 1;
  const seasonal = 1 + 0.08 * Math.cos((4 * Math.PI * (hour - 400)) / HOURS);
  return 13_000 * daily * weekly * seasonal;
}

function availableCapacityMw(random: Random): Float64Array {
  const running = Array.from({ length: UNITS }, () => true);
  return Float64Array.from({ length: HOURS }, () => {
    running.forEach((isUp, unit) => {
      if (random.uniform() < (isUp ? FAILURES_PER_HOUR : REPAIRS_PER_HOUR)) running[unit] = !isUp;
    });
    return UNIT_MW * running.filter(Boolean).length;
  });
}

/** An invented market: weather moves the load, units fail at random, and the price climbs as spare capacity runs out. */
export function simulatedYear(random: Random): NamedValues[] {
  const [weather, surprise, fuel, bidding] = [72, 8, 900, 3].map((hours) => wander(random, hours));
  const capacity = availableCapacityMw(random);
  const forecast = weather.map((swing, hour) => Math.round(usualLoadMw(hour) * (1 + 0.045 * swing)));
  const price = forecast.map((expectedMw, hour) => {
    const used = Math.min(1, (expectedMw * (1 + 0.012 * surprise[hour])) / capacity[hour]);
    const offer = 8 + 45 * used ** 2 + 220 * used ** 14;
    return Math.round(100 * offer * Math.exp(0.12 * fuel[hour] + 0.035 * bidding[hour])) / 100;
  });
  return [
    { name: { builtIn: 'price' }, values: price },
    { name: { builtIn: 'loadForecast' }, values: forecast },
    { name: { builtIn: 'capacity' }, values: capacity },
  ];
}
