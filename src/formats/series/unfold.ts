import { range, transpose } from 'd3-array';
import { badInput } from '../../engine/failure';
import { isClock, readClock, readStamp } from './date-cells';
import { isNumber } from './number-cells';
import { positionsWhere, Rows, type PackedSheet } from './rows';
import { MAX_ROWS, shareOf } from './sheet';

const HEADER_SEARCH_ROWS = 50;
const FEWEST_HOURS = 23;
const MOST_ROWS_OF_A_DAY = 400;
// eslint-disable-next-line project/no-loose-text -- the rewritten table's headers, which the reader and --set column match
const HEADERS = { date: 'Date', hour: 'Hour', value: 'Hourly value' };

/** "HE 3", "Hour 3A" and "3" give "3"; "02:00 - 03:00" stays as it is. Null if the cell names no time of day. */
function hourLabel(cell: string): string | null {
  const numbered = /^(?:h[a-z]{0,9}|stunde|uur|ora|period|sp)?[ ._]?0?(\d{1,3}) ?[abxh*]?$/i.exec(cell);
  return numbered?.[1] ?? (isClock(cell) ? cell : null);
}

/** The positions of a header's hours, if it names the hours of a day in order. */
function hourColumns(row: string[]): number[] {
  if (row.length < FEWEST_HOURS) return [];
  const columns = range(row.length).filter((at) => hourLabel(row[at]) !== null);
  const times = columns
    .map((at) => hourLabel(row[at]) ?? '')
    .map((label) => Number(label) || (readClock(label) ?? 0));
  const rises = times.slice(1).map((time, at) => time > times[at]);
  const startsDay = isClock(row[columns[0]] ?? '') || times[0] <= 1;
  return columns.length >= FEWEST_HOURS && startsDay && shareOf(rises, Boolean) > 0.9 ? columns : [];
}

/** Turns a table with a column for each date and a row for each hour on its side. */
function withDatesDown(rows: string[][]): string[][] {
  const header = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .findIndex((row) => row.length > 2 && shareOf(row.slice(1), (cell) => readStamp(cell) !== null) > 0.6);
  if (header < 0) return rows;
  const hours = rows.slice(header + 1).filter((row) => hourLabel(row[0] ?? '') !== null);
  if (hourColumns(hours.map(([label]) => label)).length === 0) return rows;
  return transpose(
    [[HEADERS.date, ...rows[header].slice(1)], ...hours].map((row) =>
      rows[header].map((_, at) => row[at] ?? ''),
    ),
  );
}

/** A day's report may give its date only in the title or in the file's name. */
function reportDate(titles: string[][], name: string): string {
  const inName = /(?:19|20)\d\d-?[01]\d-?[0-3]\d/.exec(name)?.[0] ?? '';
  return readStamp(inName) ? inName : (titles.flat().find((cell) => readStamp(cell)) ?? '');
}

/** Rewrites a table that has a column for each hour as one with a row for each. Any other table is left as it is. */
export function unfoldHours(sheet: PackedSheet): PackedSheet {
  const rows =
    sheet.rows.length > MOST_ROWS_OF_A_DAY ? sheet.rows : Rows.from(withDatesDown([...sheet.rows]));
  const opening = rows.slice(0, HEADER_SEARCH_ROWS);
  const headerAt = opening.findIndex((row) => hourColumns(row).length > 0);
  if (headerAt < 0) return sheet;
  const header = opening[headerAt];
  const hours = hourColumns(header);
  const body = rows.pick(
    positionsWhere(rows.length, (row) => row > headerAt && hours.some((at) => isNumber(rows.cell(row, at)))),
  );
  if (body.length * hours.length > MAX_ROWS)
    throw badInput({ code: 'table-too-many-hours', name: sheet.name, limit: MAX_ROWS });

  const labels = hours.map((at) => hourLabel(header[at]) ?? '');
  const isDated = [...body.sample()].some((row) =>
    row.slice(0, hours[0]).some((cell) => isNumber(cell) || readStamp(cell)),
  );
  const date = isDated ? [] : [reportDate(opening.slice(0, headerAt), sheet.name)];
  function* unfolded(): Generator<string[]> {
    yield [...date.map(() => HEADERS.date), ...header.slice(0, hours[0]), HEADERS.hour, HEADERS.value];
    for (const row of body)
      for (const [hour, at] of hours.entries())
        if (row[at]) yield [...date, ...row.slice(0, hours[0]), labels[hour], row[at]];
  }
  return { ...sheet, hoursAcross: true, rows: Rows.from(unfolded()) };
}
