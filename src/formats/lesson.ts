import * as z from 'zod';
import { badInput } from '../engine/failure';
import { isContainer } from './dotted-path';
import { screenState } from './experiment';
import { parseWith } from './parse-with';
import { SCENARIO_VERSION } from './scenario';
import { parseKeepingUnknown, type Parsed } from './unknown-fields';

const LESSON_TYPE = 'power-market-lab/lesson';
const LESSON_VERSION = 1;

/** In characters, but for the counts. Whatever fits here also fits a class vote. */
export const LESSON_LIMITS = {
  steps: 40,
  choices: 6,
  changes: 200,
  title: 120,
  summary: 300,
  question: 600,
  choice: 200,
  explanation: 1500,
} as const;

const text = (most: number): z.ZodString => z.string().max(most);
const changes = z
  .record(text(200), z.unknown())
  .refine((given) => Object.keys(given).length <= LESSON_LIMITS.changes);

const stepSchema = z.object({
  title: text(LESSON_LIMITS.title).default(''),
  /** The whole scene as the step opens. Without it, the step goes on from where the last one ended. Null until it is set. */
  scenario: screenState.nullable().optional(),
  /** Changes made as the step opens, by dotted path. */
  prepare: changes.optional(),
  /** The `control` name of the slider, choice or button to point at. */
  control: text(100).optional(),
  /** The id of the fold that holds it. */
  fold: text(100).optional(),
  /** Sets the scene and asks the class to predict. */
  question: text(LESSON_LIMITS.question),
  choices: z.array(text(LESSON_LIMITS.choice)).max(LESSON_LIMITS.choices),
  /** The position of the right choice. Null until it is marked. */
  answer: z.int().min(0).nullable(),
  /** The whole scene after "Show", where `change` cannot say it. */
  outcome: screenState.optional(),
  /** What "Show" does to the scene, by dotted path. */
  change: changes.optional(),
  /** When presenting, the picture waits for "Show". */
  coversPicture: z.boolean().optional(),
  /** What happened, and why. */
  explanation: text(LESSON_LIMITS.explanation).default(''),
});

const lessonSchema = z.object({
  type: z.literal(LESSON_TYPE),
  version: z.int().min(1),
  /** That of the scenario format in which its scenes are written. */
  scenarioVersion: z.int().min(1),
  id: text(100),
  title: text(LESSON_LIMITS.title),
  /** What the class will find out, in one sentence. */
  summary: text(LESSON_LIMITS.summary).default(''),
  /** That of each scene which names no other. */
  screen: text(40),
  steps: z.array(stepSchema).min(1).max(LESSON_LIMITS.steps),
});

/** A lesson as it is written to a file, a link and the browser's storage, and as the built-in ones are played. */
export type Lesson = z.infer<typeof lessonSchema>;
export type LessonStep = Lesson['steps'][number];

export const LESSON_HEAD = {
  type: LESSON_TYPE,
  version: LESSON_VERSION,
  scenarioVersion: SCENARIO_VERSION,
} as const;

export const isLesson = (json: unknown): boolean => isContainer(json) && json.type === LESSON_TYPE;

/** Reads a lesson of any released version. Its scenes are for their screens to check. */
export function readLesson(json: unknown): Parsed<Lesson> {
  const { version } = parseWith(lessonSchema.pick({ version: true }), json);
  if (version > LESSON_VERSION)
    throw badInput({ code: 'scenario-from-newer-version', version, newestKnown: LESSON_VERSION });
  const { scenarioVersion } = parseWith(lessonSchema.pick({ scenarioVersion: true }), json);
  if (scenarioVersion > SCENARIO_VERSION)
    throw badInput({
      code: 'scenario-from-newer-version',
      version: scenarioVersion,
      newestKnown: SCENARIO_VERSION,
    });
  return parseKeepingUnknown(lessonSchema, json);
}

const isWritten = (words: string): boolean => words.trim() !== '';

export type Gap = 'scene' | 'question' | 'choices' | 'answer';

/** The first thing that a step needs before it can be played. */
export function gapIn({ scenario, question, choices, answer }: LessonStep): Gap | null {
  if (scenario === null) return 'scene';
  if (!isWritten(question)) return 'question';
  if (choices.filter(isWritten).length < 2) return 'choices';
  return answer !== null && isWritten(choices[answer] ?? '') ? null : 'answer';
}

/** Begun, and nothing put into it. */
export function isBlank({ scenario, title, question, choices, explanation }: LessonStep): boolean {
  return scenario === null && ![title, question, explanation, ...choices].some(isWritten);
}

/** With only the choices that `keeps` picks, and the same one right if it is among them. */
export function withChoices(step: LessonStep, keeps: (choice: string, at: number) => boolean): LessonStep {
  const kept = [...step.choices.keys()].filter((at) => keeps(step.choices[at], at));
  const answer = kept.indexOf(step.answer ?? -1);
  return { ...step, choices: kept.map((at) => step.choices[at]), answer: answer < 0 ? null : answer };
}

export const withoutBlankChoices = (step: LessonStep): LessonStep => withChoices(step, isWritten);
