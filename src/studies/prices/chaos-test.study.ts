import { badInput } from '../../engine/failure';
import { hasSpikes, isConstant, ranked } from '../../engine/series/chaos/conditioning';
import { interpret, type Findings } from '../../engine/series/chaos/findings';
import { measure, type Measurements } from '../../engine/series/chaos/measure';
import { analysedPart } from '../../engine/series/prepare';
import {
  calendarPeriod,
  withoutGaps,
  withoutPeriod,
  type ColumnName,
  type TimeScale,
} from '../../engine/series/time-series';
import type { Table } from '../../formats/table';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';
import { describeFindings } from './chaos-sentences';
import { summaryLines, warningsOf } from './file-sentences';
import { chaosTestInput, type ChaosTestInput } from './inputs';
import { loadSeries } from './load-series';
import { rankOf, surrogateName, SURROGATE_KINDS } from './names';
import { TIME_UNIT_IN_JSON, VERDICT_IN_JSON } from './released-names';
import { readingShortcuts, tableFiles } from './table-files';

export interface ChaosTest extends Measurements {
  name: ColumnName;
  /** As tested: with no gaps, and no cycles if they were removed. Ranks are in percent. */
  values: Float64Array;
  areRanks: boolean;
  time: TimeScale;
  isCut: boolean;
}

function tablesOf({ curves: { falseShares }, surrogates }: ChaosTest, findings: Findings): Table[] {
  return [
    {
      columns: [t('Embedding'), t('False neighbours (%)'), t('Correlation dimension')],
      rows: falseShares.map((share, at) => [at + 1, 100 * share, findings.dimension.slopes[at]]),
    },
    {
      title: t('Prediction error'),
      columns: [t('Surrogates'), t('The series'), t('Their mean'), t('Their deviation'), 'S', t('Rank')],
      rows: SURROGATE_KINDS.map((kind) => {
        const { mean, deviation, significance } = findings[kind];
        return [
          surrogateName(kind),
          surrogates.original,
          mean,
          deviation,
          significance,
          rankOf(findings[kind]),
        ];
      }),
    },
  ];
}

const chaosTest = defineStudy({
  summary: t('Test a series for chaos: dimension, Lyapunov exponent and surrogates'),
  input: chaosTestInput,
  files: tableFiles(),
  shortcuts: readingShortcuts<ChaosTestInput>(),
  async *run(input): AsyncGenerator<Step<Partial<ChaosTest>>, ChaosTest> {
    const series = await loadSeries(input);
    const { chosen, clock, isCut } = analysedPart(series);
    const stepMinutes = clock?.stepMinutes ?? null;
    const period = input.removeCycles && calendarPeriod(chosen.values.length, stepMinutes);
    const tested = period ? withoutPeriod(chosen.values, period) : chosen.values;
    if (isConstant(tested) && !isConstant(chosen.values)) throw badInput({ code: 'series-only-cycles' });
    const closed = withoutGaps(tested);
    const areRanks = hasSpikes(closed);
    const values = areRanks ? ranked(closed).map((rank) => 100 * rank) : closed;
    const about = { name: chosen.name, values, areRanks, time: series.time, isCut };
    yield { progress: 0, partial: about };
    return { ...about, ...(yield* measure(tested, { ...input, stepMinutes })) };
  },
  report(test, input) {
    const findings = interpret(test, input);
    const { dimension, exponent, phaseRandomised, amplitudeAdjusted } = findings;
    const { points, embedding, cycle, isRanked } = test.curves;
    const { original, linear } = test.surrogates;
    const explanation = describeFindings(findings, test);
    const warnings = warningsOf(input, test.isCut);
    return {
      json: {
        verdict: VERDICT_IN_JSON[findings.verdict],
        explanation,
        dimension: dimension.dimension,
        lyapunov: exponent.slope / test.time.perStep,
        timeUnit: TIME_UNIT_IN_JSON[test.time.unitId],
        period: findings.verdict === 'periodic' && cycle ? cycle.period * test.time.perStep : null,
        signs: findings.signs,
        ranked: isRanked,
        points,
        delay: embedding.delay,
        embedding: embedding.dimension,
        theilerWindow: embedding.theilerWindow,
        dimensions: dimension.slopes,
        dimensionFit: dimension.range,
        exponentFit: exponent.range,
        surrogates: { original, linear, phaseRandomised, amplitudeAdjusted },
        warnings,
      },
      summary: summaryLines([explanation], warnings),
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
