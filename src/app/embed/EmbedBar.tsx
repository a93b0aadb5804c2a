import { ExternalLink, RotateCcw } from 'lucide-react';
import { useState, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import type { ScreenStore } from '../../labs/shared/screen-store';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { notify } from '../../ui/notices';
import { SETTINGS } from '../../ui/page-language';
import { openExperiment } from '../../workspace/open-experiment';
import { downloadScenario } from '../../workspace/records';
import { linkTo } from '../links';
import { screenScenario } from '../sharing';

const APP_NAME = 'Power Market Lab';

const linkToPresent = (store: ScreenStore): string | null =>
  linkTo(screenScenario(store), new URLSearchParams(location.search).get(SETTINGS.language) ?? undefined);

/** Carries what the reader has made of the view. Packing that is too slow for each frame of a drag. */
function FullAppLink({ store }: { store: ScreenStore }): ReactElement {
  const [link, setLink] = useState(() => linkToPresent(store));
  const refresh = (): void => setLink(linkToPresent(store));

  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    const present = linkToPresent(store);
    event.preventDefault();
    if (!present) {
      const scenario = screenScenario(store);
      return notify(
        'news',
        t('This is too large for a link. Download it, and open the file in Power Market Lab.'),
        {
          label: t('Download'),
          run: () => downloadScenario(openExperiment().name || APP_NAME, scenario),
        },
      );
    }
    // A sandbox that allows no new window would refuse a plain link in silence.
    const opened = window.open(present, '_blank');
    if (opened) opened.opener = null;
    else
      notify('news', t('This page does not let it open a new tab. Copy the link’s address, and open that.'));
  }

  return (
    <a
      className="button quiet"
      href={link ?? location.href.split('#')[0]}
      target="_blank"
      rel="noreferrer"
      onPointerDown={refresh}
      onFocus={refresh}
      onClick={follow}
    >
      <ExternalLink size="1.15em" aria-hidden />
      {t('Open in the full app')}
    </a>
  );
}

export function EmbedBar({ store, children }: { store?: ScreenStore; children?: ReactNode }): ReactElement {
  return (
    <div className="embed-bar">
      {children}
      <h1>{APP_NAME}</h1>
      {store && (
        <>
          {/* The address is all that an embed remembers, so this also ends every zoom, selection and game. */}
          <Button icon={RotateCcw} variant="quiet" onClick={() => location.reload()}>
            {t('Reset')}
          </Button>
          <FullAppLink store={store} />
        </>
      )}
    </div>
  );
}
