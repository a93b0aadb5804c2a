import { lessons, withoutClaims } from '../../../examples/lessons/lessons';
import type { Experiment, LessonDraft, ScreenState } from '../../../formats/experiment';
import {
  isBlank,
  LESSON_HEAD,
  LESSON_LIMITS,
  withoutBlankChoices,
  type Lesson,
  type LessonStep,
} from '../../../formats/lesson';
import { compacted, standingAlone, type Scene } from '../../../formats/lesson-scenes';
import { t } from '../../../text/t';
import { useAppearance } from '../../../ui/theme/appearance';
import { openBlank, openSaved } from '../../../workspace/library';
import {
  edit,
  newId,
  openExperiment,
  revise,
  show,
  useOpenExperiment,
} from '../../../workspace/open-experiment';
import { erase, saveNow } from '../../../workspace/saving';
import { leaveLesson, lessonFrom } from '../playing';
import { loadScreens, screensOf, withDefaults, withScene } from '../scenes';

export const BLANK_STEP: LessonStep = {
  title: '',
  scenario: null,
  question: '',
  choices: ['', '', ''],
  answer: null,
  explanation: '',
};

const drafts = new WeakMap<ScreenState, Lesson>();

/** The lesson in a draft, each step with its own scenes. Throws a FailureError if it cannot be read. */
export function lessonInDraft({ content }: LessonDraft): Lesson {
  if (!drafts.has(content)) drafts.set(content, standingAlone(lessonFrom(content)));
  return drafts.get(content) as Lesson;
}

export function openDraft(experiment: Experiment = openExperiment()): { lesson: Lesson; at: number } {
  const draft = experiment.draft as LessonDraft;
  const lesson = lessonInDraft(draft);
  return { lesson, at: Math.min(draft.step, lesson.steps.length - 1) };
}

export const nameOf = ({ title }: Lesson): string => title.trim() || t('Untitled lesson');

export function writeDraft(lesson: Lesson, step: number = openDraft().at): void {
  const experiment = openExperiment();
  drafts.set(lesson, lesson);
  const draft = { ...(experiment.draft as LessonDraft), content: lesson, step };
  const name = lesson.title === openDraft().lesson.title ? experiment.name : nameOf(lesson);
  revise({ ...experiment, name, draft });
}

/** As it is played and shared: no empty choices, no step that was only begun, and each grid once. */
export function tidied(lesson: Lesson): Lesson {
  const steps = lesson.steps.filter((step) => !isBlank(step)).map(withoutBlankChoices);
  return compacted({ ...lesson, steps: steps.length > 0 ? steps : [BLANK_STEP] });
}

/** Puts a scene on the screen, as one step of Undo. */
export function showScene(scene: Scene): void {
  const next = withScene(openExperiment(), scene);
  const work = next.screens[next.screen];
  // Counted as work, or another view would open on an example of its own.
  const screens = { ...next.screens, [next.screen]: { ...work, edited: Object.keys(work.input) } };
  edit({ ...next, screens });
}

/** Puts away the lesson that is open, to be taken or written, and gives the id of the work to come back to. */
async function clearBench(): Promise<string | null> {
  if (openExperiment().lesson) await leaveLesson();
  if (openExperiment().draft) await stopWriting();
  useAppearance.setState({ presenting: false });
  const { id, revision } = useOpenExperiment.getState();
  return revision === null ? null : id;
}

/** Begins a lesson, or a copy of one, on a copy of the screens as they are now. */
export async function startWriting(from?: Lesson, title: string = from?.title ?? ''): Promise<void> {
  const { screen, screens } = openExperiment();
  const blank = { ...LESSON_HEAD, id: '', title, summary: '', screen, steps: [BLANK_STEP] };
  await loadScreens(screensOf(from ?? blank));
  const isBuiltIn = from && lessons.some((builtIn) => builtIn === from);
  // A default that a scene leaves out would otherwise pass for a change made on the screen.
  const source = standingAlone(isBuiltIn ? withoutClaims(from) : (from ?? blank), withDefaults);
  const lesson = { ...source, id: newId(), title: title.slice(0, LESSON_LIMITS.title) };
  const draft = { content: lesson, step: 0, returnTo: await clearBench() };
  const bench = { name: nameOf(lesson), screen, screens, lesson: null, draft };
  show({ id: newId(), revision: newId(), origin: null, experiment: bench });
  if (lesson.steps[0].scenario) showScene(lesson.steps[0].scenario);
}

export const startCopy = (lesson: Lesson): Promise<void> =>
  startWriting(lesson, t('{name}, copy', { name: nameOf(lesson) }));

export async function resumeWriting(id: string): Promise<void> {
  if (useOpenExperiment.getState().id === id) return;
  const returnTo = await clearBench();
  if (!(await openSaved(id))) return;
  const experiment = openExperiment();
  revise({ ...experiment, draft: { ...(experiment.draft as LessonDraft), returnTo, closed: false } });
}

function isEmpty(draft: LessonDraft): boolean {
  const lesson = drafts.get(draft.content);
  return !!lesson && !lesson.title && !lesson.summary && lesson.steps.every(isBlank);
}

/** Goes back to the earlier work. The draft stays in Lessons, unless nothing was put into it. */
export async function stopWriting(): Promise<void> {
  const { id, experiment, past } = useOpenExperiment.getState();
  const draft = experiment.draft as LessonDraft;
  revise({ ...experiment, draft: { ...draft, closed: true } });
  if (!draft.returnTo || !(await openSaved(draft.returnTo))) openBlank();
  await (isEmpty(draft) && past.length === 0 ? erase(id) : saveNow());
}
