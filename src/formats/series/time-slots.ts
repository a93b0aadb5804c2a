import { badInput } from '../../engine/failure';
import { DAY_MS, MINUTE_MS, slotMeans, timeAt, type Clock } from '../../engine/series/time-series';
import { clockArtefact, isClockChangeHour } from './clock-changes';
import { formatTime } from './date-cells';
import { MAX_STEPS, type Flaw } from './stored-series';
import { distinctTimes, usualStepMs } from './times';

/** Values with their times, as the files give them. */
export interface TimedValues {
  timesMs: number[];
  values: number[];
}

/** A clock with an end. Each of its steps takes one value. */
interface TimeSlots extends Clock {
  count: number;
}

const MEAN_MONTH_MINUTES = (365.25 * 1440) / 12;

/** Evenly spaced times over the values, at their commonest step. */
export function slotsFor({ timesMs }: TimedValues): TimeSlots {
  const times = distinctTimes(timesMs);
  const [startMs, endMs] = [times[0], times[times.length - 1]];
  const usualMs = usualStepMs(times) ?? DAY_MS;
  const isMonthly = usualMs >= 28 * DAY_MS && usualMs <= 31 * DAY_MS;
  const stepMinutes = isMonthly ? MEAN_MONTH_MINUTES : Math.max(1, Math.round(usualMs / MINUTE_MS));
  const count = Math.round((endMs - startMs) / (stepMinutes * MINUTE_MS)) + 1;
  if (count > MAX_STEPS) {
    const [from, to] = [startMs, endMs].map(formatTime);
    throw badInput({ code: 'table-times-too-far-apart', from, to, count, stepMinutes, limit: MAX_STEPS });
  }
  return { startMs, stepMinutes, count };
}

const stepsInto = ({ startMs, stepMinutes }: TimeSlots, timeMs: number): number =>
  (timeMs - startMs) / (stepMinutes * MINUTE_MS);

type Note = (kind: Flaw['kind'], timeMs: number) => void;

function repairArtefacts(values: Float64Array, slots: TimeSlots, note: Note): void {
  if (slots.stepMinutes !== 60) return;
  for (let at = 1; at + 1 < values.length; at++) {
    const artefact = clockArtefact(timeAt(slots, at), values[at - 1], values[at], values[at + 1]);
    if (!artefact) continue;
    values[at] = artefact === 'zero' ? NaN : values[at] / 2;
    note(artefact, timeAt(slots, at));
  }
}

function noteRows({ timesMs, values }: TimedValues, slots: TimeSlots, note: Note): void {
  const seen = new Set<number>();
  timesMs.forEach((time, row) => {
    if (Number.isNaN(values[row])) return;
    const isUneven = slots.stepMinutes < 1440 && !Number.isInteger(stepsInto(slots, time));
    if (seen.has(time)) note(isClockChangeHour(time, 'back') ? 'clock-repeat' : 'repeat', time);
    else if (isUneven) note('uneven', time);
    seen.add(time);
  });
}

/** Puts the chosen series in its slots, and counts what had to be repaired. Gaps stay as NaN. */
export function regularise(timed: TimedValues, slots: TimeSlots): { values: Float64Array; flaws: Flaw[] } {
  const flaws = new Map<Flaw['kind'], Flaw>();
  const note: Note = (kind, timeMs) => {
    const flaw = flaws.get(kind) ?? { kind, count: 0, first: formatTime(timeMs) };
    flaws.set(kind, { ...flaw, count: flaw.count + 1 });
  };
  const values = slotMeans(timed.values, slots.count, (row) =>
    Math.round(stepsInto(slots, timed.timesMs[row])),
  );
  values.forEach((value, at) => {
    if (Number.isNaN(value))
      note(isClockChangeHour(timeAt(slots, at), 'forward') ? 'clock-gap' : 'gap', timeAt(slots, at));
  });
  noteRows(timed, slots, note);
  repairArtefacts(values, slots, note);
  return { values, flaws: [...flaws.values()] };
}

/** Puts another series in those slots: a finer one is averaged, and a coarser one held through each of its periods. */
export function alongside(timed: TimedValues, slots: TimeSlots): Float64Array {
  const ownStep = (usualStepMs(distinctTimes(timed.timesMs)) ?? 0) / (slots.stepMinutes * MINUTE_MS);
  const toSlot = ownStep < 1 ? Math.floor : Math.round;
  const values = slotMeans(timed.values, slots.count, (row) => toSlot(stepsInto(slots, timed.timesMs[row])));
  repairArtefacts(values, slots, () => {});
  let last = -Infinity;
  return values.map((value, at) => {
    if (!Number.isNaN(value)) last = at;
    return at - last < Math.max(1, ownStep) ? values[last] : NaN;
  });
}
