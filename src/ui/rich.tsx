import type { ReactNode } from 'react';
import { createIntl, createIntlCache } from 'react-intl';
import { locale } from '../formats/locale';
import { translated, readyValues } from '../text/t';

const intl = createIntl(
  {
    locale: locale(),
    defaultLocale: locale(),
    defaultRichTextElements: { b: (words) => <strong>{words}</strong> },
    onWarn: () => {},
  },
  createIntlCache(),
);

/** As `t`, for a message that holds `<b>` or takes an element as a value. */
export function rich(message: string, values: Record<string, ReactNode> = {}): ReactNode {
  const defaultMessage = translated(message);
  return intl.formatMessage({ id: message, defaultMessage }, readyValues(defaultMessage, values));
}
