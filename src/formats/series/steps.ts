import { bisector, greatest } from 'd3-array';
import { DAY_MS, MINUTE_MS, MONTH_MINUTES } from '../../engine/series/time-series';

/** Sorted, and without NaN. */
export function distinctTimes(timesMs: Float64Array): Float64Array {
  const times = timesMs.toSorted();
  let count = 0;
  for (const time of times)
    if (!Number.isNaN(time) && (count === 0 || time !== times[count - 1])) times[count++] = time;
  return times.subarray(0, count);
}

const MONTH_MS = MONTH_MINUTES * MINUTE_MS;
/** Months differ in length, and their first or last working days more so. */
const MONTH_LEEWAY_MS = 4 * DAY_MS;

/** The commonest gap between distinct times, with calendar months at their mean length. Null for a single time. */
export function usualStepMs(times: Float64Array): number | null {
  const counts = new Map<number, number>();
  const dayOfMonth = (at: number): number => new Date(times[at]).getUTCDate();
  for (let at = 1; at < times.length; at++) {
    const gap = times[at] - times[at - 1];
    counts.set(gap, (counts.get(gap) ?? 0) + 1);
  }
  const asMonths = (gap: number): number => {
    const months = Math.round(gap / MONTH_MS) * MONTH_MS;
    return months > 0 && Math.abs(gap - months) <= MONTH_LEEWAY_MS ? months : gap;
  };
  const commonest = (tally: Map<number, number>): number | undefined =>
    greatest(tally, (a, b) => a[1] - b[1] || b[0] - a[0])?.[0];
  const usual = commonest(counts);
  if (usual === undefined) return null;
  // Steps of exactly four weeks or thirty days are not months.
  const isCalendar =
    [...counts.keys()].some((gap) => gap % usual !== 0) || dayOfMonth(0) === dayOfMonth(times.length - 1);
  if (usual < MONTH_MS - MONTH_LEEWAY_MS || !isCalendar) return usual;
  const byMonths = new Map<number, number>();
  for (const [gap, count] of counts) byMonths.set(asMonths(gap), (byMonths.get(asMonths(gap)) ?? 0) + count);
  return commonest(byMonths) ?? usual;
}

/** The rows from one time on come at one step. */
export interface Stretch {
  fromMs: number;
  stepMs: number;
}

const MARKET_STEPS_MS = [1, 5, 10, 15, 30, 60, 1440].map((minutes) => minutes * MINUTE_MS);
/** Fewer equal gaps in a row may be missing values. */
const SHORTEST_RUN = 6;

/** One stretch, unless the step changes along the way, as Europe's did from hours to quarters in 2025. */
export function stretchesOf(times: Float64Array): Stretch[] {
  const gapAfter = (at: number): number => times[at + 1] - times[at];
  const stretches: Stretch[] = [];
  for (let start = 0, end = 0; start + 1 < times.length; start = end) {
    const stepMs = gapAfter(start);
    while (gapAfter(end) === stepMs) end++;
    const earlier = stretches.at(-1)?.stepMs;
    if (end - start < SHORTEST_RUN || stepMs === earlier || !MARKET_STEPS_MS.includes(stepMs)) continue;
    // A missing row may have hidden the start of the shorter steps.
    let first = start;
    while (earlier && stepMs < earlier && gapAfter(first - 1) < earlier) first--;
    stretches.push({ fromMs: earlier ? times[first] : -Infinity, stepMs });
  }
  return stretches.length > 1 ? stretches : [{ fromMs: -Infinity, stepMs: usualStepMs(times) ?? DAY_MS }];
}

const byStart = bisector(({ fromMs }: Stretch) => fromMs);

export function stepAt(stretches: Stretch[], timeMs: number): number {
  return stretches[byStart.right(stretches, timeMs) - 1].stepMs;
}
