import type { Lesson } from '../../examples/lessons/lesson';
import { lessons, lessonStates } from '../../examples/lessons/lessons';
import { withWork, workOn, type Experiment, type LessonPlace } from '../../formats/experiment';
import { openAsNew, openBlank, openSaved } from '../../workspace/library';
import {
  blankExperiment,
  edit,
  openExperiment,
  revise,
  useOpenExperiment,
} from '../../workspace/open-experiment';
import { erase } from '../../workspace/saving';
import { loadScreen } from '../screens';

/** Undefined if this release no longer has the lesson or the step. */
export function lessonAt({ id, step }: LessonPlace): Lesson | undefined {
  return lessons.find((lesson) => lesson.id === id && step < lesson.steps.length);
}

/** Gives the function that takes an experiment to a place in the lesson. */
async function stage(lesson: Lesson): Promise<(experiment: Experiment, place: LessonPlace) => Experiment> {
  const { store } = await loadScreen(lesson.screen);
  return (experiment, place) => {
    const state = lessonStates(lesson)[place.step][place.shown ? 'after' : 'before'];
    const pinned = experiment.screens[lesson.screen]?.pinned ?? null;
    const work = { ...workOn(store.parse(state)), pinned };
    return withWork({ ...experiment, screen: lesson.screen, lesson: place }, lesson.screen, work);
  };
}

export async function startLesson(lesson: Lesson): Promise<void> {
  const at = await stage(lesson);
  if (openExperiment().lesson) await leaveLesson();
  const { id, revision } = useOpenExperiment.getState();
  const place = {
    id: lesson.id,
    step: 0,
    shown: false,
    guess: null,
    returnTo: revision === null ? null : id,
  };
  await openAsNew(at(blankExperiment(lesson.title, lesson.screen), place), `lesson/${lesson.id}`);
}

/** Goes back to the earlier work. The lesson's experiment is kept only if the user changed it. */
export async function leaveLesson(): Promise<void> {
  const { id, origin, experiment } = useOpenExperiment.getState();
  const returnTo = experiment.lesson?.returnTo;
  if (origin === null) keepLesson();
  if (!returnTo || !(await openSaved(returnTo, experiment.screen))) openBlank();
  if (origin !== null) await erase(id);
}

/** Ends the lesson and stays in its experiment. */
export function keepLesson(): void {
  const experiment = openExperiment();
  const work = experiment.screens[experiment.screen];
  revise(
    withWork({ ...experiment, lesson: null }, experiment.screen, {
      ...work,
      edited: Object.keys(work.input),
    }),
  );
}

/** Each step has two beats, the question and then the answer. */
export async function moveInLesson(direction: 1 | -1, guess: number | null = null): Promise<void> {
  const opened = openExperiment().lesson;
  const lesson = opened && lessonAt(opened);
  if (!lesson) return;
  const at = await stage(lesson);
  const place = openExperiment().lesson;
  if (place?.id !== lesson.id) return;
  const beat = 2 * place.step + Number(place.shown) + direction;
  if (beat === 2 * lesson.steps.length) return leaveLesson();
  if (beat < 0) return;
  const next = { ...place, step: Math.floor(beat / 2), shown: beat % 2 === 1, guess };
  edit(at(openExperiment(), next), { keepsOrigin: true });
}
