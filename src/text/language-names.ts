import { capitalised } from './lists';
import { t } from './t';

/** As its own speakers write it: "Español". */
export function languageName(tag: string): string {
  return capitalised(new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag);
}

export function notLoadedSentence(tag: string): string {
  return t('{language} could not be loaded, so this page is in English. Check the connection and reload.', {
    language: languageName(tag),
  });
}
