import { capitalised } from './lists';

/** As its own speakers write it: "Español". */
export function languageName(tag: string): string {
  return capitalised(new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag);
}
