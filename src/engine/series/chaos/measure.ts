import { deviation, mean, range } from 'd3-array';
import { badInput } from '../../failure';
import { seededRandom } from '../../numerics/random';
import { correlationSums, type CorrelationSums } from './correlation-sums';
import { chooseDelay, delayCurves, type DelayCurves, type DelayMethod } from './delay';
import { divergenceCurve } from './divergence';
import { chooseEmbedding, falseNeighbourShare, MAX_EMBEDDING, type Embedding } from './embedding';
import { loopingStretch, predictionError, surrogateMaker } from './surrogates';

export const FEWEST_POINTS = 256;

/** Null leaves a choice to the data. */
interface TestSettings {
  delay: number | null;
  embedding: number | null;
  theilerWindow: number | null;
  surrogates: number;
  seed: number;
}

/** Prediction errors of the series and of each kind of surrogate. */
export interface SurrogateErrors {
  original: number;
  phaseRandomised: number[];
  amplitudeAdjusted: number[];
}

/** The curves of the test, before any line is fitted to them. */
export interface Curves {
  points: number;
  lags: DelayCurves & { delay: number; method: DelayMethod | 'given' };
  /** For each embedding dimension from 1. */
  falseShares: number[];
  embedding: Embedding;
  sums: CorrelationSums;
  divergence: number[];
}

/** In the order in which they are ready. */
export interface Measurements {
  delay: number;
  curves: Curves;
  surrogates: SurrogateErrors;
}

type Stream<Result> = Generator<{ progress: number; partial?: Partial<Measurements> }, Result>;

/** Runs work that yields its share done, as the stretch from `from` to `to` of the whole test. */
function* during<Result>(from: number, to: number, work: Generator<number, Result>): Stream<Result> {
  let next = work.next();
  for (; !next.done; next = work.next()) yield { progress: from + (to - from) * next.value };
  return next.value;
}

function standardised(series: Float64Array): Float64Array {
  if (series.length < FEWEST_POINTS)
    throw badInput({ code: 'series-too-short-to-test', fewest: FEWEST_POINTS, count: series.length });
  const [centre = 0, spread = 0] = [mean(series), deviation(series)];
  if (!(spread > 1e-9 * Math.max(1e-3, Math.abs(centre)))) throw badInput({ code: 'series-constant' });
  return series.map((value) => (value - centre) / spread);
}

function checkRoom(points: number, delay: number, theilerWindow: number): void {
  const [longestDelay, widestWindow] = [Math.floor(points / 30), Math.floor(points / 8)];
  if (delay > longestDelay) throw badInput({ code: 'series-delay-too-long', points, most: longestDelay });
  if (theilerWindow > widestWindow)
    throw badInput({ code: 'theiler-window-too-wide', points, most: widestWindow });
}

function* surrogateErrors(
  values: Float64Array,
  embedding: Embedding,
  { surrogates: count, seed }: TestSettings,
  from: number,
): Stream<SurrogateErrors> {
  const stretch = loopingStretch(values);
  const make = surrogateMaker(stretch);
  // What suits a long series may leave no pairs in the stretch.
  const fitted = {
    dimension: embedding.dimension,
    delay: Math.min(embedding.delay, Math.floor(stretch.length / 15)),
    theilerWindow: Math.min(embedding.theilerWindow, stretch.length / 8),
  };
  const original = yield* during(from, from, predictionError(stretch, fitted));
  const errors: SurrogateErrors = { original, phaseRandomised: [], amplitudeAdjusted: [] };
  for (const at of range(count)) {
    const progress = from + ((1 - from) * at) / count;
    const random = seededRandom(seed, at + 100);
    const adjusted = yield* during(progress, progress, make.amplitudeAdjusted(random));
    errors.amplitudeAdjusted.push(yield* during(progress, progress, predictionError(adjusted, fitted)));
    const randomised = make.phaseRandomised(random);
    errors.phaseRandomised.push(yield* during(progress, progress, predictionError(randomised, fitted)));
    yield { progress, partial: { surrogates: structuredClone(errors) } };
  }
  return errors;
}

/** Streams each part as it is finished. The series must have no gaps. */
export function* measure(series: Float64Array, settings: TestSettings): Stream<Measurements> {
  const values = standardised(series);
  const points = values.length;
  const byLag = yield* during(0, 0.02, delayCurves(values));
  const chosen = settings.delay ? { delay: settings.delay, method: 'given' as const } : chooseDelay(byLag);
  const lags = { ...byLag, ...chosen };
  const { delay } = chosen;
  const theilerWindow = settings.theilerWindow ?? Math.min(MAX_EMBEDDING * delay, Math.floor(points / 8));
  checkRoom(points, delay, theilerWindow);
  yield { progress: 0.02, partial: { delay } };

  const sums = yield* during(0.02, 0.25, correlationSums(values, { delay, theilerWindow }));

  const falseShares: number[] = [];
  for (const dimension of range(1, MAX_EMBEDDING + 1)) {
    const from = 0.235 + 0.015 * dimension;
    const share = falseNeighbourShare(values, { dimension, delay, theilerWindow });
    falseShares.push(yield* during(from, from + 0.015, share));
  }
  const embedding = { dimension: settings.embedding ?? chooseEmbedding(falseShares), delay, theilerWindow };

  const divergence = yield* during(0.4, 0.45, divergenceCurve(values, embedding));
  const curves = { points, lags, falseShares, embedding, sums, divergence };
  yield { progress: 0.45, partial: { curves } };

  const surrogates = yield* surrogateErrors(values, embedding, settings, 0.45);
  return { delay, curves, surrogates };
}
