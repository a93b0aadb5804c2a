import { extent, greatest, least, mode } from 'd3-array';
import { badInput } from '../../engine/failure';
import { DAY_MS } from '../../engine/series/time-series';
import {
  calendarDay,
  DATE_ORDERS,
  dayOf,
  readStamp,
  serialTime,
  type DateOrder,
  type Stamp,
} from './date-cells';
import type { Layout, TableColumn } from './layout';
import { readCell } from './number-cells';
import { findNamed, type Question, type Reading } from './reading';
import { sampleOf, shareOf } from './sheet';
import { findTimesOfDay } from './time-of-day';

/** One way to give every row a time. */
export interface Timing {
  /** The date's column comes first. */
  columns: TableColumn[];
  /** NaN where a row has none. */
  timesMs: number[];
  /** Null unless the dates are spelt so that the order matters. */
  dateOrder: DateOrder | null;
  question: Question | null;
  stamps: 'start' | 'end';
}

type Dates = Omit<Timing, 'stamps'>;

const TIME_NAME = /date|time|datum|zeit|epoch|unix|stamp|fecha|^day$/i;
const END_NAME = /(^|[^a-z])(end(ing)?|bis|to|HE)([^a-z]|$)|[a-z]End|ENDTIME/i;

/** Every order in which the dates exist, the one that keeps them closest together first. */
function possibleOrders(open: Stamp[]): DateOrder[] {
  const orders = DATE_ORDERS.map((order) => {
    const days = open.map((stamp) => dayOf(stamp, order));
    const [first = 0, last = 0] = extent(days);
    return { order, failures: days.filter(Number.isNaN).length, span: last - first };
  });
  const fewest = Math.min(...orders.map(({ failures }) => failures));
  const possible = orders.filter(({ failures }) => failures === fewest).sort((a, b) => a.span - b.span);
  // A two-digit year comes first only where nothing else keeps the dates together.
  const isYearFirst =
    possible[0].order === 'year-first' && (possible[1]?.span ?? Infinity) > 10 * possible[0].span;
  return isYearFirst
    ? ['year-first']
    : possible.map(({ order }) => order).filter((order) => order !== 'year-first');
}

function writtenDates({ rows }: Layout, column: TableColumn, given: DateOrder | null): Dates {
  const cells = rows.map((row) => row[column.position] ?? '');
  let previous: Stamp | null = null;
  const stamps = cells.map((cell, row) => (previous = cell === cells[row - 1] ? previous : readStamp(cell)));
  const open = stamps.filter(
    (stamp, row): stamp is Stamp => stamp?.order === null && stamp !== stamps[row - 1],
  );
  const orders = open.length > 0 ? possibleOrders(open) : [];
  const order = given ?? orders[0] ?? 'year-first';
  const impossible = stamps.findIndex((stamp) => stamp !== null && Number.isNaN(dayOf(stamp, order)));
  if (impossible >= 0)
    throw badInput({
      code: 'table-date-impossible',
      cell: cells[impossible],
      order,
      isGiven: given !== null,
    });
  const doubtful = stamps.findIndex((stamp) => stamp?.order === null && stamp.fields[0] !== stamp.fields[1]);
  return {
    columns: [column],
    timesMs: stamps.map((stamp) => (stamp ? dayOf(stamp, order) + (stamp.clockMs ?? 0) : NaN)),
    dateOrder: open.length > 0 ? order : null,
    question:
      !given && orders.length > 1 && doubtful >= 0
        ? { setting: 'dateOrder', cell: cells[doubtful], options: orders }
        : null,
  };
}

const numbersIn = (rows: readonly string[][], { position }: TableColumn): number[] =>
  rows.map((row) => readCell(row[position] ?? '', 'point'));

function serialDates({ rows, columns, hasHeader }: Layout): Dates[] {
  const isSerial = (column: TableColumn): boolean => {
    const times = numbersIn(sampleOf(rows), column).map(serialTime);
    const rises = times.slice(1).map((time, at) => time >= times[at]);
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

/** Year, month and day in columns of their own: named so, or side by side in that order. */
function splitDates({ rows, columns }: Layout): Dates[] {
  const names = [
    /^(year|yyyy|jahr|a[ñn]o|année)$/i,
    /^(month|mm|monat|mes|mois)$/i,
    /^(day|dd|tag|d[ií]a|jour)$/i,
  ];
  const named = names.flatMap((name) => columns.find((column) => name.test(column.name)) ?? []);
  const daysIn = (some: readonly string[][], parts: TableColumn[]): number[] => {
    const [years, months, days] = parts.map((part) => numbersIn(some, part));
    const isWhole = (row: number): boolean =>
      years[row] >= 1900 && Number.isInteger(years[row] + months[row] + days[row]);
    return years.map((year, row) => (isWhole(row) ? calendarDay(year, months[row], days[row]) : NaN));
  };
  const parts = [named, columns.slice(0, 3), columns.slice(1, 4)].find(
    (three) => three.length === 3 && shareOf(daysIn(sampleOf(rows), three), Number.isFinite) > 0.9,
  );
  return parts ? [{ columns: parts, timesMs: daysIn(rows, parts), dateOrder: null, question: null }] : [];
}

export function distinctTimes(timesMs: ArrayLike<number>): Float64Array {
  const sorted = Float64Array.from(timesMs).sort();
  return sorted.filter((time, at) => time !== sorted[at - 1] && !Number.isNaN(time));
}

/** The commonest gap between sorted, distinct times. Null for a single time. */
export function usualStepMs(times: Float64Array): number | null {
  const gaps = Array.from(times.subarray(1), (time, at) => time - times[at]);
  return gaps.length > 0 ? mode(gaps.sort((a, b) => a - b)) : null;
}

const isMidnight = (timeMs: number): boolean => timeMs % DAY_MS === 0;

/** Adds the time of day, and moves times that mark the end of a period to its start. */
function completed(layout: Layout, dates: Dates, stamps: Reading['stamps']): Timing {
  const isDateOnly = dates.timesMs.every((time) => isMidnight(time) || Number.isNaN(time));
  const ofDay = isDateOnly ? findTimesOfDay(layout, dates.columns, dates.timesMs) : null;
  const columns = [...dates.columns, ...(ofDay?.columns ?? [])];
  const timesMs = ofDay ? dates.timesMs.map((day, row) => day + ofDay.offsetsMs[row]) : dates.timesMs;
  const times = distinctTimes(timesMs);
  const step = usualStepMs(times) ?? DAY_MS;
  const [first, last] = [times[0], times[times.length - 1]];
  const isNamedEnd = columns.some(({ name }) => END_NAME.test(name) && !/begin|start/i.test(name));
  const looksEnded =
    step < DAY_MS && isMidnight(first - step) && (isMidnight(last) || (isNamedEnd && !ofDay));
  const used = stamps ?? (looksEnded ? 'end' : 'start');
  return {
    ...dates,
    columns,
    stamps: used,
    timesMs: used === 'end' ? timesMs.map((time) => time - step) : timesMs,
  };
}

/** Demand follows the local clock, so local times are preferred, and the times of delivery to those of publication. */
function drawbacks({ columns: [{ name }] }: Timing): number {
  return 2 * Number(/utc|gmt/i.test(name)) + 4 * Number(/creat|publi|updat|modif/i.test(name));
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
  const counts = all.map(({ timesMs }) => distinctTimes(timesMs).length);
  const finest = all.filter((_, at) => counts[at] > 0.9 * (greatest(counts) ?? 0));
  return { chosen: least(finest, drawbacks) ?? null, all };
}
