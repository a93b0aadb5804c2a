import { memo, useEffect, useState, type ReactElement } from 'react';
import { withoutLinks } from '../../engine/grid/links';
import type { Network } from '../../engine/grid/network';
import { withWork, type ScreenState } from '../../formats/experiment';
import { fingerprintOf } from '../../formats/fingerprint';
import { useRunningMark } from '../../labs/shared/running-mark';
import type { GridFollower, Screen } from '../../labs/shared/screen';
import { useOnMyGrid, type AnyState, type ScreenStore } from '../../labs/shared/screen-store';
import { explainError, refusal } from '../../text/explain';
import { linksLeftOut } from '../../text/link-notes';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import { oneHourNote } from '../../text/technologies';
import { Choice } from '../../ui/controls/Choice';
import { Hint } from '../../ui/layout/Hint';
import { notify } from '../../ui/notices';
import { GRID_SCREEN, myGridIn, switched } from '../../workspace/my-grid';
import { edit, look, openExperiment, useOpenExperiment } from '../../workspace/open-experiment';
import { routeTo } from '../route';
import { loadScreen } from '../screens';

async function switchGrid(store: ScreenStore, onMyGrid: boolean): Promise<void> {
  const gridStore = (await loadScreen(GRID_SCREEN)).store;
  if (store.work().onMyGrid === onMyGrid) return;
  const withGrid = withWork(openExperiment(), GRID_SCREEN, gridStore.work());
  // A link carries only the side that it was on.
  const setAside = store.work().setAside ?? (onMyGrid ? null : store.example);
  edit(withWork(withGrid, store.screen, switched({ ...store.work(), setAside })));
}

async function adapted(
  follower: GridFollower<AnyState>,
  state: AnyState,
  grid: Network,
  first: boolean,
): Promise<AnyState> {
  if (follower.modelsLinks || !linksLeftOut(grid)) return follower.adapt(state, grid, first);
  // The lack of a link may be the very reason why the grid will not do.
  return follower.adapt(state, withoutLinks(grid), first).catch((error) => {
    throw refusal(sentences(linksLeftOut(grid), explainError(error)));
  });
}

/** Takes in the grid as it is now. What follows from an edit is no step of its own, so it undoes with that edit. */
async function takeInGrid(
  store: ScreenStore,
  follower: GridFollower<AnyState>,
  wanted: () => boolean,
): Promise<void> {
  const gridStore = (await loadScreen(GRID_SCREEN)).store;
  while (wanted()) {
    const work = store.work();
    const given = myGridIn(openExperiment()) ?? {};
    const { network } = gridStore.get() as AnyState & ScreenState;
    const state = await adapted(follower, store.get(), network as Network, work.gridFingerprint === null);
    // The user may have changed a setting meanwhile.
    if (!wanted() || store.work() !== work) continue;
    const input = { ...store.read(state).value };
    return look(
      withWork(openExperiment(), store.screen, { ...work, input, gridFingerprint: fingerprintOf(given) }),
    );
  }
}

/** Keeps a screen that is on my grid up to date with it. Returns why it cannot be, if so. */
export function useFollowedGrid({ store, myGrid }: Screen): string | null {
  const awaited = useOpenExperiment(({ experiment }) => {
    const work = experiment.screens[store.screen];
    const fingerprint = work?.onMyGrid ? fingerprintOf(myGridIn(experiment) ?? {}) : null;
    return myGrid && fingerprint !== work?.gridFingerprint ? fingerprint : null;
  });
  const [refused, setRefused] = useState<{ grid: string; cause: string } | null>(null);
  const cause = refused && refused.grid === awaited ? refused.cause : null;
  useRunningMark(awaited !== null && cause === null);
  useEffect(() => {
    if (awaited === null || !myGrid) return;
    let wanted = true;
    takeInGrid(store, myGrid, () => wanted).catch(
      (error) => wanted && setRefused({ grid: awaited, cause: explainError(error) }),
    );
    return () => void (wanted = false);
  }, [awaited, store, myGrid]);
  return cause;
}

function Additions({ screen: { store, myGrid } }: { screen: Screen }): ReactElement {
  const text = useOpenExperiment(({ experiment }) => {
    const grid = myGridIn(experiment);
    const isCurrent = grid && experiment.screens[store.screen]?.gridFingerprint === fingerprintOf(grid);
    if (!isCurrent || !store.work().onMyGrid || !myGrid) return '';
    return sentences(
      !myGrid.modelsLinks && linksLeftOut(grid),
      myGrid.additions(store.get(), grid),
      !myGrid.followsHours && oneHourNote(grid),
    );
  });
  return (
    <Hint className="editing-only">
      {text} <a href={routeTo(GRID_SCREEN)}>{t('Edit the grid')}</a>
    </Hint>
  );
}

export const GridSwitch = memo(function GridSwitch({ screen }: { screen: Screen }): ReactElement {
  const onMyGrid = useOnMyGrid(screen.store);
  return (
    <div className="grid-switch">
      <Choice
        label={t('Grid')}
        control="my-grid"
        options={[
          { value: false, label: t('Example') },
          { value: true, label: t('My grid') },
        ]}
        value={onMyGrid}
        onChange={(on) =>
          switchGrid(screen.store, on).catch((error) => notify('problem', explainError(error)))
        }
      />
      {onMyGrid && <Additions screen={screen} />}
    </div>
  );
});
