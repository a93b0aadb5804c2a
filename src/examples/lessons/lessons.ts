import { LESSON_HEAD, type Lesson as LessonFile } from '../../formats/lesson';
import { partsOf, scenesOf } from '../../formats/lesson-scenes';
import type { Lesson } from './lesson';

/** Every NN-name.lesson.ts, in the order of its number. */
export const lessons = Object.values(
  import.meta.glob<Lesson>('./*.lesson.ts', { import: 'default', eager: true }),
).map((lesson) => ({ ...LESSON_HEAD, ...lesson }) as Lesson & LessonFile);

/** The screen's state before and after each step's change. */
export function lessonStates(lesson: LessonFile): { before: object; after: object }[] {
  return scenesOf(lesson).map(({ before, after }) => ({
    before: partsOf(before).input,
    after: partsOf(after).input,
  }));
}

/** As a file would hold it. */
export function withoutClaims(lesson: LessonFile): LessonFile {
  return JSON.parse(JSON.stringify(lesson, (key, value) => (key === 'claims' ? undefined : value)));
}
