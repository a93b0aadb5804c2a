import { workOn, type ScreenWork } from '../formats/experiment';
import type { Scenario } from '../formats/scenario';
import type { AnyState, ScreenStore } from '../labs/shared/screen-store';
import { GRID_SCREEN } from '../workspace/my-grid';
import { openExperiment } from '../workspace/open-experiment';
import { downloadScenario, scenarioOf } from '../workspace/records';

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
  return scenarioOf({ experiment: { name, screen: store.screen, screens: needed, lesson: null } });
}

export function saveExperiment(): void {
  const experiment = { ...openExperiment(), lesson: null };
  downloadScenario(experiment.name, scenarioOf({ experiment }));
}
