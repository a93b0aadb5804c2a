const LONGEST_FRAME_MS = 21;
/** The weight of the newest frame, and the most that one stall may count for. */
const [SMOOTHING, STALL_MS] = [0.15, 50];

let frameMs = 0;

/** Whether frames came late while they were last watched. Work that a drag can do without should then be left. */
export const framesAreLate = (): boolean => frameMs > LONGEST_FRAME_MS;

/** Calls `onFrame` at the start of each frame, and keeps their time, until the signal aborts. */
export function watchFrames(signal: AbortSignal, onFrame: () => void): void {
  let last: number | undefined;
  requestAnimationFrame(function next(now) {
    if (signal.aborted) return;
    if (last !== undefined) frameMs += SMOOTHING * (Math.min(now - last, STALL_MS) - frameMs);
    last = now;
    onFrame();
    requestAnimationFrame(next);
  });
}
