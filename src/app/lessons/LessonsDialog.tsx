import type { ReactElement } from 'react';
import type { Lesson } from '../../examples/lessons/lesson';
import { lessons } from '../../examples/lessons/lessons';
import type { Listing } from '../../labs/shared/screen';
import { explainError } from '../../text/explain';
import { t } from '../../text/t';
import { Dialog } from '../../ui/layout/Dialog';
import { notify } from '../../ui/notices';
import { findListing } from '../screens';
import { startLesson } from './playing';

export default function LessonsDialog({ onClose }: { onClose(): void }): ReactElement {
  function choose(lesson: Lesson): void {
    onClose();
    startLesson(lesson).catch((error) =>
      notify('problem', t('The lesson did not start. {cause}', { cause: explainError(error) })),
    );
  }
  return (
    <Dialog title={t('Lessons')} wide onClose={onClose}>
      <p className="hint">
        {t(
          'Each step asks the class to predict, then shows what happens. Your own work comes back when the lesson ends.',
        )}
      </p>
      <ol className="lesson-list">
        {lessons.map((lesson) => {
          const { icon: Icon, title } = findListing(lesson.screen) as Listing;
          return (
            <li key={lesson.id}>
              <button type="button" onClick={() => choose(lesson)}>
                <strong>{lesson.title}</strong>
                <span>{lesson.summary}</span>
                <span className="row hint">
                  <Icon size="1.1em" aria-hidden /> {title} ·{' '}
                  {t('{count, plural, one {# step} other {# steps}}', { count: lesson.steps.length })}
                </span>
              </button>
            </li>
          );
        })}
      </ol>
    </Dialog>
  );
}
