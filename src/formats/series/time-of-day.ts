import { extent, min, pairs } from 'd3-array';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../engine/series/time-series';
import { readClock } from './date-cells';
import type { Layout, TableColumn } from './layout';
import { periodIn, periodOffsets } from './numbered-periods';
import { samplePositions, shareOf } from './sheet';
import { distinctTimes } from './steps';

/** Times, and the columns that they were made of. The date's column comes first. */
export interface TimesRead {
  columns: TableColumn[];
  /** NaN where a row has none. */
  timesMs: Float64Array;
}

const HOUR_NAME =
  /hour|^h[er]?$|(^|[_ ])(hr|he)([_ ]|$)|stunde|heure|hora|^ora$|uur|tim(e|me)|zeit|godzina|period|block|^sp$|時/i;
const PART_NAME =
  /interval|quart|cuarto|viertel|kwart|kvart|period|block|slot|^minut|^(mins?|qh?|mtu|isp|ptu)$/i;
const NEARBY_COLUMNS = 8;

/** Whether a column numbers the hours, half-hours or quarters of the day. Without a telling name it must count up. */
function countsPeriods({ rows }: Layout, { name, position }: TableColumn): boolean {
  const sample = [...rows.sample().numbers(position, periodIn)];
  if (shareOf(sample, (period) => period <= 300) < 0.9) return false;
  if (HOUR_NAME.test(name)) return true;
  const periods = rows.slice(0, 5000).map((row) => periodIn(row[position] ?? ''));
  const steps = pairs(periods, (a, b) => b - a).filter((step) => step !== 0);
  return (
    (min(periods) ?? 2) <= 1 && steps.length >= 20 && shareOf(steps, (step) => Math.abs(step) === 1) > 0.9
  );
}

/** From midnight to each row's time, if the column gives one. */
function offsetsIn(layout: Layout, column: TableColumn, days: Float64Array): Float64Array | null {
  const { rows } = layout;
  const { name, position, kind } = column;
  if (kind !== 'date' && countsPeriods(layout, column))
    return periodOffsets(
      rows.numbers(position, periodIn),
      days,
      name,
      layout.columns.map((one) => one.name),
    );
  const isWrittenAsNumber = (cell: string): boolean => /^(\d\d?[.]?[0-5][05]|0)$/.test(cell);
  const isNamedClock = HOUR_NAME.test(name) && [...rows.sample().column(position)].every(isWrittenAsNumber);
  if (kind !== 'clock' && !isNamedClock) return null;
  const padded = (cell: string): string =>
    isNamedClock && !cell.includes('.') ? cell.padStart(4, '0') : cell;
  return rows.numbers(position, (cell) => readClock(padded(cell)) ?? NaN);
}

/** From the start of the hour to each row's time, if the column gives minutes or numbers the parts of the hour. */
function offsetsInHour({ rows }: Layout, { name, position }: TableColumn): Float64Array | null {
  if (!PART_NAME.test(name)) return null;
  // Rows from before the hours were divided may leave it blank.
  const parts = rows.numbers(position, (cell) => (cell === '' ? NaN : periodIn(cell)));
  const [lowest = 0, highest = 0] = extent(parts);
  if (highest === 0 || highest > 60) return null;
  const first = Math.min(lowest, 1);
  const isMinutes = parts.every((part) => !(part % 5 > 0));
  const count = isMinutes ? undefined : [2, 4, 6, 12].find((one) => highest - first < one);
  if (!count && !isMinutes && !/min/i.test(name)) return null;
  return parts.map((part) => (count ? ((part - first) * HOUR_MS) / count : part * MINUTE_MS) || 0);
}

const isWhole = (timesMs: Float64Array, unitMs: number): boolean =>
  timesMs.every((time) => time % unitMs === 0 || Number.isNaN(time));

/** Hours written as 01:00 to 24:00 name their ends. */
function hourStarts(timesMs: Float64Array): Float64Array {
  const [first = 0, last = 0] = extent(timesMs);
  const namesEnds = (first - HOUR_MS) % DAY_MS === 0 && last % DAY_MS === 0;
  return namesEnds ? timesMs.map((time) => time - HOUR_MS) : timesMs;
}

/**
 * Completes dates with the nearest column that gives a time of day. A further column is used where it tells more rows
 * apart and agrees about the hour, as quarters do beside a column of hours.
 */
export function withTimesOfDay(layout: Layout, dates: TimesRead): TimesRead {
  const after = Math.max(...dates.columns.map(({ position }) => position));
  const distance = ({ position }: TableColumn): number =>
    Math.abs(position - after - 0.5) + (position < after ? 1 : 0);
  const nearby = layout.columns
    .filter((one) => !dates.columns.includes(one))
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, NEARBY_COLUMNS);
  const added = ({ columns, timesMs }: TimesRead, column: TableColumn, offsets: Float64Array): TimesRead => ({
    columns: [...columns, column],
    timesMs: offsets.map((offset, row) => timesMs[row] + offset),
  });

  let best = dates;
  let told = 0;
  const consider = (other: TimesRead, mustAgree: boolean): void => {
    const agrees = (row: number): boolean => Math.abs(other.timesMs[row] - best.timesMs[row]) <= HOUR_MS;
    if (mustAgree && shareOf(samplePositions(layout.rows.length), agrees) < 0.9) return;
    const count = distinctTimes(other.timesMs).length;
    // The second 02:00 of an autumn night is no reason to change.
    if (count > 1.01 * told + 1 || told === 0) [best, told] = [other, count];
  };
  // A column that only numbers the parts of an hour looks like the first few hours of a day.
  let isPartOnly = false;
  if (isWhole(dates.timesMs, DAY_MS))
    for (const column of nearby) {
      const offsets = told < layout.rows.length ? offsetsIn(layout, column, dates.timesMs) : null;
      if (!offsets) continue;
      const before = best;
      consider(added(dates, column, offsets), told > 0 && !isPartOnly);
      if (best !== before)
        isPartOnly = offsets.every((offset) => !(offset >= 12 * HOUR_MS)) && PART_NAME.test(column.name);
    }
  if (isWhole(best.timesMs, DAY_MS) || !isWhole(best.timesMs, HOUR_MS)) return best;

  told = distinctTimes(best.timesMs).length;
  const hours = { ...best, timesMs: hourStarts(best.timesMs) };
  for (const column of nearby.filter((one) => !hours.columns.includes(one))) {
    const offsets = told < layout.rows.length ? offsetsInHour(layout, column) : null;
    if (offsets) consider(added(hours, column, offsets), false);
  }
  return best;
}
