import { tidy } from '../../formats/numbers';
import type { Interval } from '../../ui/figure/axis';

// Axes are slow to redraw and tiring to watch, so those of live figures move in few, large steps.

function roundUp(value: number, rungs: number[]): number {
  if (!(value > 0 && Number.isFinite(value))) return 1;
  const decade = 10 ** Math.floor(Math.log10(value));
  return tidy(decade * (rungs.find((rung) => rung * decade >= value) ?? 10));
}

export const coarseCeiling = (value: number): number => roundUp(value, [1, 2, 5]);

/** From zero, or from below it if need be, to above every value. */
export function steadyFromZero(values: number[]): Interval {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  return [low < 0 ? -coarseCeiling(-low) : 0, roundUp(1.03 * high, [1, 1.5, 2, 3, 4, 6, 8])];
}

/** Around `centre`, and wide enough for every value. */
export function steadyAround(centre: number, values: number[]): Interval {
  const [low, high] = [Math.min(centre, ...values), Math.max(centre, ...values)];
  const step = coarseCeiling(Math.max(0.07 * Math.abs(centre), (high - low) / 4, 1e-3));
  const from = step * Math.floor(low / step - 0.2);
  return [tidy(low >= 0 ? Math.max(0, from) : from), tidy(step * Math.ceil(high / step + 0.2))];
}

/** A power of ten that divides a range into 100 to 1,000 parts. */
export const stepAcross = ([from, to]: Interval): number =>
  tidy(10 ** Math.floor(Math.log10((to - from) / 100) + 1e-9));

/** The nearest multiple of `step` inside a range. */
export function snap(value: number, step: number, [from, to]: Interval): number {
  const steps = Math.min(
    Math.floor(to / step + 1e-6),
    Math.max(Math.ceil(from / step - 1e-6), Math.round(value / step)),
  );
  return Number((steps * step).toPrecision(15));
}

/** The nearest whole number between two bounds. */
export const within = (least: number, value: number, most: number): number =>
  Math.round(Math.min(most, Math.max(least, value)));
