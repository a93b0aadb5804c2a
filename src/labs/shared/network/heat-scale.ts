import { quantileSorted } from 'd3-array';
import { formatNumber } from '../../../formats/numbers';
import type { BusValues } from './content';

/** On a grid this large, the few most extreme buses would wash out the colours of all the others. */
const TRIM_ABOVE_BUSES = 200;
const TRIMMED_SHARE = 0.01;

export interface HeatScale {
  low: number;
  high: number;
  /** Whether values lie beyond each end. */
  below: boolean;
  above: boolean;
  /** 0 to 1 along the ramp. */
  fraction(value: number): number;
  format(value: number): string;
  /** With no more digits than it takes to tell the colours apart. */
  brief(value: number): string;
}

/** Null where no bus has a value. Where all have the same, `low` equals `high`. */
export function heatScale({ values, decimals, domain }: BusValues): HeatScale | null {
  const known = Array.from(values).filter((value): value is number => Number.isFinite(value));
  if (known.length === 0) return null;
  const sorted = known.sort((one, other) => one - other);
  const trim = sorted.length > TRIM_ABOVE_BUSES ? TRIMMED_SHARE : 0;
  const size = Math.max(-sorted[0], sorted[sorted.length - 1]);
  const places = decimals ?? (size >= 1000 ? 0 : size >= 10 ? 1 : size >= 2 ? 2 : 3);
  const format = (value: number): string => formatNumber(value, places);
  const between = (share: number): number[] =>
    [share, 1 - share].map((at) => quantileSorted(sorted, at) ?? 0);
  // Differences too small to print are rounding, and get no colour.
  const differ = ([from, to]: readonly number[]): boolean => to - from >= 0.5 * 10 ** -places;
  const [low, high] = [domain ?? between(trim), between(0)].find(differ) ?? [sorted[0], sorted[0]];
  const briefPlaces = Math.max(0, Math.ceil(-Math.log10((high - low || size) / 5)));
  return {
    low,
    high,
    below: differ([sorted[0], low]),
    above: differ([high, sorted[sorted.length - 1]]),
    fraction: (value) => (high > low ? (value - low) / (high - low) : 0.25),
    format,
    brief: (value) => formatNumber(value, Math.min(places, briefPlaces)),
  };
}
