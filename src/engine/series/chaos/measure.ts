import { range } from 'd3-array';
import { badInput } from '../../failure';
import { seededRandom } from '../../numerics/random';
import { withoutGaps } from '../time-series';
import { hasCalendarRhythm } from './calendar-rhythm';
import { dithered, hasSpikes, isConstant, ranked, rankScores, standardised } from './conditioning';
import { correlationSums, type CorrelationSums } from './correlation-sums';
import { findCycle, isExact, type Cycle } from './cycle';
import { chooseDelay, delayCurves, type DelayCurves, type DelayMethod } from './delay';
import { divergenceCurve, noDivergence, type Divergence } from './divergence';
import { chooseEmbedding, falseNeighbourShare, MAX_EMBEDDING, type Embedding } from './embedding';
import { linearError } from './linear-error';
import { loopingStretch, predictionError, surrogateMaker } from './surrogates';

export const FEWEST_POINTS = 256;

/** Null leaves a choice to the data. */
interface TestSettings {
  delay: number | null;
  embedding: number | null;
  theilerWindow: number | null;
  surrogates: number;
  seed: number;
  /** Null without a clock. */
  stepMinutes: number | null;
}

/** Prediction errors of the series and of each kind of surrogate. */
export interface SurrogateErrors {
  original: number;
  /** Of a linear rule on the series itself. */
  linear: number;
  phaseRandomised: number[];
  amplitudeAdjusted: number[];
}

/** The curves of the test, before any line is fitted to them. */
export interface Curves extends Divergence {
  points: number;
  /** The series has spikes, so its ranks were measured. */
  isRanked: boolean;
  cycle: Cycle | null;
  /** It is most like itself a day or a week later. */
  followsCalendar: boolean;
  lags: DelayCurves & { delay: number; method: DelayMethod | 'given' };
  /** For each embedding dimension from 1. */
  falseShares: number[];
  embedding: Embedding;
  sums: CorrelationSums;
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

function checkTestable(values: Float64Array): void {
  if (values.length < FEWEST_POINTS)
    throw badInput({ code: 'series-too-short-to-test', fewest: FEWEST_POINTS, count: values.length });
  if (isConstant(values)) throw badInput({ code: 'series-constant' });
}

/** The values on which distances are measured, and the cycle that they follow, if any. */
function conditioned(series: Float64Array): Pick<Curves, 'isRanked' | 'cycle'> & { values: Float64Array } {
  const closed = withoutGaps(series);
  checkTestable(closed);
  const isRanked = hasSpikes(closed);
  const cycle = findCycle(isRanked ? ranked(series) : series);
  const untied = isExact(cycle) ? closed : dithered(closed);
  return { values: standardised(isRanked ? rankScores(untied) : untied), isRanked, cycle };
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
  { surrogates: count, seed, stepMinutes }: TestSettings,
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
  const linear = linearError(stretch, fitted.delay, stepMinutes);
  const errors: SurrogateErrors = { original, linear, phaseRandomised: [], amplitudeAdjusted: [] };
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

/** Streams each part as it is finished. Gaps are NaN. */
export function* measure(series: Float64Array, settings: TestSettings): Stream<Measurements> {
  const { values, isRanked, cycle } = conditioned(series);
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

  const divergence = isExact(cycle)
    ? noDivergence(values, embedding)
    : yield* during(0.4, 0.45, divergenceCurve(values, embedding));
  const followsCalendar = hasCalendarRhythm(values, settings.stepMinutes);
  const curves = {
    points,
    isRanked,
    cycle,
    followsCalendar,
    lags,
    falseShares,
    embedding,
    sums,
    ...divergence,
  };
  yield { progress: 0.45, partial: { curves } };

  const surrogates = yield* surrogateErrors(values, embedding, settings, 0.45);
  return { delay, curves, surrogates };
}
