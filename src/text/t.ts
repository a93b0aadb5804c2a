import { createIntl, createIntlCache } from '@formatjs/intl';
import { LOCALE } from '../formats/numbers';

/** A message's English is also its key in a catalogue. English itself needs none. */
export const LANGUAGE = { locale: LOCALE, defaultLocale: LOCALE, messages: {} as Record<string, string> };

const intl = createIntl(LANGUAGE, createIntlCache());

/**
 * Words an ICU message, which must be a literal so that the catalogue can be extracted. A number is for `plural`, or
 * stands as it is, like a bus's; amounts come ready from `formats/numbers` or `text/quantities`.
 */
export function t(message: string, values?: Record<string, string | number | boolean>): string {
  if (!values) return LANGUAGE.messages[message] ?? message;
  return intl.formatMessage({ id: message, defaultMessage: message }, values, { ignoreTag: true });
}
