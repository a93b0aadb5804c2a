import { DAY_MS, HOUR_MS } from '../../engine/series/time-series';

type Season = 'forward' | 'back';

function changeOn(timeMs: number, north: boolean): Season | null {
  const date = new Date(timeMs);
  if (date.getUTCDay() !== 0) return null;
  const [year, month, week] = [
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    Math.ceil(date.getUTCDate() / 7),
  ];
  const isLast = new Date(timeMs + 7 * DAY_MS).getUTCMonth() + 1 !== month;
  if (!north) {
    if ((month === 10 && (week === 1 || isLast)) || (month === 9 && isLast)) return 'forward';
    return (month === 4 && week === 1) || (month === 3 && isLast) ? 'back' : null;
  }
  const [americaForward, americaBack] =
    year >= 2007
      ? [month === 3 && week === 2, month === 11 && week === 1]
      : [month === 4 && week === 1, false];
  if (americaForward || (month === 3 && isLast)) return 'forward';
  return americaBack || (month === 10 && isLast) ? 'back' : null;
}

/** Whether clocks go this way on this day in North America, Europe, Australia or New Zealand. */
export function isClockChangeDay(timeMs: number, season: Season): boolean {
  return changeOn(timeMs, true) === season || changeOn(timeMs, false) === season;
}

/** Whether the time is in the hours between 01:00 and 04:00 that such a change skips or repeats. */
export function isClockChangeHour(timeMs: number, season: Season): boolean {
  const hour = (timeMs - Math.floor(timeMs / DAY_MS) * DAY_MS) / HOUR_MS;
  return hour >= 1 && hour < 4 && isClockChangeDay(timeMs, season);
}

/**
 * Some operators keep 24 rows on every day: the hour that never was gets zeros, and the repeated one gets two hours
 * added together. Either shows as a lone jump between steady neighbours, on a northern change day.
 */
export function clockArtefact(
  timeMs: number,
  before: number,
  value: number,
  after: number,
): 'zero' | 'doubled' | null {
  const isSteady = before > 1 && after > 1 && Math.max(before, after) < 1.5 * Math.min(before, after);
  const ratio = (2 * value) / (before + after);
  const season = value === 0 ? 'forward' : ratio > 1.7 && ratio < 2.6 ? 'back' : null;
  if (!isSteady || !season || !isClockChangeHour(timeMs, season) || changeOn(timeMs, true) !== season)
    return null;
  return season === 'forward' ? 'zero' : 'doubled';
}
