import { interpret, type Findings } from '../../engine/series/chaos/findings';
import { measure, type Measurements } from '../../engine/series/chaos/measure';
import { withoutCycles, withoutGaps } from '../../engine/series/time-series';
import type { Table } from '../../formats/table';
import { defineStudy, type Step } from '../study';
import { chaosTestInput, type ChaosTestInput } from './inputs';
import { analysedPart, loadSeries, type LoadedSeries } from './load-series';
import { readingShortcuts, tableFiles } from './table-files';
import { describeFindings } from './wording';

export interface ChaosTest extends Measurements {
  title: string;
  name: string;
  /** As tested: with no gaps, and no cycles if they were removed. */
  values: Float64Array;
  time: LoadedSeries['time'];
  warnings: string[];
}

function tablesOf({ curves: { falseShares }, surrogates }: ChaosTest, findings: Findings): Table[] {
  const kinds = {
    'Phase-randomised': findings.phaseRandomised,
    'Amplitude-adjusted': findings.amplitudeAdjusted,
  };
  return [
    {
      columns: ['Embedding', 'False neighbours (%)', 'Correlation dimension'],
      rows: falseShares.map((share, at) => [at + 1, 100 * share, findings.dimension.slopes[at]]),
    },
    {
      title: 'Prediction error',
      columns: ['Surrogates', 'The series', 'Their mean', 'Their deviation', 'S', 'Rank'],
      rows: Object.entries(kinds).map(([kind, { mean, deviation, significance, rank, outOf }]) => [
        kind,
        surrogates.original,
        mean,
        deviation,
        significance,
        `${rank} of ${outOf}`,
      ]),
    },
  ];
}

const chaosTest = defineStudy({
  summary: 'Test a series for chaos: dimension, Lyapunov exponent and surrogates',
  input: chaosTestInput,
  files: tableFiles(),
  shortcuts: readingShortcuts<ChaosTestInput>(),
  async *run(input): AsyncGenerator<Step<Partial<ChaosTest>>, ChaosTest> {
    const { title, chosen, clock, time, warnings } = analysedPart(await loadSeries(input));
    const values = withoutGaps(
      input.removeCycles && clock ? withoutCycles(chosen.values, clock) : chosen.values,
    );
    const about = { title, name: chosen.name, values, time, warnings };
    yield { progress: 0, partial: about };
    return { ...about, ...(yield* measure(values, input)) };
  },
  report(test, input) {
    const findings = interpret(test, input);
    const { dimension, exponent, phaseRandomised, amplitudeAdjusted } = findings;
    const { points, embedding } = test.curves;
    const explanation = describeFindings(findings, test.time);
    return {
      json: {
        verdict: findings.verdict,
        explanation,
        dimension: dimension.dimension,
        lyapunov: exponent.slope / test.time.perStep,
        timeUnit: test.time.unit,
        points: points,
        delay: embedding.delay,
        embedding: embedding.dimension,
        theilerWindow: embedding.theilerWindow,
        dimensions: dimension.slopes,
        dimensionFit: dimension.range,
        exponentFit: exponent.range,
        surrogates: { original: test.surrogates.original, phaseRandomised, amplitudeAdjusted },
        warnings: test.warnings,
      },
      summary: [explanation, ...test.warnings.map((warning) => `Warning: ${warning}`)].join('\n'),
      tables: tablesOf(test, findings),
    };
  },
});

export default chaosTest;

declare module '../registry' {
  interface Studies {
    'chaos-test': typeof chaosTest;
  }
}
