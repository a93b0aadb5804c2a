/**
 * A lesson points at a control, and an embed keeps one, by the name in its `control` prop. Names are stored in files and
 * links, so they are never changed, and never taken from a label.
 */
export interface NamedControl {
  name: string;
  /** In the reader's language. */
  label: string;
  element: Element;
}

export const controlSelector = (name: string): string => `[data-control="${CSS.escape(name)}"]`;

function labelOf(element: Element): string {
  const labelled = element.matches('[aria-label]') ? element : element.querySelector('[aria-label]');
  const text =
    labelled?.getAttribute('aria-label') ?? (element.querySelector('label, button') ?? element).textContent;
  return text.trim();
}

function named(element: Element): NamedControl {
  return { name: element.getAttribute('data-control') as string, label: labelOf(element), element };
}

/** The named controls of the view on show, each once, in the page's order. */
export function namedControls(within: string = '.lab'): NamedControl[] {
  const all = [...document.querySelectorAll(`${within} [data-control]`)].map(named);
  return all.filter(({ name }, at) => all.findIndex((other) => other.name === name) === at);
}

/** The control that a click or the focus is in. */
export function controlAround(target: EventTarget | null): NamedControl | null {
  const element = target instanceof Element ? target.closest('.lab [data-control]') : null;
  return element && named(element);
}
