import { useLayoutEffect, useReducer, useRef } from 'react';
import { flushSync } from 'react-dom';
import { framesAreLate, nextPaint } from '../../ui/frame-rate';
import { isPointerHeld } from '../../workspace/gesture';
import { useIsPinned } from '../shared/screen-store';
import { setParameter } from './edits';
import { store } from './store';
import { isSketched } from './use-sketch';

// Beside the diagram a drag goes past the store and React, straight to the few things that move with it.

/** The store, and with it the words and small figures, catch up this often. Nobody reads faster. */
const PACE_MS = { usual: 200, late: 1500 };
/** However late the frames are, it catches up with a pointer that has been still for this long. */
const STILL_MS = 140;

export interface Dragged {
  path: string;
  value: number;
}

interface Follower {
  follow(dragged: Dragged): void;
  render(): void;
}

const followers = new Set<Follower>();
let ahead: Dragged | null = null;
let press: { movedAt: number; storedAt: number } | null = null;

export const isDragAhead = (): boolean => ahead !== null;

/** Stores the dragged value now. */
export function catchUp(): void {
  if (press) press.storedAt = performance.now();
  if (!ahead) return;
  const { path, value } = ahead;
  ahead = null;
  flushSync(() => {
    setParameter(path, value);
    // Also if the value was refused, or is the stored one: the page must not keep what React never drew.
    for (const { render } of followers) render();
  });
}

function startPress(): NonNullable<typeof press> {
  const times = { movedAt: 0, storedAt: 0 };
  const released = new AbortController();
  const timer = setInterval(() => {
    const now = performance.now();
    const isDue = !framesAreLate() || now - times.storedAt > PACE_MS.late;
    if (isDue || now - times.movedAt > STILL_MS) void nextPaint().then(catchUp);
  }, PACE_MS.usual);
  function release(): void {
    released.abort();
    clearInterval(timer);
    catchUp();
    press = null;
  }
  for (const type of ['pointerup', 'pointercancel', 'blur'])
    window.addEventListener(type, release, { signal: released.signal });
  return times;
}

/** False if nothing here can follow the value by itself, and the caller has to store it. */
export function dragParameter(path: string, value: number): boolean {
  if (!isPointerHeld() || !isSketched(store.get())) return false;
  const isFirst = press === null;
  press ??= startPress();
  press.movedAt = performance.now();
  ahead = { path, value };
  for (const { follow } of followers) follow({ path, value });
  // A click on the track is no drag, and takes effect at once.
  if (isFirst) catchUp();
  return true;
}

/**
 * Calls `follow` with each dragged value, to write it into the page. Returns the value that the store has yet to take,
 * which a render must draw too, and a function that renders at once, for a change too large to write by hand.
 */
export function useDragged(follow: (dragged: Dragged) => void): [Dragged | null, () => void] {
  const isPinned = useIsPinned();
  const [, render] = useReducer((count: number) => count + 1, 0);
  const latest = useRef(follow);
  useLayoutEffect(() => {
    latest.current = follow;
  });
  useLayoutEffect(() => {
    if (isPinned) return;
    const follower = { follow: (dragged: Dragged) => latest.current(dragged), render };
    followers.add(follower);
    return () => void followers.delete(follower);
  }, [isPinned]);
  return [isPinned ? null : ahead, () => flushSync(render)];
}
