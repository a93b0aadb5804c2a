import { Code, Link, Save } from 'lucide-react';
import { lazy, Suspense, useMemo, useState, type ReactElement } from 'react';
import { t } from '../text/t';
import { Button } from '../ui/controls/Button';
import { Dialog } from '../ui/layout/Dialog';
import { ShownLink, useCopying } from './copying';
import { linkTo } from './links';
import { useShownScreen } from './route';
import { saveExperiment, screenScenario } from './sharing';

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
        <ShownLink link={link} />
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
