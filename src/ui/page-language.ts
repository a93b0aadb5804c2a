import { isCurrency } from '../formats/currency';
import { DOLLAR, ENGLISH, matchLanguage, PAGE, setLanguage, type Catalogue } from '../text/language';
import { readStored } from './storage';

/** What each setting is called in an address, before the #, and in storage. */
export const SETTINGS = { language: 'lang', currency: 'currency' } as const;

function wishesFor(setting: string): (string | null)[] {
  return [new URLSearchParams(location.search).get(setting), readStored(setting)];
}

/**
 * Takes the language and currency from the address, else the stored choice, else the browser. Returns the language that
 * was wanted and could not be loaded, if any: the page is then in English.
 */
export async function startLanguage(
  tags: readonly string[],
  load: (tag: string) => Promise<Catalogue>,
): Promise<string | null> {
  PAGE.currency = wishesFor(SETTINGS.currency).find((wish) => wish && isCurrency(wish)) ?? DOLLAR;
  const language = matchLanguage([...wishesFor(SETTINGS.language), ...navigator.languages], tags);
  if (language.tag === ENGLISH) return null;
  try {
    setLanguage(language, await load(language.tag));
  } catch {
    return language.tag;
  }
  document.documentElement.lang = language.tag;
  return null;
}

/**
 * An address for other people, from one relative to this page. It carries the currency. Each reader keeps their own
 * language, unless `language` is given.
 */
export function addressToShare(address: string, language?: string): string {
  const url = new URL(address, location.href);
  for (const setting of Object.values(SETTINGS)) url.searchParams.delete(setting);
  if (language) url.searchParams.set(SETTINGS.language, language);
  if (PAGE.currency !== DOLLAR) url.searchParams.set(SETTINGS.currency, PAGE.currency);
  return url.href;
}
