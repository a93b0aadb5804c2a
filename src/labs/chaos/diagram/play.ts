import { useEffect } from 'react';
import { create } from 'zustand';
import { valueAt } from '../../../formats/dotted-path';
import { setParameter } from '../edits';
import { snap, stepAcross } from '../scales';
import { store } from '../store';

const SWEEP_MS = 14_000;
/** With reduced motion the cursor jumps this often, in place of gliding. */
const JUMP_MS = 700;

/** `leftAt` is where Play last put the cursor. */
export const usePlay = create<{ playing: boolean; leftAt: number | null }>(() => ({
  playing: false,
  leftAt: null,
}));

const stop = (): void => usePlay.setState({ playing: false });

/** Sweeps a parameter while Play is on. It goes on from a pause, and gives way to anything else that moves it. */
export function useSweeping(path: string, from: number, to: number): void {
  const playing = usePlay((play) => play.playing);
  useEffect(() => stop, [path, from, to]);
  useEffect(() => {
    if (!playing) return;
    const undisturbed = (): boolean => valueAt(store.get(), path) === usePlay.getState().leftAt;
    const moveTo = (fraction: number): void => {
      const leftAt = snap(from + fraction * (to - from), stepAcross([from, to]) / 10, [from, to]);
      usePlay.setState({ leftAt, playing: fraction < 1 });
      setParameter(path, leftAt);
    };
    const paused = undisturbed() ? ((usePlay.getState().leftAt ?? from) - from) / (to - from) : 0;
    const first = paused > 0 && paused < 0.99 ? paused : 0;
    const tick = matchMedia('(prefers-reduced-motion: reduce)').matches ? JUMP_MS : 1;
    const startedAt = performance.now();
    moveTo(first);
    let frame = requestAnimationFrame(function onFrame() {
      if (!undisturbed()) return stop();
      frame = requestAnimationFrame(onFrame);
      const elapsed = tick * Math.floor((performance.now() - startedAt) / tick);
      moveTo(Math.min(1, first + elapsed / SWEEP_MS));
    });
    return () => cancelAnimationFrame(frame);
  }, [playing, path, from, to]);
}
