import { max, min, mode, rollup } from 'd3-array';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../engine/series/time-series';
import { isClockChangeDay } from './clock-changes';
import { readClock } from './date-cells';
import type { Layout, TableColumn } from './layout';
import { sampleOf, shareOf } from './sheet';

interface TimesOfDay {
  columns: TableColumn[];
  /** From midnight to the start of each row's period. */
  offsetsMs: number[];
}

const HOUR_NAME =
  /hour|^h[er]?$|(^|[_ ])(hr|he)([_ ]|$)|stunde|heure|hora|^ora$|uur|tim(e|me)|zeit|godzina|period|^sp$|時/i;
const PART_NAME = /interval|quarter|^min(ute)?s?$/i;
const PERIODS_A_DAY = [24, 48, 96, 288];
/** The hour of the night after which a short or long day's numbering runs off the clock. */
const CHANGE_HOUR = 2;

const cellsOf = (rows: readonly string[][], { position }: TableColumn): string[] =>
  rows.map((row) => row[position] ?? '');

/** "02X", "2*" and "3B" mark the repeated hour. */
const periodIn = (cell: string): number =>
  Number(/^(?:HE?|Hour)? ?(\d{1,3})(?:[.,]0+)? ?[abx*]?$/i.exec(cell)?.[1] ?? NaN);

/** Whether a column numbers the hours, half-hours or quarters of the day. Without a telling name it must count up. */
function countsPeriods({ rows }: Layout, column: TableColumn): boolean {
  const sample = cellsOf(sampleOf(rows), column).map(periodIn);
  if (shareOf(sample, (period) => period <= 300) < 0.9) return false;
  if (HOUR_NAME.test(column.name)) return true;
  const periods = cellsOf(rows.slice(0, 5000), column).map(periodIn);
  const steps = periods
    .slice(1)
    .flatMap((period, at) => (period === periods[at] ? [] : [period - periods[at]]));
  return (
    (min(periods) ?? 2) <= 1 && steps.length >= 20 && shareOf(steps, (step) => Math.abs(step) === 1) > 0.9
  );
}

function periodOffsets(periods: number[], days: number[], name: string): number[] {
  const lastOfDay = rollup(
    periods.keys(),
    (rows) => max(rows, (row) => periods[row]) ?? 0,
    (row) => days[row],
  );
  const first = min(periods) === 0 ? 0 : 1;
  const usual = mode([...lastOfDay.values()]) + 1 - first;
  const fewest = /settlement ?period|^sp$/i.test(name) ? 48 : 24;
  const perDay = PERIODS_A_DAY.find((count) => count >= fewest && usual <= (count * 25) / 24) ?? 288;
  const perHour = perDay / 24;
  return periods.map((period, row) => {
    const extra = (lastOfDay.get(days[row]) ?? 0) + 1 - first - perDay;
    const isChange =
      Math.abs(extra) === perHour && isClockChangeDay(days[row], extra > 0 ? 'back' : 'forward');
    const slot = period - first;
    return ((isChange && slot >= CHANGE_HOUR * perHour ? slot - extra : slot) * DAY_MS) / perDay;
  });
}

/** Minutes past the hour, or the number of the interval within it. */
function withinHour(layout: Layout, hour: TableColumn): TimesOfDay | null {
  const column = layout.columns.find(
    (one) => one !== hour && one.kind === 'number' && PART_NAME.test(one.name),
  );
  if (!column) return null;
  const parts = cellsOf(layout.rows, column).map(periodIn);
  const [lowest = 0, highest = 0] = [min(parts), max(parts)];
  const count = [2, 4, 12].find((intervals) => highest <= intervals);
  if (highest === 0 || highest > 59) return null;
  const offsetsMs = parts.map((part) =>
    lowest >= 1 && count ? ((part - 1) * HOUR_MS) / count : part * MINUTE_MS,
  );
  return { columns: [column], offsetsMs };
}

/** The time of day for a date that has none of its own, from the nearest column that gives one. */
export function findTimesOfDay(
  layout: Layout,
  dateColumns: TableColumn[],
  days: number[],
): TimesOfDay | null {
  const after = Math.max(...dateColumns.map(({ position }) => position));
  const distance = ({ position }: TableColumn): number =>
    Math.abs(position - after - 0.5) + (position < after ? 1 : 0);
  const others = layout.columns
    .filter((one) => !dateColumns.includes(one))
    .sort((a, b) => distance(a) - distance(b));
  for (const column of others.slice(0, 8)) {
    if (column.kind !== 'date' && countsPeriods(layout, column)) {
      const offsetsMs = periodOffsets(cellsOf(layout.rows, column).map(periodIn), days, column.name);
      const parts = withinHour(layout, column);
      return {
        columns: [column, ...(parts?.columns ?? [])],
        offsetsMs: parts ? offsetsMs.map((offset, row) => offset + parts.offsetsMs[row]) : offsetsMs,
      };
    }
    const isWrittenAsNumber = (cell: string): boolean => /^(\d\d?[.]?[0-5][05]|0)$/.test(cell);
    const isNamedClock =
      HOUR_NAME.test(column.name) && cellsOf(sampleOf(layout.rows), column).every(isWrittenAsNumber);
    if (column.kind === 'clock' || isNamedClock) {
      const padded = (cell: string): string =>
        isNamedClock && !cell.includes('.') ? cell.padStart(4, '0') : cell;
      return {
        columns: [column],
        offsetsMs: cellsOf(layout.rows, column).map((cell) => readClock(padded(cell)) ?? NaN),
      };
    }
  }
  return null;
}
