import { LIVE_TERM } from './mentions';
import type { Term } from './term';
import './terms.css';

/** From the word, and from the edges of the window, in pixels. */
const GAP = 8;

/** Always in the page, so that a screen reader speaks what is put in it while the focus stays on the word. */
const bubble = document.createElement('div');
bubble.className = 'definition';
bubble.setAttribute('aria-live', 'polite');

let openAt: HTMLElement | null = null;

function close(): void {
  if (openAt?.matches(LIVE_TERM)) openAt.setAttribute('aria-expanded', 'false');
  openAt = null;
  bubble.replaceChildren();
}

/** Keeps the definition by its word and inside the window, or closes it if the word has gone. */
export function followWord(): void {
  if (!openAt) return;
  const { clientWidth, clientHeight } = document.documentElement;
  const word = openAt.getBoundingClientRect();
  if (word.width === 0 || word.bottom < 0 || word.top > clientHeight) return close();
  const { offsetWidth: width, offsetHeight: height } = bubble;
  const fitsBelow = word.bottom + height + 2 * GAP <= clientHeight;
  const top = fitsBelow ? word.bottom + GAP : word.top - GAP - height;
  bubble.style.top = `${Math.max(GAP, top)}px`;
  bubble.style.left = `${Math.max(GAP, Math.min(word.left, clientWidth - width - GAP))}px`;
}

function toggle(word: HTMLElement, term: Term | undefined): void {
  const wasOpen = word === openAt;
  close();
  if (wasOpen || !term) return;
  const [heading, text] = [document.createElement('strong'), document.createElement('p')];
  [heading.textContent, text.textContent] = [term.name, term.definition];
  bubble.append(heading, text);
  word.setAttribute('aria-expanded', 'true');
  openAt = word;
  followWord();
}

/** Opens a term's definition on a click, a tap, Enter or Space. */
export function listenForTerms(termNamed: (name?: string) => Term | undefined): void {
  const wordOf = ({ target }: Event): HTMLElement | null =>
    target instanceof Element ? target.closest(LIVE_TERM) : null;

  /** The event goes no further: not to a label's field, a table's row or the presenter's keys. */
  function take(event: Event, word: HTMLElement | null): void {
    event.preventDefault();
    event.stopPropagation();
    if (word) toggle(word, termNamed(word.dataset.term));
    else close();
  }

  function onClick(event: MouseEvent): void {
    if (wordOf(event)) take(event, wordOf(event));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && openAt) take(event, null);
    else if ((event.key === 'Enter' || event.key === ' ') && wordOf(event)) take(event, wordOf(event));
  }

  function closeIfElsewhere(event: Event): void {
    if (openAt && wordOf(event) !== openAt && !bubble.contains(event.target as Node)) close();
  }

  document.body.append(bubble);
  // On the document, so that a listener on the window, as when a control is being picked, can take a click first.
  const first = { capture: true };
  document.addEventListener('click', onClick, first);
  window.addEventListener('keydown', onKeyDown, first);
  for (const type of ['pointerdown', 'focusin']) window.addEventListener(type, closeIfElsewhere, first);
  for (const type of ['scroll', 'resize']) window.addEventListener(type, followWord, first);
}
