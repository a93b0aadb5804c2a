import { max } from 'd3-array';
import type { ProfileName } from '../../../engine/market/day/market';
import { formatNumber, tidy } from '../../../formats/numbers';
import { readStart, unpackValues, type StoredSeries } from '../../../formats/series/stored-series';
import { DAY_HOURS } from '../../../studies/day/inputs';
import { badInput } from '../../../engine/failure';
import { refusal } from '../../../text/explain';
import { t } from '../../../text/t';

const HOUR_MINUTES = 60;
const MINUTE_MS = 60_000;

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
        : [
            peak,
            t('The values were scaled so that the highest, {peak}, is 100%.', { peak: formatNumber(peak) }),
          ];
  return { shares: values.map((value) => tidy(value / full)), note };
}

/** A column as hourly means from its first midnight, with NaN for an hour that has no value. */
export function hourlyMeans(file: StoredSeries, column: number): number[] {
  const stepMinutes = file.stepMinutes ?? HOUR_MINUTES;
  if (stepMinutes > HOUR_MINUTES)
    throw refusal(
      t('"{name}" has steps of more than an hour, so it holds no hourly profile.', { name: file.name }),
    );
  const dayMinutes = DAY_HOURS * HOUR_MINUTES;
  const untilMidnight = file.start
    ? (dayMinutes - ((readStart(file.start) / MINUTE_MS) % dayMinutes)) % dayMinutes
    : 0;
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
  return (
    start && new Date((Math.ceil(readStart(start) / dayMs) + day - 1) * dayMs).toISOString().slice(0, 10)
  );
}

/** Those hours as shares of the highest in the whole file, so that a calm day stays calm. */
export function profileFromMeans(means: number[], day: number, hours: number): ReadProfile {
  const from = (day - 1) * DAY_HOURS;
  const stretch = means.slice(from, from + hours);
  if (stretch.length < hours)
    throw refusal(
      t(
        'From that day on the file has only {count, plural, one {# whole hour} other {# whole hours}}, and the profile needs {hours}.',
        { count: stretch.length, hours },
      ),
    );
  const missing = stretch.findIndex(Number.isNaN);
  if (missing >= 0)
    throw refusal(
      t('The file has no value for hour {hour} of that stretch. Choose another day.', { hour: missing + 1 }),
    );
  const peak = max(means) ?? 0;
  if (peak <= 0) throw refusal(t('That column is never above zero.'));
  return {
    shares: stretch.map((value) => toShare(Math.max(0, value) / peak)),
    note: t(
      '100% is the column’s highest hour, {peak}{clipped, select, true {, and values below zero count as zero} other {}}.',
      {
        peak: formatNumber(peak),
        clipped: stretch.some((value) => value < 0),
      },
    ),
  };
}
