import { useState, type ReactElement } from 'react';
import { t } from '../text/t';
import { QrCode } from '../ui/QrCode';

/** What the largest QR code holds. */
const MAX_QR_CHARACTERS = 2953;

/** Copies to the clipboard, and gives the line that says how it went. */
export function useCopying(): { copy(text: string): Promise<void>; status: ReactElement } {
  const [words, setWords] = useState('');
  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setWords(t('Copied.'));
    } catch {
      setWords(t('The browser refused. Select the link and copy it yourself.'));
    }
  }
  const status = (
    <span className="hint" role="status">
      {words}
    </span>
  );
  return { copy, status };
}

/** Warns where an address of this page is of no use on another computer. */
export function LocalHint(): ReactElement | false {
  return (
    ['', 'localhost', '127.0.0.1', '[::1]'].includes(location.hostname) && (
      <p className="hint">
        {t(
          'This address works on this computer only. For a class, put the app on a web host, or share the file.',
        )}
      </p>
    )
  );
}

export function ShownLink({ link }: { link: string }): ReactElement {
  return (
    <>
      {link.length <= MAX_QR_CHARACTERS ? (
        <QrCode text={link} />
      ) : (
        <p>{t('This link is too long for a QR code. Send the link or the file.')}</p>
      )}
      <input
        className="input"
        aria-label={t('Link')}
        readOnly
        value={link}
        onFocus={(event) => event.target.select()}
      />
      <LocalHint />
    </>
  );
}
