import { useLayoutEffect, useMemo, useReducer, useRef } from 'react';
import type { CournotMarket } from '../../engine/dynamics/market';
import { isContainer, withValueAt } from '../../formats/dotted-path';
import { MARKET_KEYS } from '../../studies/chaos/inputs';
import type { InputOf } from '../../studies/registry';
import { framesAreLate } from '../../ui/frame-rate';
import { isPointerHeld } from '../../workspace/gesture';
import type { ChaosState } from './state';
import { store } from './store';

/** Any allowed value will do for a parameter that a picture sweeps. */
const standIn = (path: string): number => (path === 'maxOutput' ? 1e6 : path === 'minOutput' ? 0 : 1);

/** An edit shares whatever it did not touch, so this looks at only a few values, however large the grid. */
function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!isContainer(one) || !isContainer(other)) return false;
  const keys = Object.keys(one);
  return keys.length === Object.keys(other).length && keys.every((key) => isSame(one[key], other[key]));
}

function marketIn(state: ChaosState, swept: readonly string[]): CournotMarket {
  const market = Object.fromEntries(MARKET_KEYS.map((key) => [key, state[key]])) as unknown as CournotMarket;
  return swept.reduce((rest, path) => withValueAt(rest, path, standIn(path)), market);
}

export const isSameMarket = (one: CournotMarket, other: CournotMarket): boolean =>
  MARKET_KEYS.every((key) => isSame(one[key], other[key]));

/** In a drag, words and small figures are renewed this often. Nobody reads faster, and the frames go to the picture. */
const PACE_MS = { usual: 140, late: 700 };

/** If `paced`, a drag changes it only now and then, and once more on letting go. */
export function usePacedMarket(paced: boolean | (() => boolean), ...swept: string[]): CournotMarket {
  const kept = useRef<CournotMarket | null>(null);
  const wait = useRef<'on' | 'over' | null>(null);
  const [, wake] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    if (wait.current === 'over') wait.current = null;
  });

  function startWaiting(): void {
    const end = (): void => {
      clearTimeout(timer);
      window.removeEventListener('pointerup', end);
      wait.current = 'over';
      wake();
    };
    const timer = setTimeout(end, framesAreLate() ? PACE_MS.late : PACE_MS.usual);
    window.addEventListener('pointerup', end);
    wait.current = 'on';
  }

  return store.use((state) => {
    const holds =
      wait.current !== 'over' && isPointerHeld() && (typeof paced === 'function' ? paced() : paced);
    if (kept.current && holds && wait.current) return kept.current;
    const market = marketIn(state, swept);
    if (kept.current && isSameMarket(kept.current, market)) return kept.current;
    if (!kept.current || !holds) return (kept.current = market);
    startWaiting();
    return kept.current;
  });
}

/** The market, as the same object for as long as nothing changes but the `swept` parameters. */
export const useMarket = (...swept: string[]): CournotMarket => usePacedMarket(false, ...swept);

export function useOrbitInput(paced: boolean = false): InputOf<'attractor'> {
  const market = usePacedMarket(paced);
  const sweep = store.use((state) => state.sweep);
  return useMemo(() => ({ ...market, sweep }), [market, sweep]);
}
