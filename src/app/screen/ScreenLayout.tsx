import { lazy, memo, Suspense, useCallback, useState, type ReactElement } from 'react';
import type { ScreenState } from '../../formats/experiment';
import type { Screen } from '../../labs/shared/screen';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { ScenarioContext } from '../../ui/figure/contexts';
import { OpenFolds } from '../../ui/layout/Fold';
import { Verdict } from '../../ui/layout/Verdict';
import { openExperiment, undo, useOpenExperiment } from '../../workspace/open-experiment';
import { saveExperiment, screenScenario } from '../sharing';
import { Boundary } from './Boundary';
import { useIsPredicting } from './Comparison';
import { useLoadedView, type LoadedView } from './load-view';
import { GridSwitch, useFollowedGrid } from './my-grid';
import { ViewBar } from './ViewBar';
import { ViewLayout } from './ViewLayout';

const Staging = lazy(() => import('../lessons/Staging'));

const hookNumbers = new Map<unknown, number>();

/** A component cannot change its hooks, so each hook gets a component of its own. */
export function keyOf({ useParts }: LoadedView): number {
  if (!hookNumbers.has(useParts)) hookNumbers.set(useParts, hookNumbers.size);
  return hookNumbers.get(useParts) as number;
}

function Views({
  screen,
  view,
  pinned,
}: {
  screen: Screen;
  view?: LoadedView;
  pinned: ScreenState | null;
}): ReactElement {
  const { useShared } = screen;
  const shared = useShared();
  const [openFolds] = useState(() => new Map<string, boolean>());
  return (
    <OpenFolds value={openFolds}>
      {view && <ViewLayout key={keyOf(view)} {...{ screen, view, shared, pinned }} />}
    </OpenFolds>
  );
}

function UnusableGrid({ screen, cause }: { screen: Screen; cause: string }): ReactElement {
  return (
    <>
      <div className="lab-stage">
        <Verdict tone="warning">{t('My grid cannot be used here yet. {cause}', { cause })}</Verdict>
      </div>
      <div className="lab-side">
        <section className="card stack lab-controls" aria-label={t('Main controls')}>
          <GridSwitch screen={screen} />
        </section>
      </div>
    </>
  );
}

const Laboratory = memo(function Laboratory({ screen }: { screen: Screen }): ReactElement {
  const { store, views, Dialogs } = screen;
  const chosen = store.use((state) => views.find(({ id }) => id === state.view) ?? views[0]);
  const view = useLoadedView(chosen);
  const pinned = useOpenExperiment(({ experiment }) => experiment.screens[store.screen]?.pinned ?? null);
  const gridProblem = useFollowedGrid(screen);
  const predicting = useIsPredicting();
  const scenario = useCallback(() => screenScenario(store), [store]);
  return (
    <ScenarioContext value={scenario}>
      <div className={`lab ${store.screen}-screen ${predicting ? 'predicting' : ''}`}>
        <ViewBar screen={screen} pinned={pinned !== null} />
        {gridProblem && !chosen.ignoresGrid ? (
          <UnusableGrid screen={screen} cause={gridProblem} />
        ) : (
          <Views {...{ screen, view, pinned }} />
        )}
      </div>
      {Dialogs && <Dialogs />}
    </ScenarioContext>
  );
});

function Undrawable({ screen: { store }, cause }: { screen: Screen; cause: string }): ReactElement {
  const canUndo = useOpenExperiment(({ past }) => past.length > 0);
  const startAfresh = (): void =>
    store.openFile(store.example, t('{name}, reset', { name: openExperiment().name }));
  return (
    <div className="stack screen-failure">
      <Verdict tone="problem">
        {t('This screen could not be drawn. Your work is as it was, and can be downloaded. {cause}', {
          cause,
        })}
      </Verdict>
      <div className="row">
        {canUndo && <Button onClick={undo}>{t('Undo the last change')}</Button>}
        <Button onClick={saveExperiment}>{t('Download')}</Button>
        <Button onClick={startAfresh}>{t('Open the example in a copy')}</Button>
        <Button onClick={() => location.reload()}>{t('Reload')}</Button>
      </div>
    </div>
  );
}

export function ScreenLayout({ screen }: { screen: Screen }): ReactElement {
  const work = useOpenExperiment(({ experiment }) => experiment.screens[screen.store.screen]);
  const lesson = useOpenExperiment(({ experiment }) => experiment.lesson);
  return (
    <Boundary drawnFrom={work} fallback={(cause) => <Undrawable screen={screen} cause={cause} />}>
      <Suspense>{lesson && <Staging place={lesson} />}</Suspense>
      <Laboratory screen={screen} />
    </Boundary>
  );
}
