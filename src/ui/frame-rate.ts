/** Frames count as late from the first mean time, until they are back under the second. */
const [LATE_MS, PROMPT_MS] = [21, 16.9];
/** The weight of the newest frame, and the most that one stall may count for. */
const [SMOOTHING, STALL_MS] = [0.15, 50];

let frameMs = 1000 / 60;
let isLate = false;

/** Whether frames came late while they were last watched. Work that a drag can do without should then be left. */
export const framesAreLate = (): boolean => isLate;

/** Calls `onFrame` at the start of each frame, and keeps their time, until the signal aborts. */
export function watchFrames(signal: AbortSignal, onFrame: () => void): void {
  let last: number | undefined;
  requestAnimationFrame(function next(now) {
    if (signal.aborted) return;
    if (last !== undefined) frameMs += SMOOTHING * (Math.min(now - last, STALL_MS) - frameMs);
    isLate = frameMs > (isLate ? PROMPT_MS : LATE_MS);
    last = now;
    onFrame();
    requestAnimationFrame(next);
  });
}

/** A hidden tab draws no frames, so the wait is bounded. */
export function nextPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, STALL_MS);
  });
}

const isAwaitingWorkers = (): boolean => document.documentElement.hasAttribute('data-running');

function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/**
 * Passes a value on at once, unless workers are awaited and the page has not caught up since the last: then the newest
 * goes as soon as it has. A browser puts input and frames first, so a drag that fills them would never hear from a worker.
 */
export function withBackPressure<Value>(pass: (value: Value) => void): {
  offer(value: Value): void;
  flush(): void;
} {
  let waiting: [Value] | null = null;
  let isBusy = false;
  function flush(): void {
    const due = waiting;
    waiting = null;
    if (due) pass(due[0]);
  }
  async function drain(): Promise<void> {
    isBusy = true;
    while (waiting) {
      flush();
      // The second turn comes after whatever arrived during the frame.
      await nextTask();
      await nextTask();
    }
    isBusy = false;
  }
  function offer(value: Value): void {
    waiting = [value];
    if (!isBusy) void drain();
    else if (!isAwaitingWorkers()) flush();
  }
  return { offer, flush };
}
