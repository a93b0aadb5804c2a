import { deviation, sum } from 'd3-array';
import { correlationSums } from '../series/chaos/correlation-sums';
import { fitDimension, scalingRanges } from '../series/chaos/fits';
import { recordWithExponent } from './lyapunov';
import type { Orbit } from './orbit';
import { behaviourOf } from './period';
import { scaleOf } from './starts';
import type { Working } from './work';

export interface AttractorDimension {
  status: 'bounded' | 'collapsed';
  /** Null where the slopes do not level off. */
  correlationDimension: number | null;
}

const TRANSIENT = 20_001;
const SAMPLES = 4000;
const EMBEDDING = { dimension: 3, delay: 1, theilerWindow: 10 };

/** The correlation dimension of the total output, or of a map's first variable: its variables could add up to a constant. */
export function* attractorDimension(orbit: Orbit): Working<AttractorDimension> {
  const size = orbit.outputs.length;
  const record = new Float64Array(SAMPLES * size);
  const exponent = orbit.advance(TRANSIENT) ? recordWithExponent(orbit, record) : NaN;
  if (orbit.collapse) return { status: 'collapsed', correlationDimension: null };
  if (
    behaviourOf({ record, size, scale: scaleOf(orbit.game.market), transient: TRANSIENT, exponent })
      .period !== null
  )
    return { status: 'bounded', correlationDimension: 0 };

  const summed = orbit.game.market.equations === null ? size : 1;
  const totals = new Float64Array(SAMPLES).map((_, round) =>
    sum(record.subarray(round * size, round * size + summed)),
  );
  const spread = deviation(totals) || 1;
  const counting = correlationSums(
    totals.map((total) => (total - totals[0]) / spread),
    EMBEDDING,
  );
  let step = counting.next();
  for (; !step.done; step = counting.next()) yield { progress: step.value };
  const { dimension } = fitDimension(
    step.value,
    SAMPLES,
    scalingRanges(step.value, EMBEDDING.dimension, false)[0],
  );
  return { status: 'bounded', correlationDimension: dimension };
}
