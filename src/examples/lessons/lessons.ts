import { withValueAt } from '../../formats/dotted-path';
import type { Lesson } from './lesson';

/** Every NN-name.lesson.ts, in the order of its number. */
export const lessons: Lesson[] = Object.values(
  import.meta.glob<Lesson>('./*.lesson.ts', { import: 'default', eager: true }),
);

function changed(state: object, changes: Record<string, unknown> = {}): object {
  return Object.entries(changes).reduce((root, [path, value]) => withValueAt(root, path, value), state);
}

/** The screen's state before and after each step's change. */
export function lessonStates(lesson: Lesson): { before: object; after: object }[] {
  let state: object = {};
  return lesson.steps.map((step) => {
    const before = changed(step.scenario ?? state, step.prepare);
    state = changed(before, step.change);
    return { before, after: state };
  });
}
