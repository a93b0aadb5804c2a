import { RotateCcw } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { readNumber } from '../../../formats/numbers';
import { sweepResult } from '../../../studies/bidding/experiment-points';
import { MAX_SWEEP_POINTS, MAX_TRIALS, SWEEPS, type ExperimentInput } from '../../../studies/bidding/inputs';
import { describeExperiment } from '../../../studies/bidding/sentences';
import { SWEEP_DEFINITIONS, sweepValues } from '../../../studies/bidding/sweeps';
import { Button } from '../../../ui/controls/Button';
import { Select } from '../../../ui/controls/Select';
import { Slider } from '../../../ui/controls/Slider';
import { TextInput } from '../../../ui/controls/TextInput';
import { Equations } from '../../../ui/layout/Equations';
import { LabLayout } from '../../../ui/layout/LabLayout';
import { notify } from '../../../ui/notices';
import { StudyVerdict } from '../../shared/StudyVerdict';
import { useStudy } from '../../shared/use-study';
import { ClearingChoice } from '../balancing/ClearingChoice';
import { BALANCING_EQUATIONS, BILATERAL_EQUATIONS } from '../equations';
import { learnerCaption, LearnerSettings } from '../LearnerSettings';
import { store } from '../store';
import { BiddingTabs } from '../BiddingTabs';
import { publishedFor } from './published';
import { SweepFigure, SweepTable, type Sweeping } from './SweepFigure';

const change = (fields: Partial<ExperimentInput['experiment']>): void =>
  store.update((draft) => Object.assign(draft.experiment, fields));

/** "50 70 90", "50, 70, 90" and "50,70,90" are lists; in "0,5 1,5" the commas are decimal marks. */
function typeValues(text: string): void {
  const words = text
    .trim()
    .split(/[\s;]/.test(text.trim()) ? /,?[\s;]+/ : ',')
    .filter(Boolean);
  const bad = words.find((word) => !((readNumber(word) ?? -1) >= 0));
  if (bad) notify('problem', `"${bad}" is not a number of 0 or more. Put spaces between the values.`);
  else if (words.length > MAX_SWEEP_POINTS)
    notify('problem', `A sweep takes at most ${MAX_SWEEP_POINTS} values.`);
  else change({ values: words.length > 0 ? words.map((word) => readNumber(word) ?? 0) : null });
}

function SweepControls({ published }: { published: boolean }): ReactElement {
  const state = store.use();
  const { sweep, values, trials } = state.experiment;
  const { market, unit } = SWEEP_DEFINITIONS[sweep];
  return (
    <>
      <Select
        control="sweep"
        label="Vary"
        value={sweep}
        options={SWEEPS.map((value) => ({ value, label: SWEEP_DEFINITIONS[value].label }))}
        onChange={(chosen) => change({ sweep: chosen, values: null })}
      />
      <div className="sweep-values">
        <span>
          Values <span className="unit">{unit}</span>
        </span>
        <TextInput
          label="Values"
          maxLength={400}
          value={sweepValues(state).join(' ')}
          onChange={typeValues}
        />
        <Button
          icon={RotateCcw}
          variant="quiet"
          label="Use the usual values"
          disabled={!values}
          onClick={() => change({ values: null })}
        />
      </div>
      <Slider
        main
        integer
        control="trials"
        label="Trials"
        unit="at each value"
        min={1}
        max={100}
        step={1}
        limits={[1, MAX_TRIALS]}
        value={trials}
        onChange={(count) => change({ trials: count })}
      />
      {market === 'balancing' && <ClearingChoice />}
      <p className="hint">
        Everything else is as on the {market === 'bilateral' ? 'Bilateral contracts' : 'Balancing'} tab.{' '}
        {published
          ? 'Dashed lines and rings are the published values for this example.'
          : 'There are no published values for these settings.'}
      </p>
    </>
  );
}

export default function ExperimentsView(): ReactElement {
  const state = store.use();
  const { seed, rounds, learner, bilateral, balancing, experiment } = state;
  const run = useStudy('experiment', { seed, rounds, trials: 1, learner, bilateral, balancing, experiment });
  const { latest, streamed } = run;
  const input = (streamed ?? latest)?.input;
  const sweeping = useMemo((): Sweeping => {
    const from = input ?? store.get();
    const result = !streamed && latest ? latest.result : sweepResult(streamed?.partials ?? [], from);
    return { result, sweep: from.experiment.sweep, published: publishedFor(from) };
  }, [input, latest, streamed]);
  const shown = input ?? state;
  const isBilateral = SWEEP_DEFINITIONS[sweeping.sweep].market === 'bilateral';
  const market = isBilateral
    ? 'Bilateral market'
    : `Balancing on ${shown.balancing.network.name} (${shown.balancing.clearing})`;
  const caption = `${market}, ${shown.experiment.trials} trials of ${shown.rounds} rounds at each value. ${learnerCaption(shown)}`;

  return (
    <LabLayout
      tabs={<BiddingTabs />}
      verdict={
        <StudyVerdict
          run={run}
          tone={sweeping.result.points.some(({ problem }) => problem) ? 'warning' : 'info'}
        >
          {describeExperiment(sweeping.result, sweeping.sweep)}
        </StudyVerdict>
      }
      controls={<SweepControls published={sweeping.published !== null} />}
      more={<LearnerSettings />}
      details={
        <>
          <SweepTable sweeping={sweeping} />
          <Equations equations={isBilateral ? BILATERAL_EQUATIONS : BALANCING_EQUATIONS} />
        </>
      }
    >
      <SweepFigure sweeping={sweeping} caption={caption} />
    </LabLayout>
  );
}
