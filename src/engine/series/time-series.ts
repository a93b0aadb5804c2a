export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;
/** A step of this mean length stands for a calendar month. */
export const MONTH_MINUTES = (365.25 * 1440) / 12;

/** Evenly spaced times. They are what a clock on the wall showed, written as if that were UTC. */
export interface Clock {
  startMs: number;
  stepMinutes: number;
}

export type BuiltInColumn = 'price' | 'loadForecast' | 'capacity';

/** A text is a file's header or a symbol, and stands as it is. */
export type ColumnName = string | { builtIn: BuiltInColumn };

export interface NamedValues {
  name: ColumnName;
  /** NaN where a value is missing. */
  values: Float64Array;
}

/** What an exponent is measured per, and how many of those one step lasts. */
export interface TimeScale {
  unitId: 'step' | 'round' | 'modelTime' | 'hour' | 'day';
  perStep: number;
}

export function timeScaleOf(clock: Clock | null): TimeScale {
  if (!clock) return { unitId: 'step', perStep: 1 };
  const { stepMinutes } = clock;
  return stepMinutes < 1440
    ? { unitId: 'hour', perStep: stepMinutes / 60 }
    : { unitId: 'day', perStep: stepMinutes / 1440 };
}

/** Null unless the steps are calendar months, or a whole number of them. */
export function monthsPerStep({ stepMinutes }: Clock): number | null {
  return stepMinutes % MONTH_MINUTES === 0 ? stepMinutes / MONTH_MINUTES : null;
}

/** The same day of a later month, or its last if it is too short. The last day of a month stays the last. */
function monthsLater(timeMs: number, months: number): number {
  const date = new Date(timeMs);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()];
  const [length, laterLength] = [0, months].map((ahead) =>
    new Date(Date.UTC(year, month + ahead + 1, 0)).getUTCDate(),
  );
  return date.setUTCMonth(month + months, day === length ? laterLength : Math.min(day, laterLength));
}

export function timeAt(clock: Clock, step: number): number {
  const months = monthsPerStep(clock);
  if (months) return monthsLater(clock.startMs, Math.round(step * months));
  return clock.startMs + step * clock.stepMinutes * MINUTE_MS;
}

/** The mean of the values in each of `count` slots, and NaN in an empty one. */
export function slotMeans(
  values: ArrayLike<number>,
  count: number,
  slotOf: (at: number) => number,
): Float64Array {
  const [sums, counts] = [new Float64Array(count), new Int32Array(count)];
  for (let at = 0; at < values.length; at++) {
    const slot = slotOf(at);
    if (Number.isNaN(values[at]) || !(slot >= 0 && slot < count)) continue;
    sums[slot] += values[at];
    counts[slot]++;
  }
  return sums.map((sum, slot) => sum / counts[slot]);
}

/** The mean in each of the 24 hours of the day. */
export function averageDay(values: Float64Array, clock: Clock): Float64Array {
  const hourOf = (step: number): number =>
    Math.floor((((timeAt(clock, step) % DAY_MS) + DAY_MS) % DAY_MS) / HOUR_MS);
  return slotMeans(values, 24, hourOf);
}

export function hourlyClock({ startMs }: Clock): Clock {
  return { startMs: Math.floor(startMs / HOUR_MS) * HOUR_MS, stepMinutes: 60 };
}

/** Averages finer steps onto `hourlyClock(clock)`. */
export function averageToHours(values: Float64Array, clock: Clock): Float64Array {
  const { startMs } = hourlyClock(clock);
  const hourOf = (step: number): number => Math.floor((timeAt(clock, step) - startMs) / HOUR_MS);
  return slotMeans(values, hourOf(values.length - 1) + 1, hourOf);
}

/** The steps in a week, or in a day where there are too few weeks to average. */
export function calendarPeriod(count: number, stepMinutes: number | null): number | null {
  const periods = stepMinutes ? [7 * 1440, 1440].map((minutes) => minutes / stepMinutes) : [];
  return periods.find((steps) => Number.isInteger(steps) && count >= 4 * steps) ?? null;
}

/** Subtracts the mean of each place in the period. */
export function withoutPeriod(values: Float64Array, period: number): Float64Array {
  const means = slotMeans(values, period, (at) => at % period);
  return values.map((value, at) => value - means[at % period]);
}

/** A straight line over a longer gap would pass for dynamics. */
const LONGEST_BRIDGED_GAP = 6;

/** Bridges short gaps with straight lines, and closes longer ones up. */
export function withoutGaps(values: Float64Array): Float64Array {
  const bridged: number[] = [];
  let last = -Infinity;
  values.forEach((value, at) => {
    if (Number.isNaN(value)) return;
    if (at - last - 1 <= LONGEST_BRIDGED_GAP)
      for (let step = last + 1; step < at; step++)
        bridged.push(values[last] + ((value - values[last]) * (step - last)) / (at - last));
    bridged.push(value);
    last = at;
  });
  return Float64Array.from(bridged);
}
