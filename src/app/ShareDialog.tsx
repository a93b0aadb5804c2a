import { Code, Link, Save } from 'lucide-react';
import { lazy, Suspense, useMemo, useState, type ReactElement } from 'react';
import { t } from '../text/t';
import { Button } from '../ui/controls/Button';
import { Dialog } from '../ui/layout/Dialog';
import { QrCode } from '../ui/QrCode';
import { LocalHint, useCopying } from './copying';
import { linkTo } from './links';
import { useShownScreen } from './route';
import { saveExperiment, screenScenario } from './sharing';

/** What the largest QR code holds. */
const MAX_QR_CHARACTERS = 2953;

const EmbedDialog = lazy(() => import('./embed/EmbedDialog'));

export default function ShareDialog({ onClose }: { onClose(): void }): ReactElement {
  const screen = useShownScreen();
  const link = useMemo(() => screen && linkTo(screenScenario(screen.store)), [screen]);
  const { copy, status } = useCopying();
  const [embedding, setEmbedding] = useState(false);

  if (embedding && screen)
    return (
      <Suspense>
        <EmbedDialog {...{ screen, onClose }} />
      </Suspense>
    );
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
          <LocalHint />
        </>
      )}
      <div className="row">
        {link !== null && (
          <Button icon={Link} variant="primary" onClick={() => copy(link)}>
            {t('Copy link')}
          </Button>
        )}
        <Button icon={Code} onClick={() => setEmbedding(true)}>
          {t('Embed in a page')}
        </Button>
        <Button icon={Save} onClick={saveExperiment}>
          {t('Save every screen as a file')}
        </Button>
        {status}
      </div>
    </Dialog>
  );
}
