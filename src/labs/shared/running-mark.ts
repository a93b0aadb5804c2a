import { useLayoutEffect } from 'react';

let runningCount = 0;

function count(change: number): void {
  document.documentElement.toggleAttribute('data-running', (runningCount += change) > 0);
}

/** Marks the page while a study runs or a view loads, for scripts that wait until it is at rest. */
export function useRunningMark(running: boolean): void {
  useLayoutEffect(() => {
    if (!running) return;
    count(1);
    return () => count(-1);
  }, [running]);
}
