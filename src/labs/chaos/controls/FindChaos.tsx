import { greatest, range } from 'd3-array';
import { Sparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import { CHAOS_THRESHOLD } from '../../../engine/dynamics/period';
import type { Diagram } from '../../../studies/chaos/diagram';
import { behaviourOf } from '../../../studies/chaos/orbit-result';
import { Button } from '../../../ui/controls/Button';
import { notify } from '../../../ui/notices';
import { SECOND_FIRM_SPEED, setParameter, topSpeed } from '../edits';
import { resultOf } from '../result-of';
import { snap, stepAcross } from '../scales';
import { store } from '../store';
import type { ViewProps } from '../view';

/** The column in the strongest chaos, judged with its neighbours so that it is clear of windows and of collapse. */
function mostChaotic({ exponents }: Diagram): number | undefined {
  const strength = (column: number): number =>
    Math.min(...exponents.subarray(Math.max(0, column - 1), column + 2));
  const chaotic = range(exponents.length).filter((column) => exponents[column] > 2 * CHAOS_THRESHOLD);
  return greatest(chaotic, (column) => strength(column) || -Infinity);
}

async function findChaos(): Promise<void> {
  const state = store.get();
  const track = [0, topSpeed(state)] as const;
  const step = stepAcross(track);
  // Each column's middle is a stop of the slider.
  const sweep = { parameter: SECOND_FIRM_SPEED, from: track[0] + step / 2, to: track[1] + step / 2 };
  const detail = {
    columns: Math.round((track[1] - track[0]) / step),
    rows: 2,
    transient: 2000,
    samples: 1000,
  };
  const column = mostChaotic(
    await resultOf('bifurcation', { ...state, ...detail, sweep, zooms: [], findDoublings: false }),
  );
  if (store.get() !== state) return;
  if (column === undefined) notify('info', `No speed of firm 2 up to ${track[1]} makes this market chaotic.`);
  else setParameter(SECOND_FIRM_SPEED, snap(track[0] + (column + 1) * step, step, track));
}

/** For the views that have little to show until the market is chaotic. */
export function FindChaos({ orbit }: ViewProps): ReactElement {
  const isChaotic = orbit !== null && behaviourOf(orbit.result) === 'chaos';
  return (
    <Button
      icon={Sparkles}
      variant={isChaotic ? 'plain' : 'primary'}
      control="find-chaos"
      onClick={() => findChaos().catch((error: Error) => notify('problem', error.message))}
    >
      Find a chaotic speed
    </Button>
  );
}
