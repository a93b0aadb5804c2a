import { extent } from 'd3-array';
import { badInput } from '../../engine/failure';
import { DATE_ORDERS, dayOf, readStamp, type DateOrder, type Stamp } from './date-cells';
import type { Layout, TableColumn } from './layout';
import type { Question } from './reading';
import { distinctTimes, usualStepMs } from './steps';
import type { TimesRead } from './time-of-day';

export interface Dates extends TimesRead {
  /** Null unless the dates are spelt so that the order matters. */
  dateOrder: DateOrder | null;
  question: Question | null;
}

/** Every order in which the dates exist. The one that leaves fewest gaps comes first, or else keeps them closest together. */
function possibleOrders(open: Stamp[]): DateOrder[] {
  const orders = DATE_ORDERS.map((order) => {
    const days = open.map((stamp) => dayOf(stamp, order));
    const [first = 0, last = 0] = extent(days);
    const span = last - first;
    const steps = Math.round(span / (usualStepMs(distinctTimes(Float64Array.from(days))) ?? 1));
    return { order, failures: days.filter(Number.isNaN).length, span, steps };
  });
  const fewest = Math.min(...orders.map(({ failures }) => failures));
  const possible = orders.filter(({ failures }) => failures === fewest).sort((a, b) => a.span - b.span);
  // A two-digit year comes first only where nothing else keeps the dates together.
  const isYearFirst =
    possible[0].order === 'year-first' && (possible.length === 1 || possible[1].span > 10 * possible[0].span);
  return isYearFirst
    ? ['year-first']
    : possible
        .sort((a, b) => a.steps - b.steps)
        .map(({ order }) => order)
        .filter((order) => order !== 'year-first');
}

export function writtenDates({ rows }: Layout, column: TableColumn, given: DateOrder | null): Dates {
  // Each date is held once, with the first cell that has it.
  const dates: { stamp: Stamp; cell: string }[] = [];
  const numbers = new Map<number, number>();
  const dateOfRow = new Int32Array(rows.length).fill(-1);
  let [previous, stamp]: [string, Stamp | null] = ['', null];
  const clocksMs = new Float64Array(rows.length).map((_, row) => {
    const cell = rows.cell(row, column.position);
    if (cell !== previous) [previous, stamp] = [cell, readStamp(cell)];
    if (!stamp) return NaN;
    const key = stamp.fields.reduce(
      (sum, field) => 1e4 * sum + field,
      stamp.order ? 1 + DATE_ORDERS.indexOf(stamp.order) : 0,
    );
    dateOfRow[row] = numbers.get(key) ?? dates.push({ stamp, cell }) - 1;
    numbers.set(key, dateOfRow[row]);
    return stamp.clockMs ?? 0;
  });

  const open = dates.filter((date) => date.stamp.order === null);
  const orders = open.length > 0 ? possibleOrders(open.map((date) => date.stamp)) : [];
  const order = given ?? orders[0] ?? 'year-first';
  const days = dates.map((date) => dayOf(date.stamp, order));
  const impossible = dates[days.findIndex(Number.isNaN)];
  if (impossible)
    throw badInput({ code: 'table-date-impossible', cell: impossible.cell, order, isGiven: given !== null });
  const doubtful = open.find(({ stamp: { fields } }) => fields[0] !== fields[1]);
  return {
    columns: [column],
    timesMs: clocksMs.map((clockMs, row) => days[dateOfRow[row]] + clockMs),
    dateOrder: open.length > 0 ? order : null,
    question:
      !given && orders.length > 1 && doubtful
        ? { setting: 'dateOrder', cell: doubtful.cell, options: orders }
        : null,
  };
}
