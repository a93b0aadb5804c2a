import { useEffect, useState } from 'react';
import { prefersReducedMotion } from '../../ui/theme/appearance';
import { useIsPinned } from '../shared/screen-store';
import { store } from './store';

const WHOLE_RUN_MS = 3000;
/** Results this close together come from a drag, which shows each whole. */
const DRAG_GAP_MS = 700;

export interface Playback {
  /** From 1. */
  round: number;
  length: number;
  playing: boolean;
  toggle(): void;
  seek(round: number): void;
}

interface Reel {
  rounds: readonly unknown[] | undefined;
  arrivedAt: number;
  /** While playing: the round that it started from, and the one that it has reached. */
  start: { round: number } | null;
  reached: number;
}

/**
 * Plays each new run round by round, unless `streams` is false, the scrubber is parked, or motion is unwelcome.
 * A pinned run never plays: it shows the round where the scrubber is parked, or else its last.
 */
export function usePlayback(rounds: readonly unknown[] | undefined, streams: boolean): Playback {
  const parked = store.use(({ shownRound }) => shownRound);
  const isPinned = useIsPinned();
  const length = rounds?.length ?? 1;
  const [reel, setReel] = useState<Reel>({
    rounds: undefined,
    arrivedAt: -Infinity,
    start: null,
    reached: 1,
  });
  if (reel.rounds !== rounds) {
    const arrivedAt = performance.now();
    const plays =
      streams &&
      !isPinned &&
      parked === null &&
      arrivedAt - reel.arrivedAt > DRAG_GAP_MS &&
      !prefersReducedMotion();
    setReel({ rounds, arrivedAt, start: plays ? { round: 1 } : null, reached: 1 });
  }

  const start = parked === null ? reel.start : null;
  useEffect(() => {
    if (!start) return;
    const began = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const reached = start.round + Math.floor((length * (performance.now() - began)) / WHOLE_RUN_MS);
      setReel((old) =>
        old.reached === reached ? old : { ...old, reached, start: reached < length ? old.start : null },
      );
      if (reached < length) frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [start, length]);

  const round = Math.min(length, start ? reel.reached : (parked ?? length));
  function seek(to: number): void {
    setReel((old) => ({ ...old, start: null }));
    store.set({ shownRound: to < length ? to : null });
  }
  function play(): void {
    const from = round < length ? round : 1;
    store.set({ shownRound: null });
    setReel((old) => ({ ...old, start: { round: from }, reached: from }));
  }
  return { round, length, playing: start !== null, seek, toggle: start ? () => seek(round) : play };
}
