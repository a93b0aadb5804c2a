import { median, quantileSorted } from 'd3-array';
import type { Bus } from '../../../engine/grid/network';
import { formatNumber } from '../../../formats/numbers';
import type { BusValues } from './content';

/** On a grid this large, the few most extreme buses would wash out the colours of all the others. */
const TRIM_ABOVE_BUSES = 200;
const TRIMMED_SHARE = 0.01;
/** The whole ramp stands for at least this share of the highest price, and at least this many $/MWh. */
const LEAST_SPAN = { share: 0.5, price: 5 };
/** Where a single price lies along the ramp: in the calm light blue. */
const LEVEL_FRACTION = 0.25;

type Domain = readonly [number, number];

/** Widens a narrow range of prices, so that a small spread looks small. */
export function priceDomain(low: number, high: number): Domain {
  const missing = Math.max(LEAST_SPAN.price, LEAST_SPAN.share * Math.max(-low, high)) - (high - low);
  if (missing <= 0) return [low, high];
  return [Math.floor(low - LEVEL_FRACTION * missing), Math.ceil(high + (1 - LEVEL_FRACTION) * missing)];
}

/** 1 pu is the neutral middle, and the usual limits lie half-way out, so that only a voltage beyond them looks alarming. */
export function voltageDomain(buses: Bus[]): Domain {
  const usual = median(buses, (bus) => Math.max(1 - bus.minVoltagePu, bus.maxVoltagePu - 1)) ?? 0;
  const reach = 2 * Math.min(0.1, Math.max(0.05, usual));
  return [1 - reach, 1 + reach];
}

export interface HeatScale {
  low: number;
  high: number;
  /** Whether values lie beyond each end. */
  below: boolean;
  above: boolean;
  /** 0 to 1 along the ramp. */
  fraction(value: number): number;
  format(value: number): string;
  /** With no more digits than it takes to tell the buses apart. */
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
  const fitted = [between(trim), between(0)].find(differ);
  const [low, high] =
    domain && differ(domain) ? domain : fitted ? priceDomain(fitted[0], fitted[1]) : [sorted[0], sorted[0]];
  const briefPlaces = Math.max(0, Math.ceil(-Math.log10((fitted ? fitted[1] - fitted[0] : size) / 5)));
  return {
    low,
    high,
    below: differ([sorted[0], low]),
    above: differ([high, sorted[sorted.length - 1]]),
    fraction: (value) => (high > low ? (value - low) / (high - low) : LEVEL_FRACTION),
    format,
    brief: (value) => formatNumber(value, Math.min(places, briefPlaces)),
  };
}
