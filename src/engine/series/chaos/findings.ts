import { deviation, mean } from 'd3-array';
import {
  fitDimension,
  fitExponent,
  scalingRange,
  type DimensionFit,
  type ExponentFit,
  type FitRange,
} from './fits';
import type { Curves, Measurements } from './measure';

export type ChaosVerdict = 'consistent-with-chaos' | 'periodic' | 'nonlinear' | 'no-evidence';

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
const LEAST_RISE = 2;
const MOST_CHAOTIC_ERROR = 0.5;
/** A plateau shows only in dimensions beyond the one that unfolds the attractor, so the fit must reach those. */
const SPARE_DIMENSIONS = 3;

/** Neighbours on a cycle stay far closer together than two points taken at random, and the series comes back on itself. */
function isPeriodic({ divergence, embedding, lags }: Curves): boolean {
  const randomDistance = Math.sqrt(2 * embedding.dimension);
  const staysClose = Math.exp(Math.max(...divergence)) < 0.25 * randomDistance;
  const hasLevelled = divergence[divergence.length - 1] - divergence[divergence.length >> 1] < 0.1;
  return staysClose && hasLevelled && lags.autocorrelation.some((value) => value < 0.5);
}

/** Quick enough to repeat on every frame while a fitted range is dragged. */
export function fitCurves(curves: Curves, ranges: FitRanges): Pick<Findings, 'dimension' | 'exponent'> {
  const { points, embedding, sums, divergence } = curves;
  const radii =
    ranges.dimensionFit ?? scalingRange(sums, embedding.dimension + SPARE_DIMENSIONS, isPeriodic(curves));
  return {
    dimension: fitDimension(sums, points / embedding.delay, radii),
    exponent: fitExponent(divergence, ranges.exponentFit),
  };
}

/** Chaos needs every sign at once: any one of them can come from noise. */
export function interpret({ curves, surrogates }: Measurements, ranges: FitRanges): Findings {
  const { dimension, exponent } = fitCurves(curves, ranges);
  const { divergence } = curves;
  const amplitudeAdjusted = scoreSurrogates(surrogates.original, surrogates.amplitudeAdjusted);
  const phaseRandomised = scoreSurrogates(surrogates.original, surrogates.phaseRandomised);

  const diverges = exponent.slope > 0 && Math.max(...divergence) - divergence[0] > LEAST_RISE;
  const isLowDimensional = dimension.dimension !== null && dimension.dimension > 0.5;
  const isDeterministic = amplitudeAdjusted.rejected && surrogates.original < MOST_CHAOTIC_ERROR;
  let verdict: ChaosVerdict = 'no-evidence';
  if (diverges && isLowDimensional && isDeterministic) verdict = 'consistent-with-chaos';
  else if (isPeriodic(curves)) verdict = 'periodic';
  else if (amplitudeAdjusted.rejected) verdict = 'nonlinear';
  return { dimension, exponent, phaseRandomised, amplitudeAdjusted, verdict };
}
