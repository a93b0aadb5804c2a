import { badInput } from '../../engine/failure';
import { DAY_MS, MINUTE_MS, slotMeans, type Clock } from '../../engine/series/time-series';
import { formatTime } from './date-cells';
import { distinctTimes, stepAt, stretchesOf, usualStepMs, type Stretch } from './steps';
import { MAX_STEPS } from './stored-series';

/** Values with their times, as the files give them. */
export interface TimedValues {
  timesMs: Float64Array;
  values: Float64Array;
}

/** A clock with an end. Each of its steps takes one value. */
export interface TimeSlots extends Clock {
  count: number;
}

/** The times of the rows that have a value. */
export const valuedTimes = ({ timesMs, values }: TimedValues): Float64Array =>
  timesMs.map((time, row) => (Number.isNaN(values[row]) ? NaN : time));

export interface Pace {
  stretches: Stretch[];
  /** The step that most rows have. */
  usualMs: number;
  span: [number, number];
}

/** Some files list every quarter, and leave three of four blank for as long as prices were hourly. */
export function paceOf(timed: TimedValues): Pace {
  const all = distinctTimes(timed.timesMs);
  const valued = timed.values.some(Number.isNaN) ? distinctTimes(valuedTimes(timed)) : all;
  const times = valued !== all && stretchesOf(valued).length > 1 ? valued : all;
  return {
    stretches: stretchesOf(times),
    usualMs: usualStepMs(times) ?? DAY_MS,
    span: [all[0], all[all.length - 1]],
  };
}

const stepsInto = ({ startMs, stepMinutes }: Clock, timeMs: number): number =>
  (timeMs - startMs) / (stepMinutes * MINUTE_MS);

/** A quarter belongs to the hour that it falls in. A row of the slots' own step that is a little off goes to the nearest. */
function slotOf(clock: Clock, timeMs: number, ownStepMs: number): number {
  const steps = stepsInto(clock, timeMs);
  return ownStepMs < clock.stepMinutes * MINUTE_MS ? Math.floor(steps) : Math.round(steps);
}

const slotsCovered = ({ stepMinutes }: Clock, ownStepMs: number): number =>
  Math.max(1, Math.round(ownStepMs / (stepMinutes * MINUTE_MS)));

/** Evenly spaced times over the values. Where their step changes, `wantedMinutes` may choose another than the usual one. */
export function slotsFor(
  { stretches, usualMs, span: [firstMs, lastMs] }: Pace,
  wantedMinutes: number | null,
): TimeSlots {
  const stepMinutes = (stretches.length > 1 && wantedMinutes) || Math.max(1, Math.round(usualMs / MINUTE_MS));
  const stepMs = stepMinutes * MINUTE_MS;
  const startsFiner = stretches.length > 1 && stretches[0].stepMs < stepMs;
  const clock = { startMs: startsFiner ? Math.floor(firstMs / stepMs) * stepMs : firstMs, stepMinutes };
  const lastStepMs = stepAt(stretches, lastMs);
  const count = slotOf(clock, lastMs, lastStepMs) + slotsCovered(clock, lastStepMs);
  if (count > MAX_STEPS) {
    const [from, to] = [firstMs, lastMs].map(formatTime);
    throw badInput({ code: 'table-times-too-far-apart', from, to, count, stepMinutes, limit: MAX_STEPS });
  }
  return { ...clock, count };
}

/** Values of a shorter step are averaged, and those of a longer one held through their periods. Gaps stay as NaN. */
export function inSlots(
  { timesMs, values }: TimedValues,
  stretches: Stretch[],
  slots: TimeSlots,
): Float64Array {
  const covered = new Int32Array(slots.count);
  const means = slotMeans(values, slots.count, (row) => {
    const ownStepMs = stepAt(stretches, timesMs[row]);
    const slot = slotOf(slots, timesMs[row], ownStepMs);
    covered[slot] = slotsCovered(slots, ownStepMs);
    return slot;
  });
  for (let at = 0, last = -1; at < slots.count; at++)
    if (!Number.isNaN(means[at])) last = at;
    else if (at - last < covered[last]) means[at] = means[last];
  return means;
}
