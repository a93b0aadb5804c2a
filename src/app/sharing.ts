import { workOn, type ScreenWork } from '../formats/experiment';
import { toScenario, type Scenario } from '../formats/scenario';
import type { AnyState, ScreenStore } from '../labs/shared/screen-store';
import { download, fileNameFrom } from '../ui/download';
import { GRID_SCREEN } from '../workspace/my-grid';
import { openExperiment } from '../workspace/open-experiment';
import { studyOfScreen } from '../workspace/saving';

/** What one screen needs, for a link or a picture. `pinned` gives that of the pinned result alone. */
export function screenScenario(store: ScreenStore, pinned?: AnyState): Scenario {
  const { name, screens } = openExperiment();
  const own: ScreenWork = pinned
    ? workOn(pinned)
    : { ...store.work(), input: { ...store.get() }, edited: [], setAside: null };
  const needed = {
    ...(own.onMyGrid && { [GRID_SCREEN]: workOn(screens[GRID_SCREEN].input) }),
    [store.screen]: own,
  };
  return toScenario(
    { name, screen: store.screen, screens: needed, lesson: null },
    store.study(pinned ?? store.get()),
  );
}

export function saveExperiment(): void {
  const experiment = { ...openExperiment(), lesson: null };
  const study = studyOfScreen.get(experiment.screen)?.(experiment.screens[experiment.screen].input as never);
  download(
    fileNameFrom(experiment.name, 'json'),
    `${JSON.stringify(toScenario(experiment, study ?? ''), null, 1)}\n`,
  );
}
