import { createIntl, createIntlCache } from '@formatjs/intl';
import { LOCALE } from '../formats/locale';
import { inCurrency } from './currency';
import { PAGE } from './language';

/** FormatJS is handed each message ready, as its own default. */
export const INTL = { locale: LOCALE, defaultLocale: LOCALE };

const intl = createIntl(INTL, createIntlCache());

/** A message's English is also its key in a catalogue. Values go in afterwards, so a user's `$` stays. */
export function translated(message: string): string {
  return inCurrency(PAGE.messages[message] || message);
}

/**
 * Words an ICU message, which must be a literal so that the catalogue can be extracted. A number is for `plural`, or
 * stands as it is, like a bus's; amounts come ready from `formats/numbers` or `text/quantities`.
 */
export function t(message: string, values?: Record<string, string | number | boolean>): string {
  const defaultMessage = translated(message);
  if (!values) return defaultMessage;
  return intl.formatMessage({ id: message, defaultMessage }, values, { ignoreTag: true });
}
