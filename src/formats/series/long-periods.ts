import { DAY_MS } from '../../engine/series/time-series';
import { calendarDay, monthCalled } from './date-cells';
import type { Layout, TableColumn } from './layout';
import { readCell } from './number-cells';
import { shareOf } from './sheet';
import { distinctTimes, usualStepMs } from './steps';
import type { TimesRead } from './time-of-day';

export const YEAR_NAME = /^(year|yyyy|jahr|a[ñn]o|année)$/i;
export const MONTH_NAME = /^(month|mm|monat|mes|mois)$/i;
const QUARTER_NAME = /^(quarter|qtr|q|quartal|trimestre)$/i;
const PERIOD_NAME = /month|monat|date|period|yyyymm|^(mes|mois)$/i;
const LONGEST_QUARTER_MS = 92 * DAY_MS;

/** Of "3", "Mar" or "März". */
export const monthNumber = (cell: string): number => monthCalled(cell) || readCell(cell, 'point');

const quarterStart = (cell: string): number => 3 * readCell(cell.replace(/^Q/i, ''), 'point') - 2;

const monthStart = (year: number, month: number): number =>
  year >= 1900 && Number.isInteger(year + month) ? calendarDay(year, month, 1) : NaN;

/** "202403", or "Mar-24" as a spreadsheet shows a month. */
function shortMonth(cell: string): number {
  const [, year, month] = /^(\d{4})(\d\d)$/.exec(cell) ?? [];
  if (year) return monthStart(Number(year), Number(month));
  const [, name = '', shortYear] = /^(\p{L}{3,10})[-/ .']+(\d\d)$/u.exec(cell) ?? [];
  return calendarDay(Number(shortYear), monthCalled(name), 1);
}

/** Months, quarters or years whose cells alone would not pass for dates. Each row must have one of its own. */
export function longPeriods({ rows, columns }: Layout): TimesRead | null {
  const [year, month, quarter] = [YEAR_NAME, MONTH_NAME, QUARTER_NAME].map((name) =>
    columns.find((column) => name.test(column.name)),
  );
  const fits = ({ timesMs }: TimesRead): boolean => {
    const { length } = timesMs.filter(Number.isFinite);
    return length > 0.9 * rows.length && distinctTimes(timesMs).length === length;
  };
  if (year) {
    const part = month ?? quarter;
    const months = part && rows.numbers(part.position, month ? monthNumber : quarterStart);
    const years = rows.numbers(year.position, (cell) => readCell(cell, 'point'));
    const timesMs = years.map((one, row) => monthStart(one, months?.[row] ?? 1));
    const read = { columns: part ? [year, part] : [year], timesMs };
    if (fits(read)) return read;
  }
  const holdsMonths = ({ name, position }: TableColumn): boolean =>
    PERIOD_NAME.test(name) &&
    shareOf([...rows.sample().numbers(position, shortMonth)], Number.isFinite) > 0.9;
  const column = columns.find(holdsMonths);
  if (!column) return null;
  const read = { columns: [column], timesMs: rows.numbers(column.position, shortMonth) };
  // "Mar-24" followed by "Mar-25" are days.
  const stepMs = usualStepMs(distinctTimes(read.timesMs)) ?? Infinity;
  return fits(read) && stepMs <= LONGEST_QUARTER_MS ? read : null;
}
