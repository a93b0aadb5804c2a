import { nice, ticks, tickStep } from 'd3-array';
import { formatNumber } from '../../formats/numbers';
import { widestOf } from './text-width';

export type Interval = readonly [number, number];

export interface Axis {
  /** With its unit: "Price ($/MWh)". */
  label: string;
  /** Fitted to the series unless given. */
  domain?: Interval;
  /** A fitted domain includes zero. */
  fromZero?: boolean;
  integer?: boolean;
  ticks?: number[];
  format?(value: number): string;
  /** The setting that runs along it, by its path in the state, so that a lesson can cover what it asks about. */
  sweeps?: { path: string; place?(value: number): number };
}

export interface PlacedAxis {
  domain: Interval;
  ticks: number[];
  tickLabels: string[];
}

/** A round interval that holds every finite value, and is never empty. */
export function fittedDomain(
  lists: Iterable<ArrayLike<number | null>>,
  fromZero: boolean = false,
  round: boolean = true,
): Interval {
  let [low, high] = fromZero ? [0, 0] : [Infinity, -Infinity];
  for (const values of lists) {
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (value === null || !Number.isFinite(value)) continue;
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }
  if (low > high || (low === 0 && high === 0)) return [0, 1];
  const flat = high - low <= 1e-9 * Math.abs(high);
  if (flat) return nice(low - 0.05 * Math.abs(low), high + 0.05 * Math.abs(high), 5);
  return round ? nice(low, high, 8) : [low, high];
}

/** Chooses ticks at least `spacing` pixels apart, and farther where their labels need it at `fontSize`. */
export function placeAxis(
  axis: Axis,
  domain: Interval,
  length: number,
  spacing: number,
  fontSize: number = 0,
): PlacedAxis {
  for (let count = Math.max(2, Math.floor(length / spacing)); ; count--) {
    const decimals = Math.min(
      20,
      Math.max(0, -Math.floor(Math.log10(tickStep(domain[0], domain[1], count)) + 1e-9) || 0),
    );
    const values =
      axis.ticks ??
      ticks(domain[0], domain[1], count).filter((value) => !axis.integer || Number.isInteger(value));
    const tickLabels = values.map((value) => axis.format?.(value) ?? formatNumber(value, decimals));
    const needed = values.length * (widestOf(tickLabels, fontSize) + 1.25 * fontSize);
    if (needed <= length || count <= 1 || axis.ticks) return { domain, ticks: values, tickLabels };
  }
}

/** Where the data lies inside a plot, in pixels, and the way there and back. */
export interface PlotArea {
  left: number;
  top: number;
  width: number;
  height: number;
  xDomain: Interval;
  yDomain: Interval;
  /** The part of each axis that a lesson leaves uncovered, if it covers any. */
  xSeen?: Interval;
  ySeen?: Interval;
  x(value: number): number;
  y(value: number): number;
  valueAtX(pixel: number): number;
  valueAtY(pixel: number): number;
}

export function plotArea(
  box: Pick<PlotArea, 'left' | 'top' | 'width' | 'height'>,
  xDomain: Interval,
  yDomain: Interval,
): PlotArea {
  const { left, top, width, height } = box;
  const [xSpan, ySpan] = [xDomain[1] - xDomain[0], yDomain[1] - yDomain[0]];
  return {
    ...box,
    xDomain,
    yDomain,
    x: (value) => left + (width * (value - xDomain[0])) / xSpan,
    y: (value) => top + (height * (yDomain[1] - value)) / ySpan,
    valueAtX: (pixel) => xDomain[0] + (xSpan * (pixel - left)) / width,
    valueAtY: (pixel) => yDomain[1] - (ySpan * (pixel - top)) / height,
  };
}
