import { useEffect, type ReactElement } from 'react';
import type { LessonStep } from '../../formats/lesson';
import { controlSelector } from '../screen/named-controls';

const OUTLINE_ROOM = 16;

/** Only the side column scrolls, so that the question stays in view. */
function scrollSideTo(control: Element): void {
  const side = control.closest('.lab-side');
  if (!side) return;
  const below =
    control.getBoundingClientRect().bottom - Math.min(innerHeight, side.getBoundingClientRect().bottom);
  if (below > 0) side.scrollTop += below + OUTLINE_ROOM;
}

/** Opens the control's fold and brings it into view, once, as soon as they are there. */
function useRevealed(control: string | undefined, fold: string | undefined, step: unknown): void {
  useEffect(() => {
    if (control === undefined && fold === undefined) return;
    const observer = new MutationObserver(reveal);
    let isOpened = fold === undefined;
    function reveal(): void {
      const folds = [...document.querySelectorAll<HTMLDetailsElement>('.lab [data-fold]')];
      const found = !isOpened && folds.find(({ dataset }) => dataset.fold === fold);
      if (found) found.open = isOpened = true;
      const pointed = control && document.querySelector(`.lab ${controlSelector(control)}`);
      if (pointed) scrollSideTo(pointed);
      if (isOpened && (pointed || !control)) observer.disconnect();
    }
    observer.observe(document.body, { childList: true, subtree: true });
    reveal();
    return () => observer.disconnect();
  }, [control, fold, step]);
}

/** Outlines the control that a step points at. */
export function Pointer({
  step: { control, fold },
  at,
}: {
  step: LessonStep;
  at: number;
}): ReactElement | null {
  useRevealed(control, fold, at);
  if (!control) return null;
  return (
    <style>{String.raw`${controlSelector(control)} { outline: var(--pointed-at); outline-offset: 4px; border-radius: var(--radius-small); }`}</style>
  );
}
