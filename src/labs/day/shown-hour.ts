import { useEffect } from 'react';
import { create } from 'zustand';
import { store } from './store';
import type { Shown } from './use-scheduled-day';

const HOUR_MS = 450;
/** However many hours there are, they play in no longer than this. */
const LONGEST_MS = 25_000;

/** Play leaves the store alone until it ends, so that it is one step to undo. */
const usePlayedHour = create<number | null>(() => null);

export const useIsPlaying = (): boolean => usePlayedHour((hour) => hour !== null);

/** The hour that the diagram shows, from 1. */
export function useShownHour(shown: Shown | null): number {
  const [played, chosen] = [usePlayedHour(), store.use(({ hour }) => hour)];
  const notable = shown?.day.status === 'infeasible' ? shown.day.hour : shown?.day.dearest?.hour;
  return Math.min(played ?? chosen ?? notable ?? 1, shown?.market.hours ?? 1);
}

export function showHour(hour: number): void {
  usePlayedHour.setState(null, true);
  store.set({ hour });
}

export function play(from: number): void {
  usePlayedHour.setState(from, true);
}

export function pause(): void {
  const hour = usePlayedHour.getState();
  if (hour !== null) showHour(hour);
}

/** Moves Play on, round and round, for as long as its button is on screen. */
export function usePlayClock(hours: number): void {
  const playing = useIsPlaying();
  useEffect(() => {
    if (!playing) return;
    const next = (): void => usePlayedHour.setState((hour) => hour && (hour % hours) + 1, true);
    const timer = setInterval(next, Math.min(HOUR_MS, LONGEST_MS / hours));
    return () => clearInterval(timer);
  }, [playing, hours]);
  useEffect(() => () => usePlayedHour.setState(null, true), []);
}
