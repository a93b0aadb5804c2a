import { useEffect, type ReactElement } from 'react';
import type { LessonStep } from '../../formats/lesson';
import { controlSelector } from '../screen/named-controls';

/** Opens a fold once, as soon as its view is there. */
function useOpenFold(fold: string | undefined, step: unknown): void {
  useEffect(() => {
    if (fold === undefined) return;
    const observer = new MutationObserver(open);
    function open(): void {
      const folds = [...document.querySelectorAll<HTMLDetailsElement>('.lab [data-fold]')];
      const found = folds.find(({ dataset }) => dataset.fold === fold);
      if (!found) return;
      found.open = true;
      observer.disconnect();
    }
    observer.observe(document.body, { childList: true, subtree: true });
    open();
    return () => observer.disconnect();
  }, [fold, step]);
}

/** Outlines the control that a step points at. */
export function Pointer({
  step: { control, fold },
  at,
}: {
  step: LessonStep;
  at: number;
}): ReactElement | null {
  useOpenFold(fold, at);
  if (!control) return null;
  return (
    <style>{String.raw`${controlSelector(control)} { outline: var(--pointed-at); outline-offset: 4px; border-radius: var(--radius-small); }`}</style>
  );
}
