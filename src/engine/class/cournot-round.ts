import { mean, range, sum } from 'd3-array';
import { think, valueOf } from './learners';
import type { RoundRules } from './round';
import { nashOutput, type CournotSetup } from './setup';

export function cournotRound(setup: CournotSetup): RoundRules {
  const { intercept, slope, cost, groupSize } = setup;
  const priceAt = (total: number): number => intercept - slope * total;
  const scale = { origin: 0, span: (intercept - cost) / (2 * slope) };
  return {
    competitivePrice: cost,
    pivotal: [],
    benchmarks: range(groupSize).map(() => 0),
    learn(firm, [mind], earlier, random) {
      // Answering only the last round would swing ever wider in a group of four or five.
      const rivals =
        mean(earlier, ({ seats }) => sum(seats, ({ values }, at) => (at === firm ? 0 : values[0]))) ??
        (groupSize - 1) * nashOutput(setup);
      const next = think(mind, scale, (output) => (priceAt(output + rivals) - cost) * output, random);
      return { values: [valueOf(next, scale)], minds: [next] };
    },
    clear(moves) {
      const price = priceAt(sum(moves, ([output]) => output));
      return { price, profits: moves.map(([output]) => (price - cost) * output + 0) };
    },
    dispose: () => undefined,
  };
}
