import { greatest, range } from 'd3-array';
import { Sparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import { COLLAPSING_SPEED_TIMES_MARGIN } from '../../../engine/dynamics/market';
import { CHAOS_THRESHOLD } from '../../../engine/dynamics/period';
import type { Diagram } from '../../../studies/chaos/diagram';
import { MARKET_KEYS } from '../../../studies/chaos/inputs';
import { behaviourOf, type OrbitResult } from '../../../studies/chaos/orbit-result';
import { LIMITS } from '../../../studies/chaos/parameters';
import { Button } from '../../../ui/controls/Button';
import { notify } from '../../../ui/notices';
import { resultOf } from '../../../workers/run-study';
import { SECOND_FIRM_SPEED, topSpeed } from '../edits';
import { snap, stepAcross } from '../scales';
import { store } from '../store';
import type { OrbitProps } from '../use-orbit';

/** The column in the strongest chaos, judged with its neighbours so that it is clear of windows and of collapse. */
function mostChaotic({ exponents }: Diagram): number | undefined {
  const strength = (column: number): number =>
    Math.min(...exponents.subarray(Math.max(0, column - 1), column + 2));
  const chaotic = range(exponents.length).filter((column) => exponents[column] > 2 * CHAOS_THRESHOLD);
  return greatest(chaotic, (column) => strength(column) || -Infinity);
}

/** With more rivals a firm's margin is thinner, and it takes a higher speed to set it swinging. */
function highestWorthTrying({ nash, nashWelfare }: OrbitResult): number {
  const margin = nash && nashWelfare ? nashWelfare.profits[1] / nash.outputs[1] : NaN;
  return Math.min(LIMITS.speed[1], Number((COLLAPSING_SPEED_TIMES_MARGIN / margin).toPrecision(2)) || 0);
}

async function findChaos(): Promise<void> {
  const state = store.get();
  // The orbit on the screen may still be that of the market before the last edit.
  const orbit = await resultOf('orbit', { ...state, spectrumRounds: 1000 });
  const top = Math.max(topSpeed(state), highestWorthTrying(orbit));
  const step = stepAcross([0, top]);
  const columns = Math.floor(top / step) - 1;
  // Each column's middle is a stop of the slider.
  const sweep = { parameter: SECOND_FIRM_SPEED, from: step / 2, to: (columns + 0.5) * step };
  const detail = { columns, rows: 2, transient: 2000, samples: 1000, zooms: [], findDoublings: false };
  const column = mostChaotic(await resultOf('bifurcation', { ...state, ...detail, sweep }));
  if (MARKET_KEYS.some((key) => store.get()[key] !== state[key])) return;
  if (column === undefined)
    return notify('info', `No speed of firm 2 up to ${top} makes this market chaotic.`);
  store.update((draft) => {
    const speed = (draft.firms[1].speed = snap((column + 1) * step, step, [0, top]));
    if (draft.sweep.parameter !== SECOND_FIRM_SPEED) return;
    if (speed > draft.sweep.to) draft.sweep.to = top;
    if (speed < draft.sweep.from) draft.sweep.from = 0;
  });
}

/** For the views that have little to show until the market is chaotic. */
export function FindChaos({ orbit }: OrbitProps): ReactElement {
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
