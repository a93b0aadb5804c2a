import { createIntl, createIntlCache } from '@formatjs/intl';
import { locale, perLocale } from '../formats/locale';
import { decimalMark, formatExact } from '../formats/numbers';
import { spacedAtSeams, withSeams } from './chinese-spacing';
import { inCurrency } from './currency';
import { isolated } from './direction';
import { PAGE } from './language';
import { contracted } from './spanish-contractions';

/** FormatJS is handed each message ready, as its own default. */
const intl = perLocale(() => createIntl({ locale: locale(), defaultLocale: locale() }, createIntlCache()));

export const isChinese = (): boolean => PAGE.tag.startsWith('zh');

const regionHasOtherMark = (): boolean => locale() !== PAGE.tag && decimalMark(PAGE.tag) !== decimalMark();

/** The figures that stand in a translation, as Mexico writes Spain's. A message that shows both marks keeps them. */
function withRegionalMarks(translation: string, english: string): string {
  return translation.replace(/\d+([.,]\d+)+/g, (figure) => {
    const swapped = figure.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
    return english.includes(figure) === english.includes(swapped) ? figure : swapped;
  });
}

/** A message's English is also its key in a catalogue. Values go in afterwards, so a user's `$` stays. */
export function translated(message: string): string {
  const translation = PAGE.messages[message];
  if (!translation) return inCurrency(message);
  return inCurrency(regionHasOtherMark() ? withRegionalMarks(translation, message) : translation);
}

/** ICU would write a plain `{value}` with a decimal point in every language, and let a name turn its neighbours round. */
export function readyValues<Value>(
  message: string,
  values: Record<string, Value>,
): Record<string, Value | string> {
  let written: Record<string, Value | string> = values;
  for (const [name, value] of Object.entries(values))
    if (typeof value === 'number' && !Number.isInteger(value) && !message.includes(`{${name},`))
      written = { ...written, [name]: formatExact(value) };
    else if (typeof value === 'string' && isolated(value) !== value)
      written = { ...written, [name]: isolated(value) };
  return written;
}

/**
 * Words an ICU message, which must be a literal so that the catalogue can be extracted. A number is for `plural`, or
 * stands with every digit, like a bus's; amounts come ready from `formats/numbers` or `text/quantities`.
 */
export function t(message: string, values?: Record<string, string | number | boolean>): string {
  const defaultMessage = translated(message);
  if (!values) return defaultMessage;
  const worded = (text: string, given = values): string =>
    intl().formatMessage({ id: message, defaultMessage: text }, readyValues(text, given), {
      ignoreTag: true,
    });
  if (PAGE.tag === 'es') return worded(...contracted(defaultMessage, values));
  return isChinese() ? spacedAtSeams(worded(withSeams(defaultMessage, values))) : worded(defaultMessage);
}
