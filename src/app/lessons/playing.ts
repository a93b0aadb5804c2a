import { create } from 'zustand';
import { lessons } from '../../examples/lessons/lessons';
import {
  hasAnswers,
  withWork,
  type Experiment,
  type LessonPlace,
  type ScreenState,
} from '../../formats/experiment';
import { readLesson, type Lesson } from '../../formats/lesson';
import { scenesOf } from '../../formats/lesson-scenes';
import { t } from '../../text/t';
import { notify } from '../../ui/notices';
import { useAppearance } from '../../ui/theme/appearance';
import { openAsNew, openBlank, openSaved } from '../../workspace/library';
import {
  blankExperiment,
  edit,
  newId,
  openExperiment,
  revise,
  useOpenExperiment,
} from '../../workspace/open-experiment';
import { erase, saveNow } from '../../workspace/saving';
import { distinctName, useShelf } from '../../workspace/shelf';
import { withPrediction, withSceneLeft } from './answers';
import { completed, loadScreens, screensOf, withScene } from './scenes';

/** Begins the id in the place of a lesson that came by file or link. */
export const RECEIVED = 'received/';

export const useSheetOpen = create<boolean>(() => false);

const contents = new WeakMap<ScreenState, Lesson>();

/** The lesson that an experiment holds. Throws a FailureError if it is damaged, or from a newer release. */
export function lessonFrom(content: ScreenState): Lesson {
  if (!contents.has(content)) contents.set(content, readLesson(content).value);
  return contents.get(content) as Lesson;
}

/** Undefined if this release no longer has the lesson or the step, or cannot read it. */
export function lessonAt({ id, step, content }: LessonPlace): Lesson | undefined {
  try {
    const lesson = content ? lessonFrom(content) : lessons.find((one) => one.id === id);
    return lesson && step < lesson.steps.length ? lesson : undefined;
  } catch {
    return undefined;
  }
}

function staged(experiment: Experiment, lesson: Lesson, place: LessonPlace): Experiment {
  const scenes = scenesOf(lesson);
  const scene = completed(scenes[place.step][place.shown ? 'after' : 'before']);
  // The user's own pin stays, unless the lesson works the pin itself.
  const pins = scenes.some(({ before, after }) => before['@pinned'] || after['@pinned']);
  const pinned = pins ? scene['@pinned'] : experiment.screens[String(scene['@screen'])]?.pinned;
  return withScene({ ...experiment, lesson: place }, { ...scene, '@pinned': pinned });
}

/** Opens a lesson in an experiment of its own. One that is not built in goes into it whole. */
export async function startLesson(lesson: Lesson, start: Partial<LessonPlace> = {}): Promise<void> {
  await loadScreens(screensOf(lesson));
  if (openExperiment().lesson) await leaveLesson();
  const { id, revision } = useOpenExperiment.getState();
  const place: LessonPlace = {
    id: lesson.id,
    step: 0,
    shown: false,
    guess: null,
    returnTo: revision === null ? null : id,
    ...(!lessons.some((builtIn) => builtIn === lesson) && { content: lesson }),
    ...start,
  };
  // An earlier sitting is written over only if it holds no answers.
  const origin = `lesson/${place.id}`;
  const isTaken = useShelf.getState().entries.some((entry) => entry.origin === origin && entry.lesson);
  const blank = blankExperiment(lesson.title.trim() || t('Untitled lesson'), lesson.screen);
  await openAsNew(staged(blank, lesson, place), isTaken ? `${origin}/${newId()}` : origin);
}

/** Changes the place, which is no change to the experiment's screens. */
export function revisePlace(change: (place: LessonPlace) => LessonPlace): void {
  const { experiment, origin } = useOpenExperiment.getState();
  if (experiment.lesson) revise({ ...experiment, lesson: change(experiment.lesson) }, origin);
}

/** Notes down the screen as the student has it now. */
export async function noteScene(): Promise<void> {
  const place = openExperiment().lesson;
  const lesson = place && lessonAt(place);
  if (!lesson) return;
  await loadScreens(screensOf(lesson));
  revisePlace((now) => withSceneLeft(now, lesson, openExperiment()));
}

/** Goes back to a lesson that was left, at its step and with its answers. */
export async function resumeLesson(id: string): Promise<void> {
  if (useOpenExperiment.getState().id === id) return;
  if (openExperiment().lesson) await leaveLesson();
  const earlier = useOpenExperiment.getState();
  const returnTo = earlier.revision === null ? null : earlier.id;
  if (await openSaved(id)) revisePlace((place) => ({ ...place, closed: false, returnTo }));
}

function offerSheet(id: string): void {
  if (useAppearance.getState().presenting) return;
  notify('info', t('Your answers are kept in Lessons.'), {
    label: t('Answer sheet'),
    run: () => resumeLesson(id).then(() => useSheetOpen.setState(true, true)),
  });
}

/** Goes back to the earlier work. The lesson's experiment is kept if it was received, answered or changed. */
export async function leaveLesson(): Promise<void> {
  const { id, origin, experiment } = useOpenExperiment.getState();
  const place = experiment.lesson;
  if (!place) return;
  const isKept = hasAnswers(place) || place.id.startsWith(RECEIVED);
  const isDropped = !isKept && (origin !== null || place.preview);
  if (isKept) revisePlace((now) => ({ ...now, closed: true }));
  else if (!isDropped) keepLesson();
  if (!place.returnTo || !(await openSaved(place.returnTo, experiment.screen))) openBlank();
  await (isDropped ? erase(id) : saveNow());
  if (hasAnswers(place)) offerSheet(id);
}

/** Ends the lesson and stays in its experiment, or in a copy if there are answers to keep. */
export function keepLesson(): void {
  const { id, experiment } = useOpenExperiment.getState();
  const work = experiment.screens[experiment.screen];
  const kept = withWork({ ...experiment, lesson: null }, experiment.screen, {
    ...work,
    edited: Object.keys(work.input),
  });
  const place = experiment.lesson;
  if (!place || !(hasAnswers(place) || place.id.startsWith(RECEIVED))) return revise(kept);
  // The copy has the changes, so the answers leave the list of experiments, where they would pass for a spare.
  revise({ ...experiment, lesson: { ...place, closed: true } }, `lesson/${place.id}/${newId()}`);
  const copy = { ...kept, name: distinctName(kept.name) };
  useOpenExperiment.setState({ id: newId(), revision: newId(), origin: null, experiment: copy });
  if (hasAnswers(place)) offerSheet(id);
}

/** Each step has two beats, the question and then the answer. */
export async function moveInLesson(direction: 1 | -1, guess: number | null = null): Promise<void> {
  const opened = openExperiment().lesson;
  const lesson = opened && lessonAt(opened);
  if (!lesson) return;
  await loadScreens(screensOf(lesson));
  const place = openExperiment().lesson;
  if (place?.id !== opened.id) return;
  const beat = 2 * place.step + Number(place.shown) + direction;
  if (beat === 2 * lesson.steps.length) return leaveLesson();
  if (beat < 0) return;
  const left = withSceneLeft(place, lesson, openExperiment());
  const next = withPrediction({ ...left, step: Math.floor(beat / 2), shown: beat % 2 === 1, guess });
  edit(staged(openExperiment(), lesson, next), { keepsOrigin: true });
}
