import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../engine/series/time-series';

export const DATE_ORDERS = ['day-first', 'month-first', 'year-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** A date as it was written, and the time of day that followed it. */
export interface Stamp {
  fields: [number, number, number];
  /** Null where the spelling leaves it open, as in 01/02/2024. */
  order: DateOrder | null;
  clockMs: number | null;
}

/** How each month's name starts, in English, German, French, Spanish, Italian, Dutch, Portuguese and the Nordic languages. */
const MONTHS = [
  /^(jan|jän|ene|gen)/,
  /^f[eé][bv]/,
  /^(m[aä]r|mrz|mrt|maa)/,
  /^a[pvb]r/,
  /^m(a[yijg]|ei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|ao[uû]|ago)/,
  /^se[pt]/,
  /^o[cktu]t/,
  /^nov/,
  /^d[eéi][czs]/,
];

const WEEKDAY = /^\p{L}{2,12}\.?,?\s+(?=\d{1,4}[-/.]\s?\d|\d{1,2}\W{1,2}\p{L}{3}|\p{L}{3,}\.? \d)/u;
const NUMERIC = /^(\d{1,4}) ?([-/.年년]) ?(\d{1,2}) ?[-/.月월] ?(\d{4}|\d{1,2})(?!\d)[.日일]?(.*)$/;
const DAY_THEN_NAME =
  /^(\d{1,4})(?:st|nd|rd|th)?[-/. ]*(?:de )?(\p{L}{3,10})[-/., ]*(?:de )?(\d{4}|\d{1,2})(?!\d)(.*)$/u;
const NAME_THEN_DAY = /^(\p{L}{3,10})[-/. ]+(\d{1,2})(?:st|nd|rd|th)?[-/, ]+(\d{4}|\d{2})(?!\d)(.*)$/u;
const YEAR_THEN_MONTH = /^((?:19|20)\d\d)(?:[-/]|[- ]?M| (?=\p{L}))(\d\d|\p{L}{3,10})$/u;
const MONTH_THEN_YEAR = /^(?:(\d\d?)[-/]|(\p{L}{3,10})[-/. ]+)((?:19|20)\d\d)$/u;
const QUARTER = /^(?:((?:19|20)\d\d)[- ]?Q([1-4])|Q([1-4])[-/ ]((?:19|20)\d\d))$/;
const COMPACT =
  /^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-2]\d|3[01])(?:[T _-]?(\d\d):?(\d\d)?:?(\d\d)?Z?|\s+(\d.*))?$/;
const CLOCK =
  /^(?:HE?|Hour)? ?(\d{1,2})(?:[:.h](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?|(\d\d))?\s*(?:([ap])\.? ?m\b\.?)?(?![\d.,])/i;

/** The first time of day in "14:30", "2:30 PM", "02X" or "00 - 01". Whatever follows, such as an offset or an end, is ignored. */
export function readClock(text: string): number | null {
  const match = CLOCK.exec(text);
  if (!match) return null;
  const [, hours, minutes = match[4] ?? '0', seconds = '0', , half] = match;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  if (hour > 25 || Number(minutes) > 59) return null;
  return hour * HOUR_MS + Number(minutes) * MINUTE_MS + Number(seconds) * 1000;
}

/** A time of day, or a range of them, that could not be taken for a number. */
export function isClock(cell: string): boolean {
  return (
    /^(\d\d?(:\d\d|h(\d\d)?\b|\s*[-–]\s*\d\d?$|\s*[ap]m$)|(HE?|Hour) ?\d\d?[abx*]?$)/i.test(cell) &&
    readClock(cell) !== null
  );
}

/** From 1, or 0 if it is no month. */
export function monthCalled(name: string): number {
  return MONTHS.findIndex((start) => start.test(name.toLowerCase())) + 1;
}

function stamp(fields: (string | number)[], order: DateOrder | null, rest: string = ''): Stamp | null {
  const time = rest.replace(/^([\s,;_:@-]|T|at|um)+/, '');
  const clockMs = /^\d|^H/.test(time) ? readClock(time) : null;
  const made: Stamp = { fields: fields.map(Number) as Stamp['fields'], order, clockMs };
  // What follows a date that has no time can only be a zone, a weekday or the end of a range.
  const fitsRest =
    clockMs !== null || /^(\(?\p{L}{1,9}\)?|\+\d\d:?\d\d|)$/u.test(time) || /^\s+-\s/.test(rest);
  const exists = DATE_ORDERS.some((one) => (order ?? one) === one && !Number.isNaN(dayOf(made, one)));
  return fitsRest && exists ? made : null;
}

/** The year and month of "2024-03", "2024M03", "03/2024" or "March 2024", or those that "2024 Q1" starts with. */
function monthIn(cell: string): [string, number] | null {
  const numbered = (month: string): number => Number(month) || monthCalled(month);
  const [yearFirst, monthFirst, quarter] = [YEAR_THEN_MONTH, MONTH_THEN_YEAR, QUARTER].map((form) =>
    form.exec(cell),
  );
  if (yearFirst) return [yearFirst[1], numbered(yearFirst[2])];
  if (monthFirst) return [monthFirst[3], numbered(monthFirst[1] ?? monthFirst[2])];
  return quarter && [quarter[1] ?? quarter[4], 3 * Number(quarter[2] ?? quarter[3]) - 2];
}

/** Null if the cell is no date. */
export function readStamp(cell: string): Stamp | null {
  if (cell.length < 6 || cell.length > 80) return null;
  const numeric = NUMERIC.exec(cell);
  if (numeric) {
    const [, first, mark, second, third, rest] = numeric;
    if (first.length === 3 || (first.length < 4 && third.length < 2)) return null;
    // Nobody writes month.day.year with dots.
    const order =
      first.length === 4 ? 'year-first' : mark === '.' && Number(second) <= 12 ? 'day-first' : null;
    return stamp([first, second, third], order, rest);
  }
  const compact = COMPACT.exec(cell);
  if (compact) {
    const [, year, month, day, hour, minute = '00', second = '00', rest] = compact;
    return stamp([year, month, day], 'year-first', hour ? `${hour}:${minute}:${second}` : rest);
  }
  const month = monthIn(cell);
  if (month) return stamp([...month, 1], 'year-first');
  const named = DAY_THEN_NAME.exec(cell);
  if (named)
    return stamp(
      [named[1], monthCalled(named[2]), named[3]],
      named[1].length === 4 ? 'year-first' : 'day-first',
      named[4],
    );
  const american = NAME_THEN_DAY.exec(cell);
  if (american && monthCalled(american[1]))
    return stamp([monthCalled(american[1]), american[2], american[3]], 'month-first', american[4]);
  return WEEKDAY.test(cell) ? readStamp(cell.replace(WEEKDAY, '')) : null;
}

/** Midnight at the start of a date, or NaN if there is no such date. */
export function calendarDay(year: number, month: number, day: number): number {
  const fullYear = year < 70 ? 2000 + year : year < 100 ? 1900 + year : year;
  const time = Date.UTC(fullYear, month - 1, day);
  const exists = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || time < Date.UTC(fullYear, month, 1));
  return exists && fullYear >= 1800 && fullYear <= 2200 ? time : NaN;
}

/** `fallback` applies only where the stamp's own spelling leaves the order open. */
export function dayOf({ fields: [a, b, c], order }: Stamp, fallback: DateOrder): number {
  const used = order ?? fallback;
  if (used === 'year-first') return calendarDay(a, b, c);
  return used === 'day-first' ? calendarDay(c, b, a) : calendarDay(c, a, b);
}

const SPREADSHEET_EPOCH_MS = Date.UTC(1899, 11, 30);

/** A spreadsheet's day number, or Unix seconds or milliseconds, between about 1980 and 2065. Otherwise NaN. */
export function serialTime(value: number): number {
  if (value > 29_000 && value < 60_000)
    return Math.round((SPREADSHEET_EPOCH_MS + value * DAY_MS) / MINUTE_MS) * MINUTE_MS;
  if (value > 3e8 && value < 3e9) return value * 1000;
  return value > 3e11 && value < 3e12 ? value : NaN;
}

/** "2024-03-31 02:00". */
export function formatTime(timeMs: number): string {
  return new Date(timeMs).toISOString().slice(0, 16).replace('T', ' ');
}
