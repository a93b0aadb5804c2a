import { useEffect } from 'react';
import { create } from 'zustand';
import type { CournotMarket } from '../../engine/dynamics/market';
import type { Portrait } from '../../engine/dynamics/portrait';
import type { ChaosState } from './state';

type Sketcher = (market: CournotMarket) => Portrait;

/** Null until its code has come. */
export const useSketcher = create<Sketcher | null>(() => null);

/** Fetches the code once someone is at the controls, so that the first picture does not wait for it. */
export function useSketcherLoading(): void {
  useEffect(() => {
    const heard = new AbortController();
    function load(): void {
      heard.abort();
      // Without it the workers draw the portrait, a frame later.
      import('../../engine/dynamics/portrait').then(
        ({ quickPortrait }) => useSketcher.setState(() => quickPortrait, true),
        () => null,
      );
    }
    for (const type of ['pointermove', 'pointerdown', 'keydown'])
      window.addEventListener(type, load, { signal: heard.signal });
    return () => heard.abort();
  }, []);
}

/** A network needs its solver, and a start from the last column needs the whole sweep. */
export const canSketch = ({ network, startRule }: CournotMarket): boolean =>
  !network && startRule !== 'continue';

/** Whether the portrait on show can be worked out between a pointer's move and its frame. */
export const isSketched = (state: ChaosState): boolean =>
  state.view === 'diagram' && canSketch(state) && useSketcher.getState() !== null;
