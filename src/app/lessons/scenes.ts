import { badInput, toFailure } from '../../engine/failure';
import { withWork, workOn, type Experiment, type ScreenState } from '../../formats/experiment';
import { fingerprintOf } from '../../formats/fingerprint';
import type { Lesson } from '../../formats/lesson';
import { partsOf, sceneFrom, scenesOf, type Scene } from '../../formats/lesson-scenes';
import type { Screen } from '../../labs/shared/screen';
import { t } from '../../text/t';
import { GRID_SCREEN, myGridIn } from '../../workspace/my-grid';
import { loadScreen } from '../screens';

const loaded = new Map<string, Screen>();

export async function loadScreens(ids: string[]): Promise<void> {
  await Promise.all([...new Set(ids)].map(async (id) => loaded.set(id, await loadScreen(id))));
}

export const isLoaded = (id: string): boolean => loaded.has(id);

/** It must have been through `loadScreens`, as must the screen of any scene given to this module. */
export const screenCalled = (id: string): Screen => loaded.get(id) as Screen;

export function screensOf(lesson: Lesson): string[] {
  return scenesOf(lesson)
    .flatMap(({ before, after }) => [partsOf(before), partsOf(after)])
    .flatMap(({ screen, grid }) => (grid ? [screen, GRID_SCREEN] : screen));
}

/** What an experiment shows on one of its screens. */
export function sceneIn(experiment: Experiment, screen: string = experiment.screen): Scene {
  const { store } = screenCalled(screen);
  const work = experiment.screens[screen] ?? workOn(store.example);
  const grid = work.onMyGrid ? (myGridIn(experiment) as ScreenState | undefined) : null;
  const input = { ...store.read(work.input).value };
  return sceneFrom({ screen, input, pinned: work.pinned, grid: grid ?? null });
}

/** With its defaults filled in, and without the fields that its screen does not know. */
export function completed(scene: Scene): Scene {
  const { input, ...rest } = partsOf(scene);
  return sceneFrom({ ...rest, input: screenCalled(rest.screen).store.parse(input) });
}

/** With its defaults filled in, as its screen would hold it. Unknown fields stay. */
export function withDefaults(scene: Scene): Scene {
  const { input, ...rest } = partsOf(scene);
  return sceneFrom({ ...rest, input: { ...screenCalled(rest.screen).store.read(input).value } });
}

/** The experiment, showing the scene. Throws a FailureError if the scene does not fit its screen. */
export function withScene(experiment: Experiment, scene: Scene): Experiment {
  const { screen, input, pinned, grid } = partsOf(scene);
  const work = { ...workOn(screenCalled(screen).store.read(input).value), pinned };
  if (!grid) return withWork({ ...experiment, screen }, screen, work);
  const gridFingerprint = fingerprintOf(grid);
  const isThere = fingerprintOf(myGridIn(experiment) ?? {}) === gridFingerprint;
  const withGrid = isThere
    ? experiment
    : withWork(experiment, GRID_SCREEN, workOn({ network: grid }, ['network']));
  return withWork({ ...withGrid, screen }, screen, { ...work, onMyGrid: true, gridFingerprint });
}

function unknownIn(scene: Scene): string[] {
  const { screen, input, pinned, grid } = partsOf(scene);
  const { store } = screenCalled(screen);
  return [
    ...store.read(input).unknown,
    ...(pinned === null ? [] : store.read(Object(pinned)).unknown),
    ...(grid === null ? [] : screenCalled(GRID_SCREEN).store.read({ network: grid }).unknown),
  ];
}

/** Checks every scene, and returns the fields that this release does not know. */
export async function checkScenes(lesson: Lesson): Promise<string[]> {
  await loadScreens(screensOf(lesson));
  return scenesOf(lesson).flatMap(({ before, after }, at) => {
    try {
      return lesson.steps[at].scenario === null ? [] : [before, after].flatMap(unknownIn);
    } catch (error) {
      const { reason } = toFailure(error);
      if (reason.code !== 'bad-fields') throw error;
      const text = t('The scene of step {step} does not fit its screen.', { step: at + 1 });
      throw badInput({ ...reason, faults: [{ code: 'worded', text }, ...reason.faults] });
    }
  });
}
