import type { ReactElement } from 'react';
import { toFailure } from '../../engine/failure';
import type { Lesson } from '../../examples/lessons/lesson';
import { lessons, lessonStates } from '../../examples/lessons/lessons';
import { Dialog } from '../../ui/layout/Dialog';
import { notify } from '../../ui/notices';
import { labCalled } from '../labs';
import { goTo } from '../route';
import { endLesson, showStep } from './lesson-state';

async function startLesson(lesson: Lesson): Promise<void> {
  const lab = labCalled(lesson.screen);
  const { store } = await lab.load();
  endLesson();
  showStep(
    { lesson, states: lessonStates(lesson), store, loan: store.borrow(), step: 0, shown: false, guess: null },
    0,
    false,
  );
  await goTo(lab);
}

export default function LessonsDialog({ onClose }: { onClose(): void }): ReactElement {
  function choose(lesson: Lesson): void {
    onClose();
    startLesson(lesson).catch((error) =>
      notify('problem', `The lesson did not start. ${toFailure(error).message}`),
    );
  }
  return (
    <Dialog title="Lessons" wide onClose={onClose}>
      <p className="hint">
        Each step asks the class to predict, then shows what happens. Your own work comes back when the lesson
        ends.
      </p>
      <ol className="lesson-list">
        {lessons.map((lesson) => {
          const { icon: Icon, title } = labCalled(lesson.screen);
          return (
            <li key={lesson.id}>
              <button type="button" onClick={() => choose(lesson)}>
                <strong>{lesson.title}</strong>
                <span>{lesson.summary}</span>
                <span className="row hint">
                  <Icon size="1.1em" aria-hidden /> {title} · {lesson.steps.length} steps
                </span>
              </button>
            </li>
          );
        })}
      </ol>
    </Dialog>
  );
}
