import { setLocale } from '../formats/locale';

export const ENGLISH = 'en';
/** Stands for the currency in every message and unit. */
export const DOLLAR = '$';

/** English message to its translation. */
export type Catalogue = Record<string, string>;

export interface Language {
  /** The catalogue's name, such as zh-Hans. */
  tag: string;
  /** The same with the reader's region, which decides the decimal mark. */
  locale: string;
}

/** Set once, before any module that words something has loaded, and fixed for the page's life. */
export const PAGE = { tag: ENGLISH, messages: {} as Catalogue, currency: DOLLAR };

export function setLanguage({ tag, locale }: Language, messages: Catalogue): void {
  Object.assign(PAGE, { tag, messages });
  setLocale(locale);
}

function parsed(tag: string): Intl.Locale | null {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-'));
  } catch {
    return null;
  }
}

/** Chinese of Singapore is written as that of China is; that of Taiwan is not. */
function isWrittenAlike(one: Intl.Locale, other: Intl.Locale): boolean {
  return one.language === other.language && one.maximize().script === other.maximize().script;
}

/** The first of the wishes that has a catalogue, in the region of the first wish for it that names one. */
export function matchLanguage(wishes: readonly (string | null)[], tags: readonly string[]): Language {
  const wanted = wishes.flatMap((wish) => (wish && parsed(wish)) || []);
  for (const wish of wanted) {
    const offered = [ENGLISH, ...tags]
      .map((tag) => new Intl.Locale(tag))
      .filter((one) => isWrittenAlike(one, wish));
    const match = offered.find(({ region }) => region === wish.region) ?? offered[0];
    if (!match) continue;
    const tag = match.baseName;
    // English messages hold figures with a decimal point, whatever the region.
    if (tag === ENGLISH) break;
    const region = wanted.find((one) => one.region && isWrittenAlike(one, wish))?.region;
    return { tag, locale: new Intl.Locale(tag, { region }).baseName };
  }
  return { tag: ENGLISH, locale: ENGLISH };
}
