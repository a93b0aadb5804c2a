import { sum } from 'd3-array';
import { fittedValues } from '../../engine/bidding/feasibility';
import { atGateClosure } from '../../engine/bidding/stages';
import { sweepEffect } from '../../engine/bidding/sweep-effect';
import { sweepResult, type SweepTrial } from '../../engine/bidding/sweep-result';
import { playSwept, withoutStudents } from '../../engine/bidding/sweep-trials';
import { hasFittedValues, SWEEP_DEFINITIONS, sweepValues } from '../../engine/bidding/sweeps';
import { balancingWork, bilateralWork, checkWork } from '../../engine/bidding/work';
import { parseWith } from '../../formats/parse-with';
import { explain } from '../../text/explain';
import { t } from '../../text/t';
import { defineSplitStudy, positionsIn, type Step } from '../study';
import { sweepInput, type SweepInput } from './inputs';
import { lineLabel, sweepLabel } from './names';
import { alias, numberShortcut } from './reporting';
import { describeSweep } from './sentences';

const experiment = defineSplitStudy({
  summary: t('Sweep one quantity of a bidding market, with many seeded trials at each value'),
  input: sweepInput,
  async *run(given, share): AsyncGenerator<Step<SweepTrial>, SweepTrial[], void> {
    const { sweep, trials } = given.experiment;
    const { market, apply } = SWEEP_DEFINITIONS[sweep];
    const isBilateral = market === 'bilateral';
    const base = withoutStudents(given);
    if (!isBilateral) base.balancing = yield* atGateClosure(base);
    const fits = hasFittedValues(given);
    if (fits) checkWork(balancingWork(base));
    const values = fits ? yield* fittedValues(base) : sweepValues(given);
    const markets = values.map((value) => parseWith(sweepInput, apply(base, value)));
    checkWork(trials * sum(markets, isBilateral ? bilateralWork : balancingWork));

    // Trial by trial and not point by point, so that the whole curve appears at once and then steadies.
    const own = positionsIn(share, trials * markets.length);
    const finished: SweepTrial[] = [];
    for (const position of own) {
      const [point, trial] = [position % markets.length, Math.floor(position / markets.length)];
      const turn = { trial, done: finished.length, total: own.length };
      finished.push(yield* playSwept(markets[point], values[point], turn));
      yield { progress: finished.length / own.length, partial: finished[finished.length - 1] };
    }
    return finished;
  },
  merge: (pieces: SweepTrial[][], input) => sweepResult(pieces.flat(), input),
  shortcuts: {
    ties: alias<SweepInput>('learner.ties'),
    fixedCost: alias<SweepInput>('bilateral.fixedCost'),
    trials: numberShortcut<SweepInput>('trials', (input, trials) => ({
      ...input,
      experiment: { ...input.experiment, trials },
    })),
  },
  report: (result, { experiment: { sweep } }) => ({
    json: {
      sweep,
      message: describeSweep(result, sweep),
      finding: sweepEffect(result)?.finding ?? null,
      lines: result.lines.map(lineLabel),
      points: result.points.map((point) => ({ ...point, problem: point.problem && explain(point.problem) })),
    },
    summary: describeSweep(result, sweep),
    failed: result.points.every(({ problem }) => problem),
    tables: [
      {
        title: t('Mean prices ($/MWh) over rounds and trials'),
        columns: [
          sweepLabel(sweep),
          t('Trials'),
          ...result.lines.flatMap((line) => [lineLabel(line), t('SD')]),
        ],
        rows: result.points.map(({ value, trials, prices }) => [
          value,
          trials,
          ...result.lines.flatMap((_, line) => [prices[line]?.mean, prices[line]?.sd]),
        ]),
      },
    ],
  }),
});

export default experiment;

declare module '../registry' {
  interface Studies {
    experiment: typeof experiment;
  }
}
