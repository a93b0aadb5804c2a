import { Copy, Plus } from 'lucide-react';
import { lazy, Suspense, useEffect, useState, type ReactElement } from 'react';
import { lessons } from '../../examples/lessons/lessons';
import type { Lesson } from '../../formats/lesson';
import type { Listing } from '../../labs/shared/screen';
import { explainError } from '../../text/explain';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { Dialog } from '../../ui/layout/Dialog';
import { notify } from '../../ui/notices';
import { findListing } from '../screens';
import { startCopy, startWriting } from './editor/drafts';
import { settleOpenDraft } from './editor/steps';
import { KeptLessons } from './KeptLessons';
import { startLesson } from './playing';
import './writing.css';

const ShareLesson = lazy(() => import('./ShareLesson'));

export default function LessonsDialog({ onClose }: { onClose(): void }): ReactElement {
  const [shared, setShared] = useState<Lesson | null>(null);
  const [copying, setCopying] = useState(false);
  // A lesson that is being written is played, copied or shared from here with its last change in it.
  useEffect(settleOpenDraft, []);
  function choose(action: () => unknown): void {
    onClose();
    Promise.resolve(action()).catch((error) =>
      notify('problem', t('The lesson did not start. {cause}', { cause: explainError(error) })),
    );
  }
  if (shared)
    return (
      <Suspense>
        <ShareLesson lesson={shared} onClose={onClose} />
      </Suspense>
    );
  return (
    <Dialog title={t('Lessons')} wide onClose={onClose}>
      <div className="row lessons-head">
        <p className="hint" role="status">
          {copying
            ? t('Choose the lesson to start from.')
            : t(
                'Each step asks the class to predict, then shows what happens. Your own work comes back when the lesson ends.',
              )}
        </p>
        <Button icon={Plus} className="editing-only" onClick={() => choose(() => startWriting())}>
          {t('Write a lesson')}
        </Button>
        <Button
          icon={Copy}
          className="editing-only"
          aria-pressed={copying}
          onClick={() => setCopying(!copying)}
        >
          {t('Start from a copy')}
        </Button>
      </div>
      {!copying && <KeptLessons role="written" onChoose={choose} onShare={setShared} />}
      {!copying && <KeptLessons role="taken" onChoose={choose} onShare={setShared} />}
      <ol className="lesson-list">
        {lessons.map((lesson) => {
          const { icon: Icon, title } = findListing(lesson.screen) as Listing;
          return (
            <li key={lesson.id}>
              <button type="button" onClick={() => choose(() => (copying ? startCopy : startLesson)(lesson))}>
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
