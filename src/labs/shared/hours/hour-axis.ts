import { range } from 'd3-array';
import { t } from '../../../text/t';
import type { Axis, PlotArea } from '../../../ui/figure/axis';

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

export function hourAxis(hours: number): Axis {
  // Several days are marked by the day.
  const ticks = hours > 48 ? range(24, hours + 1, 24) : undefined;
  return { label: t('Hour'), domain: [0.5, hours + 0.5], integer: true, ticks };
}

export const hourWidth = (area: PlotArea): number => area.x(1) - area.x(0);

export function hourAt(area: PlotArea, pixel: number): number {
  return clamp(Math.round(area.valueAtX(pixel)), 1, Math.floor(area.xDomain[1]));
}
