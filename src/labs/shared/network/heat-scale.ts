import { median, quantileSorted } from 'd3-array';
import type { Bus } from '../../../engine/grid/network';
import { formatNumber } from '../../../formats/numbers';
import type { Amounts, BusValues } from './content';

/** The whole ramp stands for at least this share of the highest price, and at least this many $/MWh. */
const LEAST_SPAN = { share: 0.5, price: 5 };
/** The same on a large grid, where colour is all that tells most buses apart. */
const LEAST_SPAN_OF_MANY = { share: 0.2, price: 0.5 };
/** Where a single price lies along the ramp: in the calm light blue. */
const LEVEL_FRACTION = 0.25;
/** With fewer buses, each has its price printed on it. */
const MANY_BUSES = 25;
/** Prices that differ by less than this share are one price, and have no spread to show. */
const LEVEL_WITHIN = 0.01;
/** Each tail is squeezed into at most this much of the ramp, for each unit that the bulk gets. */
const TAIL_LENGTH = 0.22;

type Domain = readonly [number, number];

const spanAtLeast = (least: typeof LEAST_SPAN, [low, high]: Domain): number =>
  Math.max(high - low, least.price, least.share * Math.max(-low, high));

/** To whole numbers, or to tenths where those would be too coarse. */
function roundedOutwards(low: number, high: number): Domain {
  const parts = high - low < LEAST_SPAN.price - 1e-9 ? 10 : 1;
  return [Math.floor(low * parts) / parts, Math.ceil(high * parts) / parts];
}

/** Widens a narrow range of prices, so that a small spread looks small. */
export function priceDomain(low: number, high: number, least: typeof LEAST_SPAN = LEAST_SPAN): Domain {
  const missing = spanAtLeast(least, [low, high]) - (high - low);
  if (missing <= 0) return [low, high];
  return roundedOutwards(low - LEVEL_FRACTION * missing, high + (1 - LEVEL_FRACTION) * missing);
}

/** 1 pu is the neutral middle, and the usual limits lie half-way out, so that only a voltage beyond them looks alarming. */
export function voltageDomain(buses: Bus[]): Domain {
  const usual = median(buses, (bus) => Math.max(1 - bus.minVoltagePu, bus.maxVoltagePu - 1)) ?? 0;
  const reach = 2 * Math.min(0.1, Math.max(0.05, usual));
  return [1 - reach, 1 + reach];
}

/** The prices within Tukey's fences, where a few beyond them would otherwise take most of the ramp. */
function bulkOf(sorted: number[], whole: Domain): Domain {
  const [lowest, highest] = [sorted[0], sorted[sorted.length - 1]];
  const [first, third] = [0.25, 0.75].map((share) => quantileSorted(sorted, share) ?? 0);
  const reach = 1.5 * (third - first);
  const inside = sorted.filter((price) => price >= first - reach && price <= third + reach);
  const [low, high] = [inside[0], inside[inside.length - 1]];
  const span = spanAtLeast(LEAST_SPAN_OF_MANY, [low, high]);
  const isSwamped = high - low > LEVEL_WITHIN * Math.max(-low, high) && span < 0.5 * (highest - lowest);
  if (!isSwamped) return whole;
  const from = Math.min(Math.max(lowest, (low + high - span) / 2), highest - span);
  const [start, end] = roundedOutwards(from, from + span);
  // A tail too short to need squeezing is part of the bulk.
  const short = TAIL_LENGTH * (end - start);
  return [start - whole[0] > short ? start : whole[0], whole[1] - end > short ? end : whole[1]];
}

export interface HeatScale {
  low: number;
  high: number;
  /** The part that is spread evenly over most of the ramp. What lies outside it is squeezed into the ramp's ends. */
  bulk: Domain;
  /** Whether values lie beyond each end. */
  below: boolean;
  above: boolean;
  /** 0 to 1 along the ramp. */
  fraction(value: number): number;
  format(value: number): string;
  /** With no more digits than it takes to tell the buses apart. */
  brief(value: number): string;
}

function fractionAlong([low, high]: Domain, [from, to]: Domain): HeatScale['fraction'] {
  if (high <= low) return () => LEVEL_FRACTION;
  const [under, over] = [from - low, high - to].map((tail) => Math.min(TAIL_LENGTH, tail / (to - from)));
  return (value) => {
    const along =
      value < from && under > 0
        ? (under * (value - low)) / (from - low)
        : value > to && over > 0
          ? under + 1 + (over * (value - to)) / (high - to)
          : under + (value - from) / (to - from);
    return along / (under + 1 + over);
  };
}

export const sortedOf = (values: Amounts): number[] =>
  Array.from(values)
    .filter((value): value is number => Number.isFinite(value))
    .sort((one, other) => one - other);

/** Null where no bus has a value. Where all have the same, `low` equals `high`. */
export function heatScale(
  { values, decimals, domain, among }: BusValues,
  givenBulk?: Domain,
): HeatScale | null {
  const sorted = sortedOf(values);
  if (sorted.length === 0) return null;
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const size = Math.max(-least, most);
  const places = decimals ?? (size >= 1000 ? 0 : size >= 10 ? 1 : size >= 2 ? 2 : 3);
  // Differences too small to print are rounding, and get no colour.
  const differ = ([from, to]: Domain): boolean => to - from >= 0.5 * 10 ** -places;
  const prices = among?.length ? among : sorted;
  const fitted: Domain = [prices[0], prices[prices.length - 1]];
  const given = domain && differ(domain) ? domain : null;
  const areMany = sorted.length >= MANY_BUSES;
  const whole =
    given ??
    (differ(fitted)
      ? priceDomain(...fitted, areMany ? LEAST_SPAN_OF_MANY : LEAST_SPAN)
      : ([least, least] as const));
  const bulk = given ? (givenBulk ?? given) : areMany ? bulkOf(prices, whole) : whole;
  const spread = Math.min(differ([least, most]) ? most - least : size, bulk[1] - bulk[0] || size);
  const briefPlaces = Math.max(0, Math.ceil(-Math.log10(spread / 5)));
  return {
    low: whole[0],
    high: whole[1],
    bulk,
    below: differ([least, whole[0]]),
    above: differ([whole[1], most]),
    fraction: fractionAlong(whole, bulk),
    format: (value) => formatNumber(value, places),
    brief: (value) => formatNumber(value, Math.min(places, briefPlaces)),
  };
}
