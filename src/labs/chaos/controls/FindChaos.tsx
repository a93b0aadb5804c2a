import { Sparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import { collapsingSpeed, mostChaotic } from '../../../engine/dynamics/find-chaos';
import { formatExact } from '../../../formats/numbers';
import { MARKET_KEYS } from '../../../studies/chaos/inputs';
import { explainError } from '../../../text/explain';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { notify } from '../../../ui/notices';
import { resultOf } from '../../../workers/run-study';
import { SECOND_FIRM_SPEED, topSpeed } from '../edits';
import { snap, stepAcross } from '../scales';
import { store } from '../store';
import type { OrbitProps } from '../use-orbit';

async function findChaos(): Promise<void> {
  const state = store.get();
  // The orbit on the screen may still be that of the market before the last edit.
  const { nash, nashWelfare } = await resultOf('orbit', { ...state, spectrumRounds: 1000 });
  const top = Math.max(topSpeed(state), collapsingSpeed(nash, nashWelfare, 1));
  const step = stepAcross([0, top]);
  const columns = Math.floor(top / step) - 1;
  // Each column's middle is a stop of the slider.
  const sweep = { parameter: SECOND_FIRM_SPEED, from: step / 2, to: (columns + 0.5) * step };
  const detail = { columns, rows: 2, transient: 2000, samples: 1000, zooms: [], findDoublings: false };
  const column = mostChaotic(await resultOf('bifurcation', { ...state, ...detail, sweep }));
  if (MARKET_KEYS.some((key) => store.get()[key] !== state[key])) return;
  if (column === undefined)
    return notify(
      'info',
      t('No speed of firm 2 up to {top} makes this market chaotic.', { top: formatExact(top) }),
    );
  store.update((draft) => {
    const speed = (draft.firms[1].speed = snap((column + 1) * step, step, [0, top]));
    if (draft.sweep.parameter !== SECOND_FIRM_SPEED) return;
    if (speed > draft.sweep.to) draft.sweep.to = top;
    if (speed < draft.sweep.from) draft.sweep.from = 0;
  });
}

/** For the views that have little to show until the market is chaotic. */
export function FindChaos({ orbit }: OrbitProps): ReactElement {
  const isChaotic = orbit?.result.behaviour === 'chaotic';
  return (
    <Button
      icon={Sparkles}
      variant={isChaotic ? 'plain' : 'primary'}
      control="find-chaos"
      onClick={() => findChaos().catch((error) => notify('problem', explainError(error)))}
    >
      {t('Find a chaotic speed')}
    </Button>
  );
}
