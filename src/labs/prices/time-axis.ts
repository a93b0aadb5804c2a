import { range } from 'd3-array';
import { DAY_MS, HOUR_MS, MINUTE_MS, timeAt, type Clock } from '../../engine/series/time-series';
import { proseLocale } from '../../formats/locale';
import { formatTime } from '../../formats/series/date-cells';
import { t } from '../../text/t';
import type { Axis } from '../../ui/figure/axis';

const MOST_TICKS = 7;
const NARROW_TICKS = 4;
const NARROW_PIXELS = 520;

const formatter = (options: Intl.DateTimeFormatOptions): ((timeMs: number) => string) => {
  const format = new Intl.DateTimeFormat(proseLocale(), { ...options, timeZone: 'UTC' });
  return (timeMs) => format.format(timeMs);
};
const asHour = formatter({ hour: '2-digit', minute: '2-digit' });
const asDay = formatter({ day: 'numeric', month: 'short' });
const asMonth = formatter({ month: 'short', year: 'numeric' });

/** Round hours, days or months between two times, with their labels. */
function calendarTicks(fromMs: number, toMs: number, most: number): [timeMs: number, label: string][] {
  const least = (toMs - fromMs) / most;
  const step = [1, 3, 6, 12, 24, 48, 96, 168, 336]
    .map((hours) => hours * HOUR_MS)
    .find((size) => size >= least);
  if (step) {
    const times = range(Math.ceil(fromMs / step) * step, toMs + 1, step);
    return times.map((time) => [time, time % DAY_MS === 0 ? asDay(time) : asHour(time)]);
  }
  const leastMonths = least / (30.5 * DAY_MS);
  const months = [1, 2, 3, 6].find((size) => size >= leastMonths) ?? 12 * Math.ceil(leastMonths / 12);
  const year = new Date(fromMs).getUTCFullYear();
  return range(most + 14)
    .map((at) => Date.UTC(year, at * months))
    .filter((time) => time >= fromMs && time <= toMs)
    .map((time) => [time, asMonth(time)]);
}

/** An axis whose values are step numbers. They are labelled with dates where there is a clock. */
export function timeAxis(clock: Clock | null, from: number, to: number, width: number): Axis {
  const domain = [from, Math.max(to, from + 1)] as const;
  if (!clock) return { label: t('Step'), domain, integer: true };
  const [fromMs, toMs] = domain.map((step) => timeAt(clock, step));
  const stepAt = (timeMs: number): number => (timeMs - clock.startMs) / (clock.stepMinutes * MINUTE_MS);
  const ticks = calendarTicks(fromMs, toMs, width < NARROW_PIXELS ? NARROW_TICKS : MOST_TICKS);
  const labels = new Map(ticks.map(([time, label]) => [stepAt(time), label]));
  const [first, last] = [fromMs, toMs].map((time) => new Date(time).getUTCFullYear());
  return {
    label:
      first === last ? t('Time ({year})', { year: first }) : t('Time ({first} to {last})', { first, last }),
    domain,
    ticks: [...labels.keys()],
    format: (step) => labels.get(step) ?? formatTime(timeAt(clock, step)),
  };
}
