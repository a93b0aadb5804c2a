import { standardised } from './conditioning';
import { strongestReturn } from './cycle';

/** The steps in a day and in a week. A series with no clock is most likely hourly. */
export function calendarLags(stepMinutes: number | null): number[] {
  const lags = [1440, 7 * 1440].map((minutes) => minutes / (stepMinutes ?? 60));
  return lags.filter((lag) => Number.isInteger(lag) && lag > 1);
}

/** Whether a series is most like itself a day or a week later. A lost row can shorten a long lag. */
export function hasCalendarRhythm(values: Float64Array, stepMinutes: number | null): boolean {
  // A slow swing can hide the day from the values, but not from their changes.
  const changes = standardised(values.subarray(1).map((value, at) => value - values[at]));
  return [values, changes]
    .map(strongestReturn)
    .some((lag) => lag !== null && calendarLags(stepMinutes).some((one) => Math.abs(lag - one) <= one / 48));
}
