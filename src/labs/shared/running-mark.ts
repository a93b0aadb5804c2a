import { useLayoutEffect } from 'react';

const REST_MS = 500;

let runningCount = 0;
let resting: ReturnType<typeof setTimeout> | undefined;
let onRest: () => void;

/** The page has shown its first results, and background work will no longer hold them up. */
export const firstRest = new Promise<void>((resolve) => (onRest = resolve));

function count(change: number): void {
  document.documentElement.toggleAttribute('data-running', (runningCount += change) > 0);
  clearTimeout(resting);
  if (runningCount === 0) resting = setTimeout(onRest, REST_MS);
}

/** Marks the page while a study runs or a view loads, for scripts that wait until it is at rest. */
export function useRunningMark(running: boolean): void {
  useLayoutEffect(() => {
    if (!running) return;
    count(1);
    return () => count(-1);
  }, [running]);
}
