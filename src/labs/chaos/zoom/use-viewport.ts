import { useEffect, useRef, useState } from 'react';
import { useRunningMark } from '../../shared/running-mark';
import { isTooNarrow, isWhole, keptIn, spanOf, type Frame, type Whole } from './frames';
import { zoomTo, type ZoomField } from './zooms';

/** A gesture that pauses this long gets its new picture. */
const PAUSE_MS = 120;
/** One that goes on within this time is still the same step for "Go back". */
const SAME_GESTURE_MS = 700;

export interface Viewport {
  frame: Frame;
  field: ZoomField;
  isZoomed: boolean;
  /** Moves the old picture at once, and asks for a new one at the next pause. False if it can go no farther. */
  move(change: (frame: Frame) => Frame): boolean;
}

/** `stored` is the frame that the state asks for. */
export function useViewport(field: ZoomField, stored: Frame, whole: Whole, isZoomed: boolean): Viewport {
  const [live, setLive] = useState<Frame | null>(null);
  // Several events can come between two renders.
  const gesture = useRef({ frame: null as Frame | null, timer: 0, storedAt: -Infinity, goesOn: false });
  useEffect(() => () => clearTimeout(gesture.current.timer), []);
  useRunningMark(live !== null);

  function move(change: (frame: Frame) => Frame): boolean {
    const { current } = gesture;
    const before = current.frame ?? stored;
    const frame = keptIn(change(before), whole);
    const isStill = (['x', 'y'] as const).every((axis) =>
      frame[axis].every((end, at) => Math.abs(end - before[axis][at]) <= 1e-9 * spanOf(before[axis])),
    );
    // At the end of its travel a gesture is still ours, or the page would start to scroll under it.
    if (isStill || isTooNarrow(frame)) return current.frame !== null || isZoomed;
    if (!current.frame) current.goesOn = performance.now() - current.storedAt < SAME_GESTURE_MS;
    setLive((current.frame = frame));
    clearTimeout(current.timer);
    current.timer = window.setTimeout(() => {
      zoomTo(field, isWhole(frame, whole) ? null : frame, current.goesOn);
      current.storedAt = performance.now();
      setLive((current.frame = null));
    }, PAUSE_MS);
    return true;
  }
  return { frame: live ?? stored, field, isZoomed, move };
}
