import { badInput } from '../engine/failure';
import { isContainer, withValueAt } from './dotted-path';
import type { ScreenState } from './experiment';
import { LESSON_HEAD, LESSON_LIMITS, type Lesson, type LessonStep } from './lesson';
import { migrateState } from './scenario';

/** A screen's state, and beside its fields whatever else is on show. One dotted path can then reach any of it. */
export type Scene = ScreenState & {
  '@screen'?: string;
  /** The pinned state. */
  '@pinned'?: ScreenState | null;
  /** My grid, where the screen follows it. */
  '@grid'?: ScreenState | null;
};

export interface SceneParts {
  screen: string;
  input: ScreenState;
  pinned: ScreenState | null;
  grid: ScreenState | null;
}

export function partsOf(scene: Scene): SceneParts {
  const { '@screen': screen, '@pinned': pinned = null, '@grid': grid = null, ...input } = scene;
  return { screen: String(screen), input, pinned, grid };
}

export function sceneFrom({ screen, input, pinned, grid }: SceneParts): Scene {
  return { '@screen': screen, '@pinned': pinned, '@grid': grid, ...input };
}

type Changes = Record<string, unknown>;

/** A list may grow by one, and has no other fields: a far position would make a list too long to check. */
function leadsSomewhere(root: unknown, path: string): boolean {
  let node = root;
  return path.split('.').every((key) => {
    const fits = Array.isArray(node) ? /^\d+$/.test(key) && Number(key) <= node.length : key !== '__proto__';
    node = isContainer(node) ? node[key] : undefined;
    return fits;
  });
}

export function changed(scene: Scene, changes: Changes = {}): Scene {
  return Object.entries(changes).reduce((root, [path, value]) => {
    if (!leadsSomewhere(root, path)) throw badInput({ code: 'field-malformed', field: path });
    return withValueAt(root, path, value);
  }, scene);
}

/** Past this, a list or a group of fields is given whole. */
const MOST_IN_PART = 20;

const fieldsOf = (node: Changes): string[] => Object.keys(node).filter((key) => node[key] !== undefined);

/** Null where the new value must be given whole. */
function differences(before: unknown, after: unknown, most: number): [string, unknown][] | null {
  if (before === after) return [];
  if (!isContainer(before) || !isContainer(after) || Array.isArray(before) !== Array.isArray(after))
    return null;
  if (Array.isArray(before) && before.length !== after.length) return null;
  if (fieldsOf(before).some((key) => after[key] === undefined)) return null;
  const found: [string, unknown][] = [];
  for (const key of fieldsOf(after)) {
    const inner = differences(before[key], after[key], MOST_IN_PART);
    if (inner?.length === 0) continue;
    if (!/^[^.]{1,40}$/.test(key)) return null;
    if (inner) found.push(...inner.map(([path, value]): [string, unknown] => [`${key}.${path}`, value]));
    else found.push([key, after[key]]);
    if (found.length > most) return null;
  }
  return found;
}

/** What `changed` needs to turn one scene into the other, or null if dotted paths cannot say it. */
export function changesFrom(before: Scene, after: Scene): Changes | null {
  const found = before['@screen'] === after['@screen'] && differences(before, after, LESSON_LIMITS.changes);
  return found ? Object.fromEntries(found) : null;
}

export const isSameScene = (one: Scene, other: Scene): boolean => differences(one, other, 0)?.length === 0;

function migrated(scene: Scene, version: number): Scene {
  if (version === LESSON_HEAD.scenarioVersion) return scene;
  const { screen, input, pinned, grid } = partsOf(scene);
  return sceneFrom({
    screen,
    input: migrateState(screen, input, version),
    pinned: pinned && migrateState(screen, pinned, version),
    grid: grid && (migrateState('network', { network: grid }, version).network as ScreenState),
  });
}

export interface StepScenes {
  before: Scene;
  after: Scene;
}

const resolved = new WeakMap<Lesson, StepScenes[]>();

/** The scene before and after each step's change. */
export function scenesOf(lesson: Lesson): StepScenes[] {
  if (resolved.has(lesson)) return resolved.get(lesson) as StepScenes[];
  const whole = (scene: Scene): Scene => ({ '@screen': lesson.screen, ...scene });
  let after = whole({});
  const scenes = lesson.steps.map(({ scenario, prepare, outcome, change }) => {
    const before = changed(scenario ? whole(scenario) : after, prepare);
    after = changed(outcome ? whole(outcome) : before, change);
    // Paths are those of the version that wrote them, so a scene is put together first.
    return {
      before: migrated(before, lesson.scenarioVersion),
      after: migrated(after, lesson.scenarioVersion),
    };
  });
  resolved.set(lesson, scenes);
  return scenes;
}

function wordsOf(step: LessonStep): LessonStep {
  const staging = ['scenario', 'prepare', 'outcome', 'change'];
  return Object.fromEntries(Object.entries(step).filter(([key]) => !staging.includes(key))) as LessonStep;
}

/** With both scenes whole in every step, so that steps can be moved and deleted. `complete` may fill in a scene's defaults. */
export function standingAlone(lesson: Lesson, complete = (scene: Scene): Scene => scene): Lesson {
  const steps = scenesOf(lesson).map(({ before, after }, at) => ({
    ...wordsOf(lesson.steps[at]),
    scenario: lesson.steps[at].scenario === null ? null : complete(before),
    ...(!isSameScene(before, after) && { outcome: complete(after) }),
  }));
  return { ...lesson, ...LESSON_HEAD, steps };
}

/** With each scene given as its difference from the one before, so that a grid is written once. */
export function compacted(lesson: Lesson): Lesson {
  const scenes = scenesOf(lesson);
  const steps = scenes.map(({ before, after }, at): LessonStep => {
    const step = wordsOf(lesson.steps[at]);
    if (lesson.steps[at].scenario === null) return { ...step, scenario: null };
    const prepare = at > 0 && changesFrom(scenes[at - 1].after, before);
    const change = changesFrom(before, after);
    return {
      ...step,
      ...(prepare ? { prepare } : { scenario: before }),
      ...(change ? { change } : { outcome: after }),
    };
  });
  return { ...lesson, ...LESSON_HEAD, screen: partsOf(scenes[0].before).screen, steps };
}
