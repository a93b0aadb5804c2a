import { Pin, PinOff, RotateCcw } from 'lucide-react';
import { memo, type PointerEvent, type ReactElement } from 'react';
import { withWork } from '../../formats/experiment';
import type { Screen } from '../../labs/shared/screen';
import type { ScreenStore } from '../../labs/shared/screen-store';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { Choice } from '../../ui/controls/Choice';
import { edit, openExperiment } from '../../workspace/open-experiment';
import { prepareView } from './load-view';

function setPinned(store: ScreenStore, pinned: boolean): void {
  const work = store.work();
  edit(withWork(openExperiment(), store.screen, { ...work, pinned: pinned ? work.input : null }));
}

const resetScreen = (store: ScreenStore): void =>
  store.reset(t('{name}, reset', { name: openExperiment().name }));

export const ViewBar = memo(function ViewBar({
  screen: { store, views },
  pinned,
}: {
  screen: Screen;
  pinned: boolean;
}): ReactElement {
  /** Fetches a view's code while the pointer is still on its way to a click. */
  function prepareHovered({ currentTarget, target }: PointerEvent): void {
    const at = [...currentTarget.querySelectorAll('.tabs label')].findIndex((tab) =>
      tab.contains(target as Node),
    );
    if (at >= 0) prepareView(views[at]);
  }
  return (
    <div className="view-bar" onPointerOver={prepareHovered}>
      <Choice
        tabs
        label={t('View')}
        control="view"
        options={views.map(({ id, label, question }) => ({ value: id, label, group: question }))}
        value={store.use((state) => state.view)}
        onChange={(view) => store.set({ view })}
      />
      <Button
        icon={pinned ? PinOff : Pin}
        variant="quiet"
        className="pin-button"
        control="pin"
        label={pinned ? t('Unpin the result') : t('Pin the result, to compare')}
        onClick={() => setPinned(store, !pinned)}
      >
        <span>{pinned ? t('Unpin') : t('Pin')}</span>
      </Button>
      <Button
        icon={RotateCcw}
        label={t('Reset this screen')}
        variant="quiet"
        onClick={() => resetScreen(store)}
      />
    </div>
  );
});
