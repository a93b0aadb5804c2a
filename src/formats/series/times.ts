import { greatest, least, pairs } from 'd3-array';
import { badInput } from '../../engine/failure';
import { DAY_MS, MINUTE_MS, timeAt } from '../../engine/series/time-series';
import { calendarDay, serialTime } from './date-cells';
import type { Layout, TableColumn } from './layout';
import { longPeriods, MONTH_NAME, monthNumber, YEAR_NAME } from './long-periods';
import { readCell } from './number-cells';
import { findNamed, type Reading } from './reading';
import type { Rows } from './rows';
import { shareOf } from './sheet';
import { distinctTimes, stepAt, stretchesOf } from './steps';
import { withTimesOfDay } from './time-of-day';
import { writtenDates, type Dates } from './written-dates';

/** One way to give every row a time. */
export interface Timing extends Dates {
  stamps: 'start' | 'end';
  /** So its clock never changes. */
  isUtc: boolean;
  distinctCount: number;
}

const TIME_NAME = /date|time|datum|zeit|epoch|unix|stamp|fecha|^day$/i;
const END_NAME = /(^|[^a-z])(end(ing)?|bis|to|HE)([^a-z]|$)|[a-z]End|ENDTIME/i;
const UTC_NAME = /(utc|gmt)(?! ?[+-] ?0?[1-9]| ?\/)/i;
const UTC_CELL = /\d ?(Z|UTC|\+00:?00)$|^\d{10}(\d{3})?$/;

const numbersIn = (rows: Rows, { position }: TableColumn): Float64Array =>
  rows.numbers(position, (cell) => readCell(cell, 'point'));

function serialDates({ rows, columns, hasHeader }: Layout): Dates[] {
  const isSerial = (column: TableColumn): boolean => {
    const times = [...numbersIn(rows.sample(), column)].map(serialTime);
    const rises = pairs(times, (earlier, later) => later >= earlier);
    const isNamed = hasHeader ? TIME_NAME.test(column.name) : column.position === 0 && rises.every(Boolean);
    return isNamed && shareOf(times, Number.isFinite) > 0.9;
  };
  return columns
    .filter((column) => column.kind === 'number' && isSerial(column))
    .map((column) => ({
      columns: [column],
      timesMs: numbersIn(rows, column).map(serialTime),
      dateOrder: null,
      question: null,
    }));
}

/** Year, month and day in columns of their own: named so, or side by side in that order. Longer periods need no day. */
function splitDates(layout: Layout): Dates[] {
  const { rows, columns } = layout;
  const names = [YEAR_NAME, MONTH_NAME, /^(day|dd|tag|d[ií]a|jour)$/i];
  const named = names.flatMap((name) => columns.find((column) => name.test(column.name)) ?? []);
  const daysIn = (some: Rows, parts: TableColumn[]): Float64Array => {
    const [months, days] = [some.numbers(parts[1].position, monthNumber), numbersIn(some, parts[2])];
    return numbersIn(some, parts[0]).map((year, row) => {
      const [month, day] = [months[row], days[row]];
      return year >= 1900 && Number.isInteger(year + month + day) ? calendarDay(year, month, day) : NaN;
    });
  };
  const isDate = (parts: TableColumn[]): boolean =>
    parts.length === 3 && shareOf([...daysIn(rows.sample(), parts)], Number.isFinite) > 0.9;
  const parts = [named, columns.slice(0, 3), columns.slice(1, 4)].find(isDate);
  const read =
    (named.length < 3 && longPeriods(layout)) || (parts && { columns: parts, timesMs: daysIn(rows, parts) });
  return read ? [{ ...read, dateOrder: null, question: null }] : [];
}

const isMidnight = (timeMs: number): boolean => timeMs % DAY_MS === 0;

function isInUtc({ rows }: Layout, columns: TableColumn[]): boolean {
  const cells = [...rows.sample().column(columns[0].position)];
  return columns.some(({ name }) => UTC_NAME.test(name)) || cells.every((cell) => UTC_CELL.test(cell));
}

/** Adds the time of day, and moves times that mark the end of a period to its start. */
function completed(layout: Layout, dates: Dates, given: Reading['stamps']): Timing {
  const { columns, timesMs } = withTimesOfDay(layout, dates);
  const times = distinctTimes(timesMs);
  const stretches = stretchesOf(times);
  const [first, last, step] = [times[0], times[times.length - 1], stretches[0].stepMs];
  const isNamedEnd = columns.some(({ name }) => END_NAME.test(name) && !/begin|start/i.test(name));
  const looksEnded =
    step < DAY_MS &&
    isMidnight(first - step) &&
    (isMidnight(last) || (isNamedEnd && columns.length === dates.columns.length));
  const stamps = given ?? (looksEnded ? 'end' : 'start');
  const startOf = (endMs: number): number =>
    Number.isNaN(endMs)
      ? NaN
      : timeAt({ startMs: endMs, stepMinutes: stepAt(stretches, endMs - 1) / MINUTE_MS }, -1);
  return {
    ...dates,
    columns,
    stamps,
    timesMs: stamps === 'end' ? timesMs.map(startOf) : timesMs,
    isUtc: isInUtc(layout, columns),
    distinctCount: times.length,
  };
}

/** Demand follows the local clock, so local times are preferred, and the times of delivery to those of publication. */
function drawbacks({ columns: [{ name }] }: Timing): number {
  return 2 * Number(/utc|gmt/i.test(name)) + 4 * Number(/creat|publi|updat|modif|chang/i.test(name));
}

interface Timings {
  chosen: Timing | null;
  all: Timing[];
}

export function findTimings(layout: Layout, reading: Reading): Timings {
  const written = layout.columns.filter(({ kind }) => kind === 'date').slice(0, 6);
  const all = [
    ...written.map((column) => writtenDates(layout, column, reading.dateOrder)),
    ...(written.length === 0 ? [...serialDates(layout), ...splitDates(layout)] : []),
  ].map((dates) => completed(layout, dates, reading.stamps));
  if (reading.time === 'none') return { chosen: null, all };
  if (reading.time !== null) {
    const named = all.map((timing) => ({
      timing,
      name: timing.columns[0].name,
      number: timing.columns[0].position + 1,
    }));
    const found = findNamed(named, reading.time);
    if (found) return { chosen: found.timing, all };
    throw badInput({
      code: 'table-time-column-unknown',
      choice: reading.time,
      choices: [...named.map(({ name }) => name), 'none'],
    });
  }
  const counts = all.map(({ distinctCount }) => distinctCount);
  const finest = all.filter((_, at) => counts[at] > 0.9 * (greatest(counts) ?? 0));
  return { chosen: least(finest, drawbacks) ?? null, all };
}
