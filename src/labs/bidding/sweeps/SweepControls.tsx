import { RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  hasFittedValues,
  SWEEP_DEFINITIONS,
  SWEEPS,
  sweepValues,
  type SweptQuantity,
} from '../../../engine/bidding/sweeps';
import { formatExact } from '../../../formats/numbers';
import { MAX_TRIALS } from '../../../studies/bidding/inputs';
import { SWEEP_NAMES } from '../../../studies/bidding/names';
import { explainError } from '../../../text/explain';
import { lineName } from '../../../text/grid-words';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Select } from '../../../ui/controls/Select';
import { Slider } from '../../../ui/controls/Slider';
import { TextInput } from '../../../ui/controls/TextInput';
import { Hint } from '../../../ui/layout/Hint';
import { notify } from '../../../ui/notices';
import { useOnMyGrid } from '../../shared/screen-store';
import { ClearingChoice } from '../balancing/ClearingChoice';
import type { BiddingState } from '../state';
import { store } from '../store';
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

interface Props {
  published: boolean;
  spreadNote: string | null;
  /** The values of the sweep on show. */
  swept: number[];
}

/** On my grid only the balancing market is offered, as the other uses no grid. */
export function SweepControls({ published, spreadNote, swept }: Props): ReactElement {
  const onMyGrid = useOnMyGrid(store);
  const state = store.use();
  const { sweep, values, trials } = state.experiment;
  const { market } = SWEEP_DEFINITIONS[sweep];
  const line = state.balancing.network.branches[state.balancing.watchedLine];
  const isOffered = (one: SweptQuantity): boolean =>
    one === sweep ||
    ((!onMyGrid || SWEEP_DEFINITIONS[one].market === 'balancing') &&
      (one !== 'lineLimit' || line !== undefined));
  return (
    <>
      <Select
        control="sweep"
        label={t('Vary')}
        value={sweep}
        options={SWEEPS.filter(isOffered).map((value) => ({ value, label: SWEEP_NAMES[value].label }))}
        onChange={(chosen) => change({ sweep: chosen, values: null })}
      />
      <div className="sweep-values" data-control="values">
        <span>
          {t('Values')} <span className="unit">{SWEEP_NAMES[sweep].unit}</span>
        </span>
        <TextInput
          label={t('Values')}
          maxLength={400}
          value={(hasFittedValues(state) ? swept : sweepValues(state)).map(formatExact).join(' ')}
          onChange={typeValues}
        />
        <Button
          control="usual-values"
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
      <Hint>
        {sentences(
          sweep === 'lineLimit' && line && t('The limit is that of line {line}.', { line: lineName(line) }),
          market === 'bilateral'
            ? t('Everything else is as on the Bilateral contracts tab.')
            : t('Everything else is as on the Balancing tab.'),
          published
            ? t('Dashed lines and rings are the published values for this example.')
            : !onMyGrid && t('There are no published values for these settings.'),
          spreadNote,
        )}
      </Hint>
    </>
  );
}
