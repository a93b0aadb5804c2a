import { Link, Save } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { MAX_LINK_CHARACTERS, MAX_LINK_MEGABYTES, packScenario } from '../formats/packed-scenario';
import type { Scenario } from '../formats/scenario';
import { t } from '../text/t';
import { Button } from '../ui/controls/Button';
import { Dialog } from '../ui/layout/Dialog';
import { QrCode } from '../ui/QrCode';
import { routeTo, useShownScreen } from './route';
import { saveExperiment, screenScenario } from './sharing';

/** What the largest QR code holds. */
const MAX_QR_CHARACTERS = 2953;

function linkTo(scenario: Scenario): string | null {
  if (new Blob([JSON.stringify(scenario)]).size > MAX_LINK_MEGABYTES * 2 ** 20) return null;
  const packed = packScenario(scenario);
  return packed.length > MAX_LINK_CHARACTERS
    ? null
    : new URL(routeTo(scenario.screen, packed), location.href).href;
}

export default function ShareDialog({ onClose }: { onClose(): void }): ReactElement {
  const screen = useShownScreen();
  const link = useMemo(() => screen && linkTo(screenScenario(screen.store)), [screen]);
  const [status, setStatus] = useState('');
  const isLocal = ['', 'localhost', '127.0.0.1'].includes(location.hostname);

  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setStatus(t('Copied.'));
    } catch {
      setStatus(t('The browser refused. Select the link and copy it yourself.'));
    }
  }

  return (
    <Dialog title={t('Share this screen')} onClose={onClose}>
      {link === null ? (
        <p>{t('This screen is too large for a link. Save the experiment as a file and share that.')}</p>
      ) : (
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
          {isLocal && (
            <p className="hint">
              {t(
                'This address works on this computer only. For a class, put the app on a web host, or share the file.',
              )}
            </p>
          )}
        </>
      )}
      <div className="row">
        {link !== null && (
          <Button icon={Link} variant="primary" onClick={() => copy(link)}>
            {t('Copy link')}
          </Button>
        )}
        <Button icon={Save} onClick={saveExperiment}>
          {t('Save every screen as a file')}
        </Button>
        <span className="hint" role="status">
          {status}
        </span>
      </div>
    </Dialog>
  );
}
