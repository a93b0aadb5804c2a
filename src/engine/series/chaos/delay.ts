import { bisectRight, range } from 'd3-array';

export type DelayMethod = 'map' | 'mutual-information' | 'autocorrelation';

/** Entry n of each list is for a lag of n steps. */
export interface DelayCurves {
  autocorrelation: number[];
  informationBits: number[];
}

const LONGEST_LAG = 120;

/** Of a series with zero mean and unit deviation. */
export function autocorrelation(values: Float64Array, lag: number): number {
  let sum = 0;
  for (let at = lag; at < values.length; at++) sum += values[at] * values[at - lag];
  return sum / (values.length - lag);
}

/** Classes of equal count, so that a few spikes do not crowd all other values into one. */
function classify(values: Float64Array, classes: number): Uint8Array {
  const sorted = values.toSorted();
  const edges = range(1, classes).map((edge) => sorted[Math.floor((edge * sorted.length) / classes)]);
  return Uint8Array.from(values, (value) => bisectRight(edges, value));
}

function entropyBits(counts: Int32Array, total: number): number {
  return counts.reduce((sum, count) => (count ? sum - (count / total) * Math.log2(count / total) : sum), 0);
}

function mutualInformation(classOf: Uint8Array, classes: number, lag: number): number {
  const [now, before, joint] = [classes, classes, classes ** 2].map((size) => new Int32Array(size));
  for (let at = lag; at < classOf.length; at++) {
    now[classOf[at]]++;
    before[classOf[at - lag]]++;
    joint[classOf[at] * classes + classOf[at - lag]]++;
  }
  const total = classOf.length - lag;
  return entropyBits(now, total) + entropyBits(before, total) - entropyBits(joint, total);
}

export function* delayCurves(values: Float64Array): Generator<number, DelayCurves> {
  const classes = Math.min(16, Math.floor(Math.sqrt(values.length / 10)));
  const classOf = classify(values, classes);
  const curves: DelayCurves = { autocorrelation: [], informationBits: [] };
  const longest = Math.min(LONGEST_LAG, Math.floor(values.length / 30));
  for (let lag = 0; lag <= longest; lag++) {
    curves.autocorrelation.push(autocorrelation(values, lag));
    curves.informationBits.push(mutualInformation(classOf, classes, lag));
    yield lag / longest;
  }
  return curves;
}

const SMOOTH_CORRELATION = 0.9;
const BITS_BEYOND_CORRELATION = 0.75;

/** A map that lingers on one side has a long memory, yet each value tells far more of the next than correlation explains. */
function isMapWithMemory(correlation: number, bits: number): boolean {
  const linearBits = -Math.log2(1 - correlation ** 2) / 2;
  return correlation < SMOOTH_CORRELATION && bits > linearBits + BITS_BEYOND_CORRELATION;
}

/** The first minimum of mutual information (Fraser and Swinney 1986), or else the autocorrelation's fall to 1/e. */
export function chooseDelay({ autocorrelation, informationBits }: DelayCurves): {
  delay: number;
  method: DelayMethod;
} {
  const fall = autocorrelation.findIndex((value) => value < 1 / Math.E);
  if (fall === 1 || isMapWithMemory(autocorrelation[1], informationBits[1]))
    return { delay: 1, method: 'map' };
  const memory = fall < 0 ? autocorrelation.length - 1 : fall;
  // A dip counts only if the curve stays above it for two more lags: the estimate is a little rough.
  const minimum = informationBits.findIndex((bits, lag) => {
    const following = informationBits.slice(lag + 1, lag + 3);
    return lag > 0 && following.length > 1 && following.every((later) => later > bits);
  });
  return minimum > 0 && minimum <= 2 * memory
    ? { delay: minimum, method: 'mutual-information' }
    : { delay: memory, method: 'autocorrelation' };
}
