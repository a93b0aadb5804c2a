import { mean, sum } from 'd3-array';
import type { CorrelationSums } from './correlation-sums';

export interface FitRange {
  from: number;
  to: number;
}

export interface Line {
  slope: number;
  intercept: number;
}

/** Least squares. Null for fewer than two points. */
export function fitLine(points: [x: number, y: number][]): Line | null {
  if (points.length < 2) return null;
  const [meanX, meanY] = [0, 1].map((axis) => mean(points, (point) => point[axis]) ?? 0);
  const slope = sum(points, ([x, y]) => (x - meanX) * (y - meanY)) / sum(points, ([x]) => (x - meanX) ** 2);
  return { slope, intercept: meanY - slope * meanX };
}

export interface DimensionFit {
  /** Of radii. */
  range: FitRange;
  /** For each embedding dimension from 1; null where the range holds too few pairs. */
  slopes: (number | null)[];
  /** Null unless the slopes level off. */
  dimension: number | null;
}

const FEWEST_PAIRS = 20;
const PLATEAU_LENGTH = 4;
const PLATEAU_SPREAD = 0.1;
/** At fixed radii even a clean attractor's slope creeps up with each further coordinate. Noise adds up to 1. */
const CREEP = 0.06;

/**
 * From where the curve of one embedding dimension has pairs enough to where the attractor's size starts to bend it,
 * and then narrower ranges that start clear of rounding. A cycle revisits few distinct distances, so it is fitted further up.
 */
export function scalingRanges(
  { radii, shares, pairs }: CorrelationSums,
  embedding: number,
  isCycle: boolean,
): FitRange[] {
  const curve = shares[Math.min(embedding, shares.length) - 1];
  const smallest = { from: radii[0], to: radii[12] };
  if (isCycle && curve[0] > 0.05) return [smallest];
  const reaching = (share: number): number => curve.findIndex((closer) => closer - curve[0] >= share);
  const between = (lowest: number, highest: number): FitRange => {
    const from = Math.min(Math.max(0, reaching(Math.max(lowest, 100 / pairs))), radii.length - 4);
    return { from: radii[from], to: radii[Math.max(from + 3, reaching(highest))] };
  };
  return isCycle
    ? [between(0.01, 0.2), smallest]
    : [between(1e-4, 0.015), between(1e-3, 0.015), between(4e-3, 0.04)];
}

/** The mean of the first run of slopes that stay level, provided that the later ones do not climb on. */
function plateau(slopes: (number | null)[]): number | null {
  const known = slopes.filter((slope) => slope !== null);
  for (let first = 0; first + PLATEAU_LENGTH <= known.length; first++) {
    const run = known.slice(first, first + PLATEAU_LENGTH);
    const level = mean(run) ?? 0;
    const tolerance = PLATEAU_SPREAD * Math.max(level, 0.5);
    const isLevel = Math.max(...run) - Math.min(...run) <= tolerance;
    const staysLevel = known
      .slice(first + PLATEAU_LENGTH)
      .every((slope, beyond) => Math.abs(slope - level) <= 1.5 * tolerance + CREEP * (beyond + 1));
    if (isLevel && staysLevel && level < first + 1.1) return level;
  }
  return null;
}

/** `independentPoints` bounds the dimension that the data can show, at twice its logarithm (Eckmann and Ruelle 1992). */
export function fitDimension(
  sums: CorrelationSums,
  independentPoints: number,
  range: FitRange,
): DimensionFit {
  const slopes = sums.shares.map((shares) => {
    const points = sums.radii.flatMap((radius, at): [number, number][] =>
      radius >= range.from && radius <= range.to && shares[at] * sums.pairs >= FEWEST_PAIRS
        ? [[Math.log(radius), Math.log(shares[at])]]
        : [],
    );
    return fitLine(points)?.slope ?? null;
  });
  const level = plateau(slopes);
  return {
    range,
    slopes,
    dimension: level !== null && level < 2 * Math.log10(independentPoints) ? level : null,
  };
}

export interface ExponentFit extends Line {
  /** Of steps. */
  range: FitRange;
}

/** The middle of the climb: before it neighbours are still turning to the unstable direction, and after it they run out of room. */
function growthRange(divergence: number[]): FitRange {
  const rise = Math.max(...divergence) - divergence[0];
  if (rise < 0.5) return { from: 0, to: divergence.length - 1 };
  const reaching = (share: number): number =>
    divergence.findIndex((value) => value - divergence[0] >= share * rise);
  const to = Math.max(1, reaching(0.7) - 1);
  return { from: Math.min(reaching(0.25), to - 1), to };
}

/** The slope is the largest Lyapunov exponent, per step. */
export function fitExponent(divergence: number[], given: FitRange | null): ExponentFit {
  const wanted = given ?? growthRange(divergence);
  const from = Math.min(wanted.from, divergence.length - 2);
  const to = Math.min(Math.max(wanted.to, from + 1), divergence.length - 1);
  const line = fitLine(divergence.slice(from, to + 1).map((value, at) => [from + at, value]));
  return { slope: 0, intercept: 0, ...line, range: { from, to } };
}
