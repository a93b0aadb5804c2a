import { badInput } from '../../engine/failure';
import { DAY_MS, MINUTE_MS, slotMeans, timeAt, type Clock } from '../../engine/series/time-series';
import { clockArtefact, isClockChangeHour } from './clock-changes';
import { formatTime } from './date-cells';
import { MAX_STEPS, type Flaw } from './stored-series';
import { distinctTimes, usualStepMs } from './times';

/** Values with their times, as the files give them. */
export interface Readings {
  timesMs: number[];
  values: number[];
}

export interface Grid extends Clock {
  count: number;
}

const MEAN_MONTH_MINUTES = (365.25 * 1440) / 12;

/** Evenly spaced times over the readings, at their commonest step. */
export function gridFor({ timesMs }: Readings): Grid {
  const times = distinctTimes(timesMs);
  const [startMs, endMs] = [times[0], times[times.length - 1]];
  const usualMs = usualStepMs(times) ?? DAY_MS;
  const isMonthly = usualMs >= 28 * DAY_MS && usualMs <= 31 * DAY_MS;
  const stepMinutes = isMonthly ? MEAN_MONTH_MINUTES : Math.max(1, Math.round(usualMs / MINUTE_MS));
  const count = Math.round((endMs - startMs) / (stepMinutes * MINUTE_MS)) + 1;
  if (count > MAX_STEPS) {
    throw badInput(
      `From ${formatTime(startMs)} to ${formatTime(endMs)} there are ${count.toLocaleString('en')} steps of ${stepMinutes} minutes. The limit is ${MAX_STEPS.toLocaleString('en')}.`,
    );
  }
  return { startMs, stepMinutes, count };
}

const stepsInto = ({ startMs, stepMinutes }: Grid, timeMs: number): number =>
  (timeMs - startMs) / (stepMinutes * MINUTE_MS);

type Note = (kind: Flaw['kind'], timeMs: number) => void;

function repairArtefacts(values: Float64Array, grid: Grid, note: Note): void {
  if (grid.stepMinutes !== 60) return;
  for (let at = 1; at + 1 < values.length; at++) {
    const artefact = clockArtefact(timeAt(grid, at), values[at - 1], values[at], values[at + 1]);
    if (!artefact) continue;
    values[at] = artefact === 'zero' ? NaN : values[at] / 2;
    note(artefact, timeAt(grid, at));
  }
}

function noteRows({ timesMs, values }: Readings, grid: Grid, note: Note): void {
  const seen = new Set<number>();
  timesMs.forEach((time, row) => {
    if (Number.isNaN(values[row])) return;
    const isUneven = grid.stepMinutes < 1440 && !Number.isInteger(stepsInto(grid, time));
    if (seen.has(time)) note(isClockChangeHour(time, 'back') ? 'clock-repeat' : 'repeat', time);
    else if (isUneven) note('uneven', time);
    seen.add(time);
  });
}

/** Puts the chosen series on its grid, and counts what had to be repaired. Gaps stay as NaN. */
export function regularise(readings: Readings, grid: Grid): { values: Float64Array; flaws: Flaw[] } {
  const flaws = new Map<Flaw['kind'], Flaw>();
  const note: Note = (kind, timeMs) => {
    const flaw = flaws.get(kind) ?? { kind, count: 0, first: formatTime(timeMs) };
    flaws.set(kind, { ...flaw, count: flaw.count + 1 });
  };
  const values = slotMeans(readings.values, grid.count, (row) =>
    Math.round(stepsInto(grid, readings.timesMs[row])),
  );
  values.forEach((value, at) => {
    if (Number.isNaN(value))
      note(isClockChangeHour(timeAt(grid, at), 'forward') ? 'clock-gap' : 'gap', timeAt(grid, at));
  });
  noteRows(readings, grid, note);
  repairArtefacts(values, grid, note);
  return { values, flaws: [...flaws.values()] };
}

/** Puts another series on that grid: a finer one is averaged, and a coarser one held through each of its periods. */
export function alongside(readings: Readings, grid: Grid): Float64Array {
  const ownStep = (usualStepMs(distinctTimes(readings.timesMs)) ?? 0) / (grid.stepMinutes * MINUTE_MS);
  const toSlot = ownStep < 1 ? Math.floor : Math.round;
  const values = slotMeans(readings.values, grid.count, (row) =>
    toSlot(stepsInto(grid, readings.timesMs[row])),
  );
  repairArtefacts(values, grid, () => {});
  let last = -Infinity;
  return values.map((value, at) => {
    if (!Number.isNaN(value)) last = at;
    return at - last < Math.max(1, ownStep) ? values[last] : NaN;
  });
}
