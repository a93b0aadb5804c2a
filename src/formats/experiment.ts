import * as z from 'zod';

export const MAX_NAME_LENGTH = 200;

/** Only the screen knows its fields, and checks them when it opens. */
export const screenState = z.record(z.string(), z.unknown());
export type ScreenState = z.infer<typeof screenState>;

const screenWork = z.object({
  /** The screen's whole state. Each of its studies reads the fields that it knows. */
  input: screenState,
  /** An earlier state, shown beside the present one. */
  pinned: screenState.nullable().default(null),
  /** The fields of `input` that hold the user's work, and which an example therefore must not replace. */
  edited: z.array(z.string()).default([]),
  onMyGrid: z.boolean().default(false),
  /** Of the grid that the screen last took in. Null until it has taken one. */
  gridFingerprint: z.string().nullable().default(null),
  /** The state on the other side of the switch between the example and my grid. */
  setAside: screenState.nullable().default(null),
});
export type ScreenWork = z.infer<typeof screenWork>;

const stepAnswer = z.object({
  /** The choice made before the answer was first shown. Null if it was shown with none, and missing until then. */
  prediction: z.int().nullable().optional(),
  note: z.string().optional(),
  /** The screen as the student left it, where that is not as the step did. */
  scene: screenState.optional(),
});
export type StepAnswer = z.infer<typeof stepAnswer>;

const lessonPlace = z.object({
  id: z.string().max(100),
  step: z.int().min(0),
  /** Whether the step's answer is on show. */
  shown: z.boolean(),
  /** The choice that the class made. */
  guess: z.int().nullable(),
  /** The id of the experiment that was open before. */
  returnTo: z.string().nullable(),
  /** The whole of a lesson that is not built in, as in its file. */
  content: screenState.optional(),
  /** By the step's position. */
  answers: z.record(z.string(), stepAnswer).optional(),
  student: z.string().optional(),
  /** Its writer is trying it out, and no answers are kept. */
  preview: z.boolean().optional(),
  /** The user has left it, and it is kept to go back to. */
  closed: z.boolean().optional(),
});
export type LessonPlace = z.infer<typeof lessonPlace>;

const lessonDraft = z.object({
  /** As in its file, and checked when the editor opens. */
  content: screenState,
  /** The one being written. */
  step: z.int().min(0),
  returnTo: z.string().nullable(),
  closed: z.boolean().optional(),
});
export type LessonDraft = z.infer<typeof lessonDraft>;

export const experimentSchema = z.object({
  name: z.string().max(MAX_NAME_LENGTH).default(''),
  /** The one on show. */
  screen: z.string().max(40),
  /** A screen that has no entry is on its example. */
  screens: z.record(z.string().max(40), screenWork),
  lesson: lessonPlace.nullable().default(null),
  /** A lesson of the user's own. The experiment's screens are then only the bench on which its scenes are set. */
  draft: lessonDraft.optional(),
});

/** A named document that holds the state of every screen. */
export type Experiment = z.infer<typeof experimentSchema>;

/** Whether a student has made a prediction or written anything. */
export function hasAnswers({ answers = {}, student, preview }: LessonPlace): boolean {
  const isGiven = ({ prediction, note }: StepAnswer): boolean => typeof prediction === 'number' || !!note;
  return !preview && (!!student || Object.values(answers).some(isGiven));
}

export function workOn(input: object, edited: string[] = []): ScreenWork {
  return {
    input: input as ScreenState,
    pinned: null,
    edited,
    onMyGrid: false,
    gridFingerprint: null,
    setAside: null,
  };
}

export function withWork(experiment: Experiment, screen: string, work: ScreenWork): Experiment {
  return { ...experiment, screens: { ...experiment.screens, [screen]: work } };
}
