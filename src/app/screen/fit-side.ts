import { controlSelector } from './named-controls';

/** Shares of its full size that a lesson's text may take, tried in turn. */
const TEXT_SCALES = [1, 0.9, 0.8, 0.7, 0.6];

const all = (selector: string): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(selector)];

/** Marks the control that a lesson points at, and all that holds it, so that presenting does not hide them. */
function markPointedAt(): void {
  const name = all('[data-points-at]')[0]?.dataset.pointsAt;
  const control = name ? all(`.lab ${controlSelector(name)}`)[0] : undefined;
  for (const old of all('[data-pointed]')) old.toggleAttribute('data-pointed', old.contains(control ?? null));
  for (let holder = control ?? null; holder?.matches('.lab *'); holder = holder.parentElement)
    holder.toggleAttribute('data-pointed', true);
}

/** Leaves out what the side column has no room for, and then shrinks a long question until the rest fits. */
function fitSide(): void {
  markPointedAt();
  const [[side], [lesson]] = [all('.lab-side'), all('.lesson-bar')];
  if (!side) return;
  const fits = (): boolean => [side, lesson].every((box) => !box || box.scrollHeight <= box.clientHeight + 1);
  const inUse = (part: HTMLElement): boolean => part.matches('[data-pointed], :focus-within');
  // In the order of their claim to the room.
  const optional = (
    lesson
      ? [...all('.lab-beside > *'), ...all('.lab-controls > *, .lab-more[data-pointed] [data-pointed] > *')]
      : all('.lab-beside > .figure')
  ).filter((part) => !inUse(part) && !part.matches('[data-control] *, summary'));
  for (const part of all('[data-spare]')) part.removeAttribute('data-spare');
  for (const part of optional) part.setAttribute('data-spare', '');
  TEXT_SCALES.some((scale) => (lesson?.style.setProperty('--text-scale', `${scale}`), fits()));
  for (const part of optional) {
    part.removeAttribute('data-spare');
    part.toggleAttribute('data-spare', !fits());
  }
}

/** Keeps the side column within the window, until the returned function is called. */
export function keepSideFitted(): () => void {
  let frame = 0;
  const refit = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(fitSide);
  };
  // A picture is out of the flow, so a drag that only redraws pictures asks for no layout.
  const isInFlow = ({ target }: MutationRecord): boolean =>
    !(target instanceof Element ? target : target.parentElement)?.closest('.figure-picture *, .verdict');
  const changes = new MutationObserver((records) => records.some(isInFlow) && refit());
  changes.observe(document.body, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['data-points-at', 'open'],
  });
  window.addEventListener('resize', refit);
  fitSide();
  return () => {
    cancelAnimationFrame(frame);
    changes.disconnect();
    window.removeEventListener('resize', refit);
  };
}
