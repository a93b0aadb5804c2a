import { create } from 'zustand';
import type { Experiment } from '../../../formats/experiment';
import {
  gapIn,
  isBlank,
  LESSON_LIMITS,
  withoutBlankChoices,
  type Gap,
  type Lesson,
  type LessonStep,
} from '../../../formats/lesson';
import { changed, changesFrom, compacted, isSameScene, type Scene } from '../../../formats/lesson-scenes';
import { refusal } from '../../../text/explain';
import { t } from '../../../text/t';
import { notify } from '../../../ui/notices';
import { openExperiment, useOpenExperiment } from '../../../workspace/open-experiment';
import { attempt } from '../attempt';
import { startLesson } from '../playing';
import { isLoaded, sceneIn, withScene } from '../scenes';
import { BLANK_STEP, openDraft, showScene, writeDraft } from './drafts';

export function gapInWords(gap: Gap, at: number): string {
  return t(
    '{gap, select, scene {Step {step} needs its scene: set the screen, and keep it.} question {Step {step} needs a question.} choices {Step {step} needs at least two choices.} other {Step {step} needs its right answer marked.}}',
    { gap, step: at + 1 },
  );
}

/** What was deleted or replaced, the latest last, with the id of its draft's experiment. It outlasts a preview. */
const useUndoable = create<{ id: string; text: string; undo(): void }[]>(() => []);

export function useLastUndoable(): string | undefined {
  const id = useOpenExperiment((open) => open.id);
  return useUndoable((all) => all.findLast((one) => one.id === id)?.text);
}

function offerUndo(text: string, undo: () => void): void {
  const { id } = useOpenExperiment.getState();
  useUndoable.setState((earlier) => [...earlier, { id, text, undo }], true);
}

export function undoLast(): void {
  const last = useUndoable.getState().findLast(({ id }) => id === useOpenExperiment.getState().id);
  last?.undo();
  useUndoable.setState((earlier) => earlier.filter((one) => one !== last), true);
}

function writeSteps(steps: LessonStep[], at?: number): void {
  writeDraft({ ...openDraft().lesson, steps }, at);
}

export function changeStep(change: Partial<LessonStep>): void {
  const { lesson, at } = openDraft();
  writeSteps(lesson.steps.with(at, { ...lesson.steps[at], ...change }));
}

/** A draft's lesson, whose open step has taken from the screen whatever it lacked. Nothing that it has is replaced. */
export function settledIn(experiment: Experiment): Lesson {
  const { lesson, at } = openDraft(experiment);
  const step = lesson.steps[at];
  if (isBlank(step) || step.outcome) return lesson;
  const scene = sceneIn(experiment);
  if (step.scenario && isSameScene(step.scenario, scene)) return lesson;
  const settled = step.scenario ? { ...step, outcome: scene } : { ...step, scenario: scene };
  return { ...lesson, steps: lesson.steps.with(at, settled) };
}

export function settleStep(): void {
  const settled = settledIn(openExperiment());
  if (settled !== openDraft().lesson) writeDraft(settled);
}

export function settleOpenDraft(): void {
  const { draft, screen } = openExperiment();
  if (draft && isLoaded(screen)) void attempt(settleStep);
}

/** Opens a step on its scene. One that has none yet starts from where the step before it ends. */
function openStep(steps: LessonStep[], at: number): void {
  writeSteps(steps, at);
  const scene = steps[at].scenario ?? steps[at - 1]?.outcome ?? steps[at - 1]?.scenario;
  if (scene && !isSameScene(scene, sceneIn(openExperiment()))) showScene(scene);
}

export function selectStep(at: number): void {
  settleStep();
  openStep(openDraft().lesson.steps, at);
}

function refuseIfFull(): void {
  if (openDraft().lesson.steps.length >= LESSON_LIMITS.steps)
    throw refusal(t('A lesson holds at most {limit} steps.', { limit: LESSON_LIMITS.steps }));
}

/** Finishes the open step, and begins another after it. */
export function addStep(): void {
  settleStep();
  const { lesson, at } = openDraft();
  const next = lesson.steps[at + 1];
  if (next && isBlank(next)) return openStep(lesson.steps, at + 1);
  refuseIfFull();
  openStep(lesson.steps.toSpliced(at + 1, 0, BLANK_STEP), at + 1);
}

export function moveStep(direction: 1 | -1): void {
  const { lesson, at } = openDraft();
  writeSteps(lesson.steps.toSpliced(at, 1).toSpliced(at + direction, 0, lesson.steps[at]), at + direction);
}

export function deleteStep(): void {
  settleStep();
  const { lesson, at } = openDraft();
  const step = lesson.steps[at];
  const rest = lesson.steps.toSpliced(at, 1);
  openStep(rest.length > 0 ? rest : [BLANK_STEP], Math.max(0, Math.min(at, rest.length - 1)));
  if (isBlank(step)) return;
  offerUndo(t('Step {step} was deleted.', { step: at + 1 }), () => {
    refuseIfFull();
    settleStep();
    const { steps } = openDraft().lesson;
    const others = steps.every(isBlank) ? [] : steps;
    openStep(others.toSpliced(at, 0, step), Math.min(at, others.length));
  });
}

/** The step's change, made to another scene. Undefined where it does not fit that one. */
function sameChangeTo(scene: Scene, { scenario, outcome }: LessonStep): Scene | undefined {
  const change =
    scenario && outcome && scenario['@screen'] === scene['@screen'] && changesFrom(scenario, outcome);
  try {
    const after = change ? sceneIn(withScene(openExperiment(), changed(scene, change))) : scene;
    return isSameScene(scene, after) ? undefined : after;
  } catch {
    return undefined;
  }
}

type Staging = Pick<LessonStep, 'scenario' | 'outcome'>;

/** By value, since a draft is read afresh after a preview. The change may have been made since. */
const isSameStaging = (step: Staging, { scenario, outcome }: Staging): boolean =>
  isSameScene({ scenario: step.scenario, outcome: outcome && step.outcome }, { scenario, outcome });

function replaceScenes(scenes: Staging, text: string): void {
  const { lesson, at } = openDraft();
  const { scenario, outcome } = lesson.steps[at];
  changeStep(scenes);
  if (!scenario) return;
  offerUndo(text, () => {
    const { steps } = openDraft().lesson;
    // The step may have moved since, and another may have the same scene.
    const now = [at, ...steps.keys()].find((one) => steps[one] && isSameStaging(steps[one], scenes));
    if (now !== undefined) openStep(steps.with(now, { ...steps[now], scenario, outcome }), now);
  });
}

export function keepAsScene(): void {
  const { lesson, at } = openDraft();
  const scenario = sceneIn(openExperiment());
  const outcome = sameChangeTo(scenario, lesson.steps[at]);
  replaceScenes({ scenario, outcome }, t('The scene of step {step} was replaced.', { step: at + 1 }));
}

export function keepAsChange(): void {
  const { lesson, at } = openDraft();
  const scenes = { scenario: lesson.steps[at].scenario, outcome: sceneIn(openExperiment()) };
  replaceScenes(scenes, t('The change of step {step} was replaced.', { step: at + 1 }));
}

/** Plays the finished steps: from the open one, or from the first if that is unfinished. */
export async function preview(): Promise<void> {
  settleStep();
  const { lesson, at } = openDraft();
  const finished = lesson.steps.filter((step) => !gapIn(step));
  const skipped = lesson.steps.findIndex((step) => gapIn(step) && (finished.length === 0 || !isBlank(step)));
  const gap = skipped >= 0 && gapInWords(gapIn(lesson.steps[skipped]) as Gap, skipped);
  if (finished.length === 0) throw refusal(gap || '');
  const step = Math.max(0, finished.indexOf(lesson.steps[at]));
  await startLesson(compacted({ ...lesson, steps: finished.map(withoutBlankChoices) }), {
    preview: true,
    step,
  });
  if (gap) notify('info', t('The preview leaves out unfinished steps. {gap}', { gap }));
}
