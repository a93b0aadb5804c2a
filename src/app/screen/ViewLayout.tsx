import { useEffect, useState, type ReactElement } from 'react';
import type { ScreenState } from '../../formats/experiment';
import type { Screen } from '../../labs/shared/screen';
import type { ViewParts } from '../../labs/shared/view';
import { t } from '../../text/t';
import { createSharedScales, SharedScales } from '../../ui/figure/shared-scale';
import { Equations } from '../../ui/layout/Equations';
import { Fold } from '../../ui/layout/Fold';
import { Hint } from '../../ui/layout/Hint';
import { useOpenExperiment } from '../../workspace/open-experiment';
import { Comparison, measuresOf, Result } from './Comparison';
import { prepareView, type LoadedView } from './load-view';
import { GridSwitch } from './my-grid';

function folds(items: ViewParts['details'] = []): ReactElement[] {
  return items.flatMap((item) =>
    item ? (
      <Fold key={item.id} id={item.id} title={item.title} startOpen={item.startOpen}>
        {item.content}
      </Fold>
    ) : (
      []
    ),
  );
}

function OpeningNote({ store }: Pick<Screen, 'store'>): ReactElement | false {
  return (
    useOpenExperiment(store.isOnOpening) && (
      <Hint className="editing-only">
        {t('This view opened on an example of its own. Change it, and every view follows.')}
      </Hint>
    )
  );
}

interface Props {
  screen: Screen;
  view: LoadedView;
  shared: unknown;
  pinned: ScreenState | null;
}

/** The one layout of a view's parts. */
export function ViewLayout({ screen, view, shared, pinned }: Props): ReactElement {
  const { useParts } = view;
  const parts = useParts(shared, view.id);
  const settings = folds(parts.settings);
  const [scales] = useState(createSharedScales);
  const atRest = !parts.run.running;
  useEffect(() => {
    if (atRest) screen.views.filter(({ preload }) => preload).forEach(prepareView);
  }, [atRest, screen]);
  return (
    <>
      <div className={pinned ? 'lab-stage comparing' : 'lab-stage'}>
        <SharedScales value={pinned && scales}>
          {pinned && <Comparison {...{ screen, view, pinned }} measures={measuresOf(parts)} />}
          <Result heading={pinned ? t('Now') : undefined} parts={parts} />
        </SharedScales>
      </div>
      <div className="lab-side">
        <section className="card stack lab-controls" aria-label={t('Main controls')}>
          {parts.controls}
          <OpeningNote store={screen.store} />
          {screen.myGrid && !view.ignoresGrid && <GridSwitch screen={screen} />}
        </section>
        {parts.beside && <div className="stack lab-beside">{parts.beside}</div>}
        {settings.length > 0 && (
          <section className="card lab-more" aria-label={t('More settings')}>
            {settings}
          </section>
        )}
      </div>
      <div className="lab-details">
        {parts.moreFigures}
        <section className="card wide lab-folds" aria-label={t('Details')}>
          {folds(parts.details)}
          <Equations equations={parts.equations} />
        </section>
      </div>
    </>
  );
}
