import { IS_EMBED } from '../../../ui/embedded';

/** Scrolls to an element that the page has put above or below `other`, as on a phone, and not beside it. */
function reveal(selector: string, other: string): void {
  const [element, neighbour] = [selector, other].map((one) => document.querySelector(one));
  if (IS_EMBED || !element || !neighbour) return;
  const [box, otherBox] = [element.getBoundingClientRect(), neighbour.getBoundingClientRect()];
  if (box.left >= otherBox.right || otherBox.left >= box.right) return;
  const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  element.scrollIntoView({ block: 'nearest', behavior: calm ? 'instant' : 'smooth' });
}

const INSPECTOR = '.network-screen .inspector';
const FIGURE = '.network-screen .result:last-child .figure.main';

/** Waits for the frame in which the inspector has its new content. */
export const revealInspector = (): void => void requestAnimationFrame(() => reveal(INSPECTOR, FIGURE));

export const revealFigure = (): void =>
  void requestAnimationFrame(() => reveal(FIGURE, '.network-screen .lab-controls'));
