export interface Lesson {
  id: string;
  title: string;
  /** What the class will find out, in one sentence. */
  summary: string;
  screen: string;
  /** Three to six. */
  steps: LessonStep[];
}

export interface LessonStep {
  title: string;
  /** The screen's whole state as the step opens. Without it, the step goes on from where the last one ended. */
  scenario?: object;
  /** Changes made as the step opens, by dotted path. */
  prepare?: Record<string, unknown>;
  /** The `control` name of the slider, choice or button to point at. It must be visible when presenting. */
  control: string;
  /** Sets the scene and asks the class to predict. */
  question: string;
  choices: string[];
  /** The position of the right choice. */
  answer: number;
  /** What "Show" does to the state, by dotted path. */
  change: Record<string, unknown>;
  /** What happened, and why. */
  explanation: string;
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
