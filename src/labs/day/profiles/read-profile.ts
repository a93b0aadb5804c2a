import { max } from 'd3-array';
import type { ProfileName } from '../../../engine/market/day/market';
import { decimalMarkOf, formatNumber, readNumber, tidy } from '../../../formats/numbers';
import { readStart, unpackValues, type StoredSeries } from '../../../formats/series/stored-series';
import { DAY_HOURS } from '../../../studies/day/inputs';
import { badInput } from '../../../engine/failure';
import { refusal } from '../../../text/explain';
import { t } from '../../../text/t';

const HOUR_MINUTES = 60;
const MINUTE_MS = 60_000;
/** Far more than a week of hours with their times. */
const MOST_CHARACTERS = 20_000;

export interface ReadProfile {
  shares: number[];
  /** How the numbers were taken. */
  note: string;
}

const toShare = (share: number): number => tidy(Math.round(1e4 * share) / 1e4);

/** Fractions, percentages, or amounts to be scaled to their peak. Throws if they do not fit. */
export function profileFrom(values: number[], profile: ProfileName, hours: number): ReadProfile {
  if (values.length !== hours && values.length !== DAY_HOURS)
    throw badInput({ code: 'profile-wrong-length', profile, count: values.length, hours });
  const negative = values.findIndex((value) => value < 0);
  if (negative >= 0) throw refusal(t('The value for hour {hour} is negative.', { hour: negative + 1 }));
  const peak = max(values) ?? 0;
  const [full, note] =
    peak <= 1
      ? [1, t('The values were read as fractions.')]
      : peak <= 100
        ? [100, t('The values were read as percentages.')]
        : [peak, t('The values were scaled so that the highest, {peak}, is 100%.', { peak: formatNumber(peak) })];
  return { shares: values.map((value) => tidy(value / full)), note };
}

/** Tabs and semicolons always separate. Spaces and commas do unless the text is one number as it stands. */
function cellsOf(line: string, isOnlyLine: boolean): string[] {
  if (/[\t;]/.test(line)) return line.split(/[\t;]/);
  if (!isOnlyLine && readNumber(line) !== null && !/^\d{1,3} +\d{1,2}([.,]\d+)?$/.test(line)) return [line];
  return line.split(/\d \d|\d  +\d/.test(line) || line.includes(', ') ? /,? +/ : ',');
}

/** One row or one column of numbers. Headings, and a first column or row of hours or times, are passed over. */
export function pastedNumbers(text: string): number[] {
  if (text.length > MOST_CHARACTERS) throw refusal(t('That is far more than a profile of at most a week.'));
  const lines = text.replace(/ ?%|["[\]\uFEFF]/g, '').split(/[\r\n]+/).map((line) => line.trim()).filter(Boolean);
  const counts = (line: string): boolean => line.split(',').length === 2 && Number(line.split(',')[0]) <= lines.length;
  // In "1,62" above "2,58" the comma follows the hour, and is no decimal mark.
  const numbered = lines.filter((line) => /^\d/.test(line));
  const isNumbered = numbered.length > 2 && numbered.every((line, at) => counts(line) && parseInt(line) === parseInt(numbered[0]) + at);
  const rows = lines
    .map((line) => (isNumbered ? line.split(',') : cellsOf(line, numbered.length <= 2)).map((cell) => cell.trim()).filter(Boolean))
    .filter((cells) => cells.length > 0);
  const isNumber = (cell: string | undefined): boolean => readNumber(cell ?? '') !== null;
  const body = rows.slice(Math.max(0, rows.findIndex((cells) => isNumber(cells.at(-1)))));
  const isAcross = body.length <= 2 && body.some((cells) => cells.length > 2);
  if (!isAcross && body.some((cells) => cells.filter(isNumber).length > 2))
    throw refusal(t('Paste one column of values here. Several columns can go into the table of hourly profiles.'));
  const cells = isAcross ? body[body.length - 1].filter((cell, at) => at > 0 || isNumber(cell)) : body.map((row) => row[row.length - 1]);
  const mark = cells.map(decimalMarkOf).find(Boolean) ?? '.';
  return cells.map((cell, at) => {
    const value = readNumber(cell, mark);
    if (value === null) throw refusal(t('Value {number}, "{text}", is not a number.', { number: at + 1, text: cell.slice(0, 40) }));
    return value;
  });
}

/** A column as hourly means from its first midnight, with NaN for an hour that has no value. */
export function hourlyMeans(file: StoredSeries, column: number): number[] {
  const stepMinutes = file.stepMinutes ?? HOUR_MINUTES;
  if (stepMinutes > HOUR_MINUTES)
    throw refusal(t('"{name}" has steps of more than an hour, so it holds no hourly profile.', { name: file.name }));
  const dayMinutes = DAY_HOURS * HOUR_MINUTES;
  const untilMidnight = file.start ? (dayMinutes - ((readStart(file.start) / MINUTE_MS) % dayMinutes)) % dayMinutes : 0;
  const values = unpackValues(file.columns[column]);
  const hours = Math.max(0, Math.floor((values.length * stepMinutes - untilMidnight) / HOUR_MINUTES));
  const [totals, counts] = [new Float64Array(hours), new Float64Array(hours)];
  values.forEach((value, step) => {
    const hour = Math.floor((step * stepMinutes - untilMidnight) / HOUR_MINUTES);
    if (hour < 0 || hour >= hours || Number.isNaN(value)) return;
    totals[hour] += value;
    counts[hour]++;
  });
  return Array.from(totals, (total, hour) => total / counts[hour]);
}

/** Such as "2024-01-31", for a day counted from the file's first whole one. Null if the file has no times. */
export function dateOf({ start }: StoredSeries, day: number): string | null {
  const dayMs = DAY_HOURS * HOUR_MINUTES * MINUTE_MS;
  return start && new Date((Math.ceil(readStart(start) / dayMs) + day - 1) * dayMs).toISOString().slice(0, 10);
}

/** Those hours as shares of the highest in the whole file, so that a calm day stays calm. */
export function profileFromMeans(means: number[], day: number, hours: number): ReadProfile {
  const from = (day - 1) * DAY_HOURS;
  const stretch = means.slice(from, from + hours);
  if (stretch.length < hours)
    throw refusal(t('From that day on the file has only {count, plural, one {# whole hour} other {# whole hours}}, and the profile needs {hours}.', { count: stretch.length, hours }));
  const missing = stretch.findIndex(Number.isNaN);
  if (missing >= 0) throw refusal(t('The file has no value for hour {hour} of that stretch. Choose another day.', { hour: missing + 1 }));
  const peak = max(means) ?? 0;
  if (peak <= 0) throw refusal(t('That column is never above zero.'));
  return {
    shares: stretch.map((value) => toShare(Math.max(0, value) / peak)),
    note: t('100% is the column’s highest hour, {peak}{clipped, select, true {, and values below zero count as zero} other {}}.', {
      peak: formatNumber(peak),
      clipped: stretch.some((value) => value < 0),
    }),
  };
}
