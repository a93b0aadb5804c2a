import { deviation, mean } from 'd3-array';
import { CLOSE_MISMATCH, isExact } from './cycle';
import {
  fitDimension,
  fitExponent,
  scalingRanges,
  type DimensionFit,
  type ExponentFit,
  type FitRange,
} from './fits';
import type { Curves, Measurements } from './measure';

export type ChaosVerdict = 'consistent-with-chaos' | 'periodic' | 'nonlinear' | 'no-evidence';

export type ChaosSign = 'plateau' | 'stretching' | 'surrogates' | 'prediction';

export interface SurrogateScore {
  mean: number;
  deviation: number;
  /** |original − mean| / deviation; null where the surrogates do not differ among themselves. */
  significance: number | null;
  /** 1 if the series is easier to predict than every surrogate. */
  rank: number;
  outOf: number;
  rejected: boolean;
}

/** Null leaves a range to the data. */
interface FitRanges {
  dimensionFit: FitRange | null;
  exponentFit: FitRange | null;
}

export interface Findings {
  dimension: DimensionFit;
  exponent: ExponentFit;
  phaseRandomised: SurrogateScore;
  amplitudeAdjusted: SurrogateScore;
  signs: Record<ChaosSign, boolean>;
  verdict: ChaosVerdict;
}

/** Rank alone would reject one linear series in twenty, so the lead must also be clear and of some size. */
function scoreSurrogates(original: number, errors: number[]): SurrogateScore {
  const [centre = 0, spread = 0] = [mean(errors), deviation(errors)];
  const rank = 1 + errors.filter((error) => error <= original).length;
  return {
    mean: centre,
    deviation: spread,
    significance: spread > 1e-12 ? Math.abs(original - centre) / spread : null,
    rank,
    outOf: errors.length + 1,
    rejected: rank === 1 && centre - original > Math.max(3 * spread, 0.1 * centre),
  };
}

/** Neighbours must part by this factor's logarithm before their growth counts as exponential. */
const LEAST_RISE = 1.5;
const LEAST_GRADUAL_SHARE = 0.35;
/** Chaos stretches states along a line at least. A few patterns in random order are little more than points. */
const LEAST_DIMENSION = 0.75;
const MOST_FOR_A_LOOP = 1.25;
const MOST_CHAOTIC_ERROR = 0.5;
/**
 * The most that the error of predicting from neighbours may be, as a share of a linear rule's. Where a day's shape
 * recurs, neighbours gain much just by telling the time of day.
 */
const SHARE_OF_LINEAR = { nonlinear: 0.8, chaotic: 2 / 3, chaoticOnCalendar: 1 / 5 };
/** A plateau shows only in dimensions beyond the one that unfolds the attractor, so the fit must reach those. */
const SPARE_DIMENSIONS = 3;

/** Quick enough to repeat on every frame while a fitted range is dragged. */
export function fitCurves(curves: Curves, ranges: FitRanges): Pick<Findings, 'dimension' | 'exponent'> {
  const { points, embedding, sums, divergence, cycle } = curves;
  const isCycle = cycle !== null && cycle.mismatch < CLOSE_MISMATCH;
  const tried = ranges.dimensionFit
    ? [ranges.dimensionFit]
    : scalingRanges(sums, embedding.dimension + SPARE_DIMENSIONS, isCycle);
  const fits = tried.map((radii) => fitDimension(sums, points / embedding.delay, radii));
  // An exact cycle is a loop at most. Where its few points do not trace one, they count as points.
  const most = isExact(cycle) ? MOST_FOR_A_LOOP : Infinity;
  return {
    dimension: fits.find(({ dimension }) => dimension !== null && dimension < most) ?? fits[0],
    exponent: fitExponent(divergence, ranges.exponentFit),
  };
}

/** Chaos needs every sign at once: any one of them can come from noise. */
export function interpret({ curves, surrogates }: Measurements, ranges: FitRanges): Findings {
  const { dimension, exponent } = fitCurves(curves, ranges);
  const { divergence, gradualShare, cycle, followsCalendar } = curves;
  const { original, linear } = surrogates;
  const amplitudeAdjusted = scoreSurrogates(original, surrogates.amplitudeAdjusted);
  const phaseRandomised = scoreSurrogates(original, surrogates.phaseRandomised);

  const rise = Math.max(...divergence) - divergence[0];
  const share = followsCalendar ? SHARE_OF_LINEAR.chaoticOnCalendar : SHARE_OF_LINEAR.chaotic;
  const signs = {
    plateau: dimension.dimension !== null && dimension.dimension > LEAST_DIMENSION,
    stretching: exponent.slope > 0 && rise > LEAST_RISE && gradualShare > LEAST_GRADUAL_SHARE,
    surrogates: amplitudeAdjusted.rejected,
    prediction: original < Math.min(MOST_CHAOTIC_ERROR, share * linear),
  };
  // Chaos in narrow bands nearly repeats too, but there the neighbours foretell how each turn will differ.
  const isBanded = cycle !== null && original < cycle.mismatch / 3 && signs.stretching;
  let verdict: ChaosVerdict = 'no-evidence';
  if (cycle && !isBanded) verdict = 'periodic';
  else if (Object.values(signs).every(Boolean)) verdict = 'consistent-with-chaos';
  else if (signs.surrogates && original < SHARE_OF_LINEAR.nonlinear * linear) verdict = 'nonlinear';
  return { dimension, exponent, phaseRandomised, amplitudeAdjusted, signs, verdict };
}
