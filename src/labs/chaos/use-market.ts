import { useMemo, useRef } from 'react';
import type { CournotMarket } from '../../engine/dynamics/market';
import { isContainer, withValueAt } from '../../formats/dotted-path';
import { MARKET_KEYS } from '../../studies/chaos/inputs';
import type { InputOf } from '../../studies/registry';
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

/** The market, as the same object for as long as nothing changes but the `swept` parameters. */
export function useMarket(...swept: string[]): CournotMarket {
  const kept = useRef<CournotMarket | null>(null);
  return store.use((state) => {
    const market = marketIn(state, swept);
    return kept.current && isSameMarket(kept.current, market) ? kept.current : (kept.current = market);
  });
}

export function useOrbitInput(): InputOf<'attractor'> {
  const market = useMarket();
  const sweep = store.use((state) => state.sweep);
  return useMemo(() => ({ ...market, sweep }), [market, sweep]);
}
