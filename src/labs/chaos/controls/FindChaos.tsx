import { Sparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SweepAxis } from '../../../engine/dynamics/axes';
import { collapsingSpeed, mostChaotic } from '../../../engine/dynamics/find-chaos';
import { formatExact } from '../../../formats/numbers';
import { MARKET_KEYS } from '../../../studies/chaos/inputs';
import { labelOf } from '../../../studies/chaos/names';
import { parameterAt } from '../../../studies/chaos/parameters';
import { explainError } from '../../../text/explain';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { notify } from '../../../ui/notices';
import { resultOf } from '../../../workers/run-study';
import { assign, leadsWithSpeed, SECOND_FIRM_SPEED, topSpeed } from '../edits';
import { snap, stepAcross } from '../scales';
import type { ChaosState } from '../state';
import { store } from '../store';
import type { OrbitProps } from '../use-orbit';

async function rangeToSearch(state: ChaosState): Promise<SweepAxis> {
  if (!leadsWithSpeed(state)) return state.sweep;
  // The orbit on the screen may still be that of the market before the last edit.
  const { nash, nashWelfare } = await resultOf('orbit', { ...state, spectrumRounds: 1000 });
  return {
    parameter: SECOND_FIRM_SPEED,
    from: 0,
    to: Math.max(topSpeed(state), collapsingSpeed(nash, nashWelfare, 1)),
  };
}

async function findChaos(): Promise<void> {
  const state = store.get();
  const { parameter, from, to } = await rangeToSearch(state);
  const step = stepAcross([from, to]);
  const first = snap(from, step, [from, to]);
  const columns = Math.floor((to - first) / step) - 1;
  // Each column's middle is a stop of the slider.
  const sweep = { parameter, from: first + step / 2, to: first + (columns + 0.5) * step };
  const detail = { columns, rows: 2, transient: 2000, samples: 1000, zooms: [], findDoublings: false };
  const column = mostChaotic(await resultOf('bifurcation', { ...state, ...detail, sweep }));
  if (MARKET_KEYS.some((key) => store.get()[key] !== state[key])) return;
  if (column === undefined)
    return notify(
      'info',
      leadsWithSpeed(state)
        ? t('No speed of firm 2 up to {top} makes this market chaotic.', { top: formatExact(to) })
        : t('No chaos was found for {name} from {from} to {to}.', {
            name: parameterAt(state, parameter).symbol || labelOf(state, parameterAt(state, parameter)),
            from: formatExact(from),
            to: formatExact(to),
          }),
    );
  store.update((draft) => {
    const value = snap(first + (column + 1) * step, step, [from, to]);
    assign(draft, parameter, value);
    if (draft.sweep.parameter !== parameter) return;
    if (value > draft.sweep.to) draft.sweep.to = to;
    if (value < draft.sweep.from) draft.sweep.from = from;
  });
}

/** For the views that have little to show until the market is chaotic. */
export function FindChaos({ orbit }: OrbitProps): ReactElement {
  const isSpeed = store.use(leadsWithSpeed);
  const isChaotic = orbit?.result.behaviour === 'chaotic';
  return (
    <Button
      icon={Sparkles}
      variant={isChaotic ? 'plain' : 'primary'}
      control="find-chaos"
      onClick={() => findChaos().catch((error) => notify('problem', explainError(error)))}
    >
      {isSpeed ? t('Find a chaotic speed') : t('Find chaos')}
    </Button>
  );
}
