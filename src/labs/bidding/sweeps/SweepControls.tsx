import { RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { SWEEP_DEFINITIONS, SWEEPS, sweepValues } from '../../../engine/bidding/sweeps';
import { formatExact } from '../../../formats/numbers';
import { MAX_TRIALS } from '../../../studies/bidding/inputs';
import { SWEEP_NAMES } from '../../../studies/bidding/names';
import { explainError } from '../../../text/explain';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Select } from '../../../ui/controls/Select';
import { Slider } from '../../../ui/controls/Slider';
import { TextInput } from '../../../ui/controls/TextInput';
import { notify } from '../../../ui/notices';
import { ClearingChoice } from '../balancing/ClearingChoice';
import { store, type BiddingState } from '../store';
import { readSweepValues } from './typed-values';

const change = (fields: Partial<BiddingState['experiment']>): void =>
  store.update((draft) => Object.assign(draft.experiment, fields));

function typeValues(text: string): void {
  try {
    change({ values: readSweepValues(text) });
  } catch (error) {
    notify('problem', explainError(error));
  }
}

export function SweepControls({ published }: { published: boolean }): ReactElement {
  const state = store.use();
  const { sweep, values, trials } = state.experiment;
  const { market } = SWEEP_DEFINITIONS[sweep];
  return (
    <>
      <Select
        control="sweep"
        label={t('Vary')}
        value={sweep}
        options={SWEEPS.map((value) => ({ value, label: SWEEP_NAMES[value].label }))}
        onChange={(chosen) => change({ sweep: chosen, values: null })}
      />
      <div className="sweep-values">
        <span>
          {t('Values')} <span className="unit">{SWEEP_NAMES[sweep].unit}</span>
        </span>
        <TextInput
          label={t('Values')}
          maxLength={400}
          value={sweepValues(state).map(formatExact).join(' ')}
          onChange={typeValues}
        />
        <Button
          icon={RotateCcw}
          variant="quiet"
          label={t('Use the usual values')}
          disabled={!values}
          onClick={() => change({ values: null })}
        />
      </div>
      <Slider
        main
        integer
        control="trials"
        label={t('Trials')}
        unit={t('at each value')}
        min={1}
        max={100}
        step={1}
        limits={[1, MAX_TRIALS]}
        value={trials}
        onChange={(count) => change({ trials: count })}
      />
      {market === 'balancing' && <ClearingChoice />}
      <p className="hint">
        {sentences(
          market === 'bilateral'
            ? t('Everything else is as on the Bilateral contracts tab.')
            : t('Everything else is as on the Balancing tab.'),
          published
            ? t('Dashed lines and rings are the published values for this example.')
            : t('There are no published values for these settings.'),
        )}
      </p>
    </>
  );
}
