import { ArrowLeftRight } from 'lucide-react';
import { Fragment, useState, type ReactElement } from 'react';
import type { Screen } from '../../labs/shared/screen';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { LockedPictures } from '../../ui/figure/contexts';
import { Verdict } from '../../ui/layout/Verdict';
import { Notices } from '../Notices';
import { Boundary } from '../screen/Boundary';
import { Result } from '../screen/Comparison';
import { useLoadedView, type LoadedView } from '../screen/load-view';
import { GridSwitch, useFollowedGrid } from '../screen/my-grid';
import { controlSelector } from '../screen/named-controls';
import { keyOf } from '../screen/ScreenLayout';
import { PICTURE, type Embed } from './address';
import { EmbedBar } from './EmbedBar';

interface Props {
  screen: Screen;
  embed: Embed;
}

/** A view gives its controls as one piece, so those that were not picked are hidden, with the hints between them. */
function hidingAllBut(controls: string[]): string {
  const picked = `:is(${controls.map(controlSelector).join(',')})`;
  const unpicked = `:not(${picked}, ${picked} *, :has(${picked}))`;
  // eslint-disable-next-line project/no-loose-text -- CSS
  return `.embed-controls${unpicked}, .embed-controls ${unpicked},
    .result [data-control]${unpicked}:not(.figure-picture *),
    .scrubber${unpicked}, .day-scrubber${unpicked} { display: none !important }
    .embed-controls :has(${picked}):not(${picked}, ${picked} *, .row) { display: contents !important }`;
}

function EmbeddedView({ screen, embed, view }: Props & { view: LoadedView }): ReactElement {
  const { useShared } = screen;
  const { useParts } = view;
  const parts = useParts(useShared(), view.id);
  return (
    <>
      <LockedPictures value={!embed.controls.includes(PICTURE)}>
        <Result parts={parts} />
      </LockedPictures>
      <section className="card embed-controls" aria-label={t('Main controls')}>
        {parts.controls}
        {screen.myGrid && !view.ignoresGrid && <GridSwitch screen={screen} />}
        {embed.settings &&
          parts.settings?.map((one) => one && <Fragment key={one.id}>{one.content}</Fragment>)}
      </section>
    </>
  );
}

function Stage({ screen, embed }: Props): ReactElement | undefined {
  const { store, views } = screen;
  const chosen = store.use((state) => views.find(({ id }) => id === state.view) ?? views[0]);
  const view = useLoadedView(chosen);
  const cause = useFollowedGrid(screen);
  if (chosen.whyNoEmbed) return <Verdict tone="problem">{chosen.whyNoEmbed}</Verdict>;
  if (cause && !chosen.ignoresGrid)
    return <Verdict tone="warning">{t('My grid cannot be used here yet. {cause}', { cause })}</Verdict>;
  return view && <EmbeddedView key={keyOf(view)} {...{ screen, embed, view }} />;
}

const problem = (cause: string): ReactElement => (
  <Verdict tone="problem">{t('This view cannot be shown. {cause}', { cause })}</Verdict>
);

export function Unshowable({ cause }: { cause: string }): ReactElement {
  return (
    <main className="embed">
      <div className="lab">{problem(cause)}</div>
      <EmbedBar />
    </main>
  );
}

/** One view's sentence, picture and picked controls, filling a frame in someone else's page. */
export function EmbedPage({ screen, embed }: Props): ReactElement {
  const { store, Dialogs } = screen;
  const [turned, setTurned] = useState(false);
  return (
    <main className={turned ? 'embed turned' : 'embed'}>
      <style>{hidingAllBut(embed.controls)}</style>
      <div className={`lab ${store.screen}-screen`}>
        <Boundary drawnFrom={store.use()} fallback={problem}>
          <Stage {...{ screen, embed }} />
          {Dialogs && <Dialogs />}
        </Boundary>
      </div>
      <EmbedBar store={store}>
        <Button icon={ArrowLeftRight} className="embed-turn" onClick={() => setTurned(!turned)}>
          {t('Other picture')}
        </Button>
      </EmbedBar>
      <Notices />
    </main>
  );
}
