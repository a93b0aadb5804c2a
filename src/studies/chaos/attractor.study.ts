import { deviation } from 'd3-array';
import { loadGameMaker } from '../../engine/dynamics/game';
import { periodOf } from '../../engine/dynamics/period';
import { correlationSums } from '../../engine/series/chaos/correlation-sums';
import { fitDimension, scalingRange } from '../../engine/series/chaos/fits';
import { formatNumber } from '../../formats/numbers';
import { defineStudy, type Step } from '../study';
import { orbitInput } from './inputs';
import { startOrbit } from './sweeping';

interface Result {
  status: 'bounded' | 'collapsed';
  /** Null where the slopes do not level off. */
  correlationDimension: number | null;
}

const TRANSIENT = 20_000;
const SAMPLES = 4000;
const LONGEST_PERIOD = 256;
const EMBEDDING = { dimension: 3, delay: 1, theilerWindow: 10 };

const attractor = defineStudy({
  summary: 'Measure the correlation dimension of a Cournot market’s attractor',
  input: orbitInput,
  async *run(input): AsyncGenerator<Step<never>, Result> {
    const { orbit } = startOrbit(input, await loadGameMaker(input));
    orbit.advance(TRANSIENT);
    const totals = new Float64Array(SAMPLES).map(() =>
      orbit.step() ? orbit.outputs.reduce((sum, output) => sum + output) : NaN,
    );
    if (orbit.collapse) return { status: 'collapsed', correlationDimension: null };
    if (periodOf(totals, 1, LONGEST_PERIOD, 1e-7)) return { status: 'bounded', correlationDimension: 0 };

    const spread = deviation(totals) ?? 1;
    const counting = correlationSums(
      totals.map((total) => (total - totals[0]) / spread),
      EMBEDDING,
    );
    let step = counting.next();
    for (; !step.done; step = counting.next()) yield { progress: step.value };
    const { dimension } = fitDimension(
      step.value,
      SAMPLES,
      scalingRange(step.value, EMBEDDING.dimension, false),
    );
    return { status: 'bounded', correlationDimension: dimension };
  },
  report: ({ status, correlationDimension }: Result) => ({
    json: { status, correlationDimension },
    summary:
      correlationDimension !== null
        ? `The attractor has a correlation dimension of ${formatNumber(correlationDimension)}.`
        : status === 'collapsed'
          ? 'The market collapses, so it has no attractor.'
          : 'The correlation sums do not level off, so they give no dimension.',
    tables: [],
  }),
});

export default attractor;

declare module '../registry' {
  interface Studies {
    attractor: typeof attractor;
  }
}
