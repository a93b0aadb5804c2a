import { languageName } from '../text/language-names';
import { t } from '../text/t';
import { notify } from './notices';

export function reportMissingLanguage(tag: string): void {
  notify(
    'problem',
    t('{language} could not be loaded, so this page is in English. Check the connection and reload.', {
      language: languageName(tag),
    }),
  );
}
