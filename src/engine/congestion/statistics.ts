import { max } from 'd3-array';

/** Sums over some samples. Tallies are always added in the samples' order, so that rounding never differs. */
export interface Tally {
  solved: number;
  /** Samples with no dispatch. */
  infeasible: number;
  /** For each branch: the samples in which it congests, and the sums of its shadow price and of its square. */
  congested: number[];
  shadowSum: number[];
  shadowSquares: number[];
  /** For each branch: the samples in which it is past an angle limit. */
  pastAngle: number[];
  /** For each bus: the samples in which it has a price, and their sum. */
  priced: number[];
  priceSum: number[];
}

export function emptyTally(branches: number, buses: number): Tally {
  const zeros = (length: number): number[] => new Array<number>(length).fill(0);
  return {
    solved: 0,
    infeasible: 0,
    congested: zeros(branches),
    shadowSum: zeros(branches),
    shadowSquares: zeros(branches),
    pastAngle: zeros(branches),
    priced: zeros(buses),
    priceSum: zeros(buses),
  };
}

export function addTallies(one: Tally, other: Tally): Tally {
  const add = (list: Exclude<keyof Tally, 'solved' | 'infeasible'>): number[] =>
    one[list].map((value, at) => value + other[list][at]);
  return {
    solved: one.solved + other.solved,
    infeasible: one.infeasible + other.infeasible,
    congested: add('congested'),
    shadowSum: add('shadowSum'),
    shadowSquares: add('shadowSquares'),
    pastAngle: add('pastAngle'),
    priced: add('priced'),
    priceSum: add('priceSum'),
  };
}

const samplesIn = ({ solved, infeasible }: Tally): number => solved + infeasible;

interface LineStatistics {
  /** A position in the branch list. */
  branch: number;
  probability: number;
  /** Over all solved samples, congested or not, $/MWh. */
  meanShadowPrice: number;
  /** The standard deviation. */
  spread: number;
  kept: boolean;
}

export interface KeepRule {
  minProbabilityPercent: number;
  minShadowPrice: number;
}

/** Each kept line is a dimension of the clustering, whose work must stay bounded. */
export const MAX_KEPT_LINES = 20;

/** The lines that congested at least once, costliest first. */
function lineStatistics(tally: Tally, keep: KeepRule): LineStatistics[] {
  let room = MAX_KEPT_LINES;
  return tally.congested
    .flatMap((count, branch) => {
      if (count === 0) return [];
      const meanShadowPrice = tally.shadowSum[branch] / tally.solved;
      const squares = Math.max(0, tally.shadowSquares[branch] - tally.solved * meanShadowPrice ** 2);
      const spread = Math.sqrt(squares / Math.max(1, tally.solved - 1));
      return [{ branch, probability: count / tally.solved, meanShadowPrice, spread }];
    })
    .sort((a, b) => b.meanShadowPrice - a.meanShadowPrice)
    .map((line) => ({
      ...line,
      kept:
        100 * line.probability >= keep.minProbabilityPercent &&
        line.meanShadowPrice >= keep.minShadowPrice &&
        room-- > 0,
    }));
}

/** The largest standard error of a mean shadow price, over that mean: among the kept lines, or all if none is kept. */
function relativeError(tally: Tally, keep: KeepRule): number {
  const lines = lineStatistics(tally, keep);
  const judged = lines.some(({ kept }) => kept) ? lines.filter(({ kept }) => kept) : lines;
  return (
    max(judged, ({ spread, meanShadowPrice }) => spread / Math.sqrt(tally.solved) / meanShadowPrice) ?? 0
  );
}

/** Sampling never stops before this many samples. */
export const PILOT_SAMPLES = 200;
const FEWEST_SOLVED = 100;

interface Precision {
  keep: KeepRule;
  targetErrorPercent: number;
}

export function isPreciseEnough(tally: Tally, { keep, targetErrorPercent }: Precision): boolean {
  // A handful of solved samples would show too small a spread. With none, more would be wasted.
  const isJudged = samplesIn(tally) >= PILOT_SAMPLES && (tally.solved === 0 || tally.solved >= FEWEST_SOLVED);
  return isJudged && 100 * relativeError(tally, keep) < targetErrorPercent;
}

/** Adds up the tallies in order, as far as the first at which the error is small enough. */
export function tallyUntilPrecise(tallies: Tally[], precision: Precision): Tally {
  return tallies.reduce((total, next) =>
    isPreciseEnough(total, precision) ? total : addTallies(total, next),
  );
}

/** The error falls with the square root of the number of samples. */
export function samplesLikelyNeeded(pilot: Tally, { keep, targetErrorPercent }: Precision): number {
  return samplesIn(pilot) * ((100 * relativeError(pilot, keep)) / targetErrorPercent) ** 2;
}

export function meanPrices({ priced, priceSum }: Tally): (number | null)[] {
  return priceSum.map((total, at) => (priced[at] > 0 ? total / priced[at] : null));
}

export interface Sampling {
  samples: number;
  infeasible: number;
  relativeError: number;
  lines: LineStatistics[];
}

export function summarise(tally: Tally, keep: KeepRule): Sampling {
  return {
    samples: samplesIn(tally),
    infeasible: tally.infeasible,
    relativeError: relativeError(tally, keep),
    lines: lineStatistics(tally, keep),
  };
}
