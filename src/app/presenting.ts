import { useAppearance } from '../ui/theme/appearance';
import { openExperiment } from '../workspace/open-experiment';
import { goTo } from './route';
import { listings } from './screens';

/** Presses of the clicker from one end of the main slider to the other. */
const PRESSES_ACROSS = 40;

/** Clickers send either the page keys or the arrows. */
const DIRECTIONS: Record<string, 1 | -1 | undefined> = {
  PageDown: 1,
  ArrowRight: 1,
  PageUp: -1,
  ArrowLeft: -1,
};

export function setPresenting(presenting: boolean): void {
  useAppearance.setState({ presenting });
}

/** A game has one button that carries it on, and no way back. */
function pressForward(direction: number): boolean {
  const button = document.querySelector<HTMLElement>('[data-clicker]');
  if (direction > 0) button?.click();
  return button !== null;
}

function moveMainSlider(direction: number): boolean {
  const slider = document.querySelector<HTMLInputElement>('.slider.main [type=range]');
  if (!slider) return false;
  const steps = (Number(slider.max) - Number(slider.min)) / Number(slider.step);
  slider.stepUp(direction * Math.max(1, Math.round(steps / PRESSES_ACROSS)));
  slider.dispatchEvent(new Event('input', { bubbles: true }));
  return true;
}

function changeView(direction: number): void {
  const tabs = [...(document.querySelector('.tabs')?.querySelectorAll('input') ?? [])];
  tabs.at((tabs.findIndex((tab) => tab.checked) + direction) % tabs.length)?.click();
}

function actionFor({ key, target }: KeyboardEvent): (() => unknown) | null {
  const { presenting } = useAppearance.getState();
  const within = (selector: string): boolean =>
    target instanceof Element && target.closest(selector) !== null;
  const direction = DIRECTIONS[key];
  const clicks = /^Page/.test(key) || !within('input, select');
  if (direction && clicks && (presenting || within('.lesson-bar'))) {
    if (openExperiment().lesson)
      return async () => (await import('./lessons/playing')).moveInLesson(direction);
    return () => pressForward(direction) || moveMainSlider(direction) || changeView(direction);
  }
  if (!presenting || within('.input')) return null;
  if (key === 'Escape') return () => setPresenting(false);
  if (key.toLowerCase() === 'v') return () => changeView(1);
  const listing = listings[Number(key) - 1];
  return listing ? () => goTo(listing.id) : null;
}

export function onPresenterKey(event: KeyboardEvent): void {
  if (
    event.defaultPrevented ||
    event.ctrlKey ||
    event.metaKey ||
    event.altKey ||
    document.querySelector('dialog[open]')
  )
    return;
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
}
