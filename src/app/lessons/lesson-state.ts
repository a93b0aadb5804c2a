import { create } from 'zustand';
import type { Lesson } from '../../examples/lessons/lesson';
import type { Loan, ScenarioStore } from '../../labs/shared/lab-store';

export interface OpenLesson {
  lesson: Lesson;
  /** The screen's state before and after each step's change. */
  states: { before: object; after: object }[];
  store: ScenarioStore;
  loan: Loan;
  step: number;
  shown: boolean;
  /** The choice that the class made. */
  guess: number | null;
}

export const useOpenLesson = create<OpenLesson | null>(() => null);

export function showStep(open: OpenLesson, step: number, shown: boolean, guess: number | null = null): void {
  open.store.open(open.states[step][shown ? 'after' : 'before']);
  useOpenLesson.setState({ ...open, step, shown, guess }, true);
}

/** Brings back the work that was on the screen before the lesson, unless told to keep the lesson's experiment. */
export function endLesson(ending: keyof Loan = 'giveBack'): void {
  useOpenLesson.getState()?.loan[ending]();
  useOpenLesson.setState(null, true);
}

/** Each step has two beats, the question and then the answer. False if no lesson is open. */
export function moveInLesson(direction: 1 | -1): boolean {
  const open = useOpenLesson.getState();
  if (!open) return false;
  const beat = 2 * open.step + Number(open.shown) + direction;
  if (beat === 2 * open.states.length) endLesson();
  else if (beat >= 0) showStep(open, Math.floor(beat / 2), beat % 2 === 1);
  return true;
}
