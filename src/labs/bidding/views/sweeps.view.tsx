import { mean } from 'd3-array';
import { useMemo } from 'react';
import { sweepResult } from '../../../engine/bidding/sweep-result';
import { SWEEP_DEFINITIONS } from '../../../engine/bidding/sweeps';
import type { SweepInput } from '../../../studies/bidding/inputs';
import { lineLabel } from '../../../studies/bidding/names';
import { describeSweep } from '../../../studies/bidding/sentences';
import { inCurrency } from '../../../text/currency';
import { lineName } from '../../../text/grid-words';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { useStudy } from '../../shared/use-study';
import type { Measure, View, ViewParts } from '../../shared/view';
import { clearingCaption, fixedCostCaption, learnerCaption } from '../captions';
import { BALANCING_EQUATIONS, BILATERAL_EQUATIONS } from '../equations';
import { learnerSettings } from '../LearnerSettings';
import { store } from '../store';
import { publishedFor } from '../sweeps/published';
import { SweepControls } from '../sweeps/SweepControls';
import { publishedSpreadSentence, SweepFigure, SweepTable, type Sweeping } from '../sweeps/SweepFigure';

const MOST_MEASURES = 4;

const isBilateral = ({ experiment }: SweepInput): boolean =>
  SWEEP_DEFINITIONS[experiment.sweep].market === 'bilateral';

function captionOf(input: SweepInput): string {
  const line = input.balancing.network.branches[input.balancing.watchedLine];
  return sentences(
    isBilateral(input) ? t('The bilateral market.') : clearingCaption(input.balancing),
    input.experiment.sweep === 'lineLimit' &&
      line &&
      t('The limit is that of line {line}.', { line: lineName(line) }),
    t(
      '{trials, plural, one {# trial} other {# trials}} of {rounds, plural, one {# round} other {# rounds}} at each value.',
      { trials: input.experiment.trials, rounds: input.rounds },
    ),
    isBilateral(input) && fixedCostCaption(input),
    learnerCaption(input),
  );
}

function measuresOf({ result: { lines, points }, sweep }: Sweeping): Measure[] {
  return lines.slice(0, MOST_MEASURES).map((line, at) => ({
    id: JSON.stringify([sweep, line]),
    label: t('{line}, mean of the sweep', { line: lineLabel(line) }),
    value: mean(points, ({ prices }) => prices[at]?.mean) ?? null,
    unit: inCurrency('$/MWh'),
  }));
}

function useSweepsView(): ViewParts {
  const state = store.use();
  const { seed, rounds, learner, bilateral, balancing, experiment } = state;
  const run = useStudy('experiment', { seed, rounds, trials: 1, learner, bilateral, balancing, experiment });
  const { latest, streamed } = run;
  const input = (streamed ?? latest)?.input ?? state;
  const sweeping = useMemo((): Sweeping => {
    const result = !streamed && latest ? latest.result : sweepResult(streamed?.partials ?? [], input);
    return { result, sweep: input.experiment.sweep, published: publishedFor(input) };
  }, [input, latest, streamed]);
  return {
    run,
    sentence: describeSweep(sweeping.result, sweeping.sweep),
    tone: sweeping.result.points.some(({ problem }) => problem) ? 'warning' : 'info',
    figure: (
      <SweepFigure
        sweeping={sweeping}
        caption={sentences(captionOf(input), publishedSpreadSentence(sweeping))}
      />
    ),
    measures: () => measuresOf(sweeping),
    controls: (
      <SweepControls
        published={sweeping.published !== null}
        spreadNote={publishedSpreadSentence(sweeping)}
        swept={sweeping.result.points.map(({ value }) => value)}
      />
    ),
    settings: learnerSettings(),
    details: [
      { id: 'means', title: t('Means over rounds and trials'), content: <SweepTable sweeping={sweeping} /> },
    ],
    equations: isBilateral(input) ? BILATERAL_EQUATIONS : BALANCING_EQUATIONS,
  };
}

export default { useParts: useSweepsView } satisfies View;
