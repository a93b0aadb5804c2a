import { DOLLAR, PAGE } from './language';

/** Puts the chosen currency for each `$` in the app's own words, such as a unit. Never for a user's text. */
export function inCurrency(text: string): string {
  return PAGE.currency === DOLLAR ? text : text.replaceAll(DOLLAR, () => PAGE.currency);
}
