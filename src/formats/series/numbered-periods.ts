import { min, mode } from 'd3-array';
import { DAY_MS } from '../../engine/series/time-series';
import { BRITAIN, changeHourOn } from './clock-changes';

const PERIODS_A_DAY = [24, 48, 96, 288];
const POUNDS = /£|GBP/i;
const EUROS = /€|EUR/i;
const SETTLEMENT = /settlement[ _]?period|^sp$/i;

/** "02X", "2*" and "3B" mark the repeated hour. "H2Q1" is the day's fifth quarter. */
export function periodIn(cell: string): number {
  const [, hour, quarter] = /^H(\d\d?) ?Q([1-4])$/i.exec(cell) ?? [];
  if (hour) return 4 * (Number(hour) - 1) + Number(quarter);
  // A spreadsheet may write 12 as 1.2E+01.
  const plain = /^\d[.,]?\d*e\+?0?[012]$/i.test(cell) ? String(Number(cell.replace(',', '.'))) : cell;
  return Number(/^(?:HE?|Hour|Q)? ?(\d{1,3})(?:[.,]0+)? ?[abx*]?$/i.exec(plain)?.[1] ?? NaN);
}

/** How one day is numbered: where a short or long day's numbers run off the clock, and by how many. */
interface Numbering {
  perDay: number;
  shiftFrom: number;
  extra: number;
}

/** Each day's count of periods, given its highest number. A market may go from 24 to 96 within a file. */
function periodsPerDay(counts: number[], fewest: number): number[] {
  const holding = (count: number): number =>
    PERIODS_A_DAY.find((perDay) => perDay >= fewest && count <= (perDay * 25) / 24) ?? 288;
  const isWhole = (count: number): boolean =>
    [0, holding(count) / 24].includes(Math.abs(count - holding(count)));
  // A lone day that ends at number 24 or 48 has probably been cut short, unless the file starts with it.
  const isSure = (count: number, day: number): boolean =>
    isWhole(count) &&
    (day === 0 ||
      [day - 1, day + 1].some((other) => other in counts && holding(counts[other]) <= holding(count)));
  let current = holding(counts.find(isSure) ?? mode(counts));
  return counts.map(
    (count, day) => (current = isSure(count, day) ? holding(count) : Math.max(current, holding(count))),
  );
}

function numberingOf(dayMs: number, count: number, perDay: number, isInPounds: boolean): Numbering {
  const [extra, perHour] = [count - perDay, perDay / 24];
  // Only Britain and Ireland number half-hours on Europe's change days.
  const zone = perDay === 48 || isInPounds ? BRITAIN : null;
  const hour = Math.abs(extra) === perHour ? changeHourOn(dayMs, extra > 0 ? 'back' : 'forward', zone) : null;
  if (hour === null) return { perDay, shiftFrom: Infinity, extra: 0 };
  return { perDay, shiftFrom: hour * perHour + Math.max(0, extra), extra };
}

/** From midnight to the start of each numbered hour, half-hour or quarter. */
export function periodOffsets(
  periods: Float64Array,
  days: Float64Array,
  name: string,
  headers: string[],
): Float64Array {
  const first = min(periods) === 0 ? 0 : 1;
  const highest = new Map<number, number>();
  periods.forEach((period, row) => {
    if (period > (highest.get(days[row]) ?? -1) && !Number.isNaN(days[row])) highest.set(days[row], period);
  });
  const inOrder = [...highest].sort(([a], [b]) => a - b);
  const counts = inOrder.map(([, last]) => last + 1 - first);
  const perDay = periodsPerDay(counts, SETTLEMENT.test(name) ? 48 : 24);
  const isInPounds = headers.some((one) => POUNDS.test(one)) && !headers.some((one) => EUROS.test(one));
  const numberings = new Map(
    inOrder.map(([day], at) => [day, numberingOf(day, counts[at], perDay[at], isInPounds)]),
  );
  return periods.map((period, row) => {
    const numbering = numberings.get(days[row]);
    if (!numbering) return NaN;
    const slot = period - first;
    return ((slot >= numbering.shiftFrom ? slot - numbering.extra : slot) * DAY_MS) / numbering.perDay;
  });
}
