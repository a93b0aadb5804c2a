import type { LESSON_HEAD, Lesson as LessonFile, LessonStep as StepInFile } from '../../formats/lesson';

/** A built-in lesson is a lesson file (`formats/lesson.ts`) without its head, and with claims for the tests. */
export interface Lesson extends Omit<LessonFile, keyof typeof LESSON_HEAD | 'steps'> {
  /** Three to six. */
  steps: LessonStep[];
}

export interface LessonStep extends Omit<StepInFile, 'scenario'> {
  scenario?: object;
  control: string;
  answer: number;
  /** Every figure and fact in the question and the explanation. The tests check each. */
  claims: Claim[];
}

/** A statement about the value at a dotted path in a study's --json output. */
export type Claim = { study: string; path: string; before?: boolean } & (
  | { is: string | number | boolean | null }
  | { near: number; within: number }
  | { above: number }
  | { below: number }
);
