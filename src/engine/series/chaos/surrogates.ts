import FFT from 'fft.js';
import type { Random } from '../../numerics/random';
import { visitNeighbours, type Embedding } from './embedding';

const LONGEST_STRETCH = 8192;
const MOST_ITERATIONS = 30;

/**
 * The transform needs a power of two, and treats the series as a loop. This is the longest such stretch,
 * placed where its end best meets its start, since a jump there would roughen every surrogate.
 */
export function loopingStretch(values: Float64Array): Float64Array {
  const length = Math.min(LONGEST_STRETCH, 2 ** Math.floor(Math.log2(values.length)));
  let [best, smallest] = [0, Infinity];
  for (let start = 0; start + length + 1 < values.length; start++) {
    const jump = Math.hypot(
      values[start] - values[start + length],
      values[start + 1] - values[start + length + 1],
    );
    if (jump < smallest) [best, smallest] = [start, jump];
  }
  return values.slice(best, best + length);
}

interface SurrogateMaker {
  /** The same spectrum with random phases: linear Gaussian noise (Theiler and others 1992). */
  phaseRandomised(random: Random): Float64Array;
  /** The same values in another order, with nearly the same spectrum (Schreiber and Schmitz 1996). */
  amplitudeAdjusted(random: Random): Generator<number, Float64Array>;
}

/** Gives each position the entry of `sorted` that has the same rank as it has in `pattern`. */
function inRankOrder(sorted: Float64Array, pattern: Float64Array): Float64Array {
  const { length } = pattern;
  // One whole number holds both value and position, because a plain numeric sort is several times faster.
  const keys = pattern.map((value, at) => Math.round((value + 256) * 2 ** 28) * length + at).sort();
  const ordered = new Float64Array(length);
  for (let rank = 0; rank < length; rank++)
    ordered[keys[rank] - Math.floor(keys[rank] / length) * length] = sorted[rank];
  return ordered;
}

/** For a standardised series whose length is a power of two. */
export function surrogateMaker(values: Float64Array): SurrogateMaker {
  const { length } = values;
  const fft = new FFT(length);
  const [spectrum, signal] = [new Float64Array(2 * length), new Float64Array(2 * length)];
  const magnitude = (bin: number): number => Math.sqrt(spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2);
  fft.realTransform(spectrum, values);
  const amplitudes = Float64Array.from({ length: length / 2 + 1 }, (_, bin) => magnitude(bin));
  const sorted = values.toSorted();

  function withOwnAmplitudes(phasesFrom: Float64Array): Float64Array {
    fft.realTransform(spectrum, phasesFrom);
    for (let bin = 1; bin < amplitudes.length; bin++) {
      const scale = amplitudes[bin] / (magnitude(bin) || 1);
      spectrum[2 * bin] *= scale;
      spectrum[2 * bin + 1] *= scale;
    }
    fft.completeSpectrum(spectrum);
    fft.inverseTransform(signal, spectrum);
    return values.map((_, at) => signal[2 * at]);
  }

  return {
    // White noise has independent, uniform phases.
    phaseRandomised: (random) => withOwnAmplitudes(values.map(() => random.normal())),
    *amplitudeAdjusted(random) {
      let surrogate: Float64Array = random.shuffle(values.slice());
      for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        const previous = surrogate;
        surrogate = inRankOrder(sorted, withOwnAmplitudes(previous));
        if (surrogate.every((value, at) => value === previous[at])) break;
        yield iteration / MOST_ITERATIONS;
      }
      return surrogate;
    },
  };
}

/** The mean error of predicting one delay ahead from what a point's neighbours did, over that of guessing the mean. */
export function* predictionError(values: Float64Array, embedding: Embedding): Generator<number, number> {
  const ahead = embedding.dimension * embedding.delay;
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  let [error, spread] = [0, 0];
  const search = { references: 800, neighbours: 4, room: embedding.delay };
  yield* visitNeighbours(values, embedding, search, (index, found) => {
    const predicted = found.reduce((sum, other) => sum + values[other.index + ahead], 0) / found.length;
    error += Math.abs(values[index + ahead] - predicted);
    spread += Math.abs(values[index + ahead] - mean);
  });
  return spread > 0 ? error / spread : 1;
}
