/** A real button could not break across lines with the sentence around it. */
export const LIVE_TERM = '[data-term][role="button"]';

/** A reader takes in each of these by itself, so a term is marked once in each. */
const PASSAGES = ['.verdict', '.fold', '.card', 'section', 'body'].join();
/** One control cannot hold another. */
const NO_PLACE_FOR_A_TERM = [
  'dialog',
  'button',
  'a',
  'summary',
  '[role="img"]',
  '[aria-hidden="true"]',
].join();

const LIVE_ATTRIBUTES = { role: 'button', tabindex: '0', 'aria-expanded': 'false' };

/** Lets the first mention of each term in a passage open its definition, and leaves the others as plain text. */
export function markFirstMentions(): void {
  const seen = new Map<Element | null, Set<string | undefined>>();
  // A word in a legend is easier to reach than the same one on an axis.
  const mentions = ['span', 'tspan'].flatMap((tag) => [
    ...document.querySelectorAll<HTMLElement>(`${tag}[data-term]`),
  ]);
  for (const mention of mentions) {
    if (mention.closest(NO_PLACE_FOR_A_TERM)) continue;
    const passage = mention.closest(PASSAGES);
    const terms = seen.get(passage) ?? new Set();
    const isFirst = !terms.has(mention.dataset.term);
    seen.set(passage, terms.add(mention.dataset.term));
    if (isFirst === mention.matches(LIVE_TERM)) continue;
    for (const [name, value] of Object.entries(LIVE_ATTRIBUTES))
      if (isFirst) mention.setAttribute(name, value);
      else mention.removeAttribute(name);
  }
}
