import { useMemo } from 'react';
import type { CournotMarket } from '../../engine/dynamics/market';
import { withValueAt } from '../../formats/dotted-path';
import { MARKET_KEYS } from '../../studies/chaos/inputs';
import type { InputOf } from '../../studies/registry';
import type { ChaosState } from './state';
import { store } from './store';

/** Any allowed value will do for a parameter that a picture sweeps. */
const STAND_IN = 1;

function marketText(state: ChaosState, swept: readonly string[]): string {
  const market = Object.fromEntries(MARKET_KEYS.map((key) => [key, state[key]]));
  const standIn = (path: string): number =>
    path === 'maxOutput' ? 1e6 : path === 'minOutput' ? 0 : STAND_IN;
  return JSON.stringify(swept.reduce((rest, path) => withValueAt(rest, path, standIn(path)), market));
}

/** The market, as the same object for as long as nothing changes but the `swept` parameters. */
export function useMarket(...swept: string[]): CournotMarket {
  const text = store.use((state) => marketText(state, swept));
  return useMemo(() => JSON.parse(text) as CournotMarket, [text]);
}

export function useOrbitInput(): InputOf<'attractor'> {
  const market = useMarket();
  const sweep = store.use((state) => state.sweep);
  return useMemo(() => ({ ...market, sweep }), [market, sweep]);
}
