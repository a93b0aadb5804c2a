import { ArrowDown, ArrowUp, Check, Play, QrCode, Trash2, TriangleAlert, Undo2 } from 'lucide-react';
import { lazy, Suspense, useEffect, useReducer, useRef, useState, type ReactElement } from 'react';
import type { LessonDraft } from '../../../formats/experiment';
import { gapIn, isBlank, LESSON_LIMITS, type Lesson } from '../../../formats/lesson';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Verdict } from '../../../ui/layout/Verdict';
import { useOpenExperiment } from '../../../workspace/open-experiment';
import { Boundary } from '../../screen/Boundary';
import { attempt } from '../attempt';
import { isLoaded, loadScreens, screensOf } from '../scenes';
import { TextArea } from '../TextArea';
import { lessonInDraft, openDraft, stopWriting, tidied, writeDraft } from './drafts';
import { StepForm } from './StepForm';
import {
  deleteStep,
  gapInWords,
  moveStep,
  preview,
  selectStep,
  settleStep,
  undoLast,
  useLastUndoable,
} from './steps';

const ShareLesson = lazy(() => import('../ShareLesson'));

function useScreensLoaded(ids: string[]): boolean {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const missing = ids.filter((id) => !isLoaded(id)).join();
  useEffect(() => void (missing && attempt(() => loadScreens(missing.split(',')).then(redraw))), [missing]);
  return missing === '';
}

function StepRow({ lesson, at, isOpen }: { lesson: Lesson; at: number; isOpen: boolean }): ReactElement {
  const step = lesson.steps[at];
  const gap = gapIn(step);
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isOpen && at > 0) row.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen, at]);
  const mover = (direction: 1 | -1): object => {
    const canMove = at + direction >= 0 && at + direction < lesson.steps.length;
    // A disabled button would drop the focus.
    return { variant: 'quiet', 'aria-disabled': !canMove, onClick: () => canMove && moveStep(direction) };
  };
  return (
    <li ref={row} aria-current={isOpen ? 'step' : undefined}>
      <div className="step-head">
        <button type="button" aria-expanded={isOpen} onClick={() => isOpen || attempt(() => selectStep(at))}>
          <strong>{at + 1}</strong>
          <span dir="auto">{step.title.trim() || step.question.trim() || t('New step')}</span>
          {gap && !isOpen && !isBlank(step) && (
            <TriangleAlert size="1.1em" role="img" aria-label={gapInWords(gap, at)} />
          )}
        </button>
        {isOpen && (
          <>
            <Button icon={ArrowUp} label={t('Move the step up')} {...mover(-1)} />
            <Button icon={ArrowDown} label={t('Move the step down')} {...mover(1)} />
            <Button
              icon={Trash2}
              label={t('Delete the step')}
              variant="quiet"
              onClick={() => attempt(deleteStep)}
            />
          </>
        )}
      </div>
      {isOpen && <StepForm step={step} at={at} />}
    </li>
  );
}

function Undoable(): ReactElement | false {
  const last = useLastUndoable();
  return (
    last !== undefined && (
      <div className="editor-undo">
        <span role="status">{last}</span>
        <Button icon={Undo2} onClick={() => attempt(undoLast)}>
          {t('Take it back')}
        </Button>
      </div>
    )
  );
}

function Editor({ draft }: { draft: LessonDraft }): ReactElement {
  const lesson = lessonInDraft(draft);
  const open = Math.min(draft.step, lesson.steps.length - 1);
  const screen = useOpenExperiment(({ experiment }) => experiment.screen);
  const canDraw = useScreensLoaded(screensOf(lesson));
  const canAct = useScreensLoaded([screen]) && canDraw;
  const [shared, setShared] = useState<Lesson | null>(null);
  const write = (change: Partial<Lesson>): void => writeDraft({ ...openDraft().lesson, ...change });
  const settled = (action: () => unknown) => () => attempt(() => (canAct && settleStep(), action()));
  return (
    <>
      <div className="editor-head">
        <h2>{t('Your lesson')}</h2>
        <Button icon={Play} disabled={!canAct} onClick={() => attempt(preview)}>
          {t('Preview')}
        </Button>
        <Button
          icon={QrCode}
          label={t('Share the lesson')}
          onClick={settled(() => setShared(tidied(openDraft().lesson)))}
        />
        <Button icon={Check} onClick={settled(stopWriting)}>
          {t('Done')}
        </Button>
      </div>
      <div className="editor-body">
        <TextArea
          bare
          label={t('Title of the lesson')}
          value={lesson.title}
          maxLength={LESSON_LIMITS.title}
          onChange={(title) => write({ title })}
        />
        <TextArea
          bare
          label={t('What the class will find out (optional)')}
          value={lesson.summary}
          maxLength={LESSON_LIMITS.summary}
          onChange={(summary) => write({ summary })}
        />
        <ol aria-label={t('Steps')}>
          {canDraw &&
            lesson.steps.map((_, at) => (
              // The open step keeps its key as it moves, and so its focus.
              <StepRow key={at === open ? 'open' : at} {...{ lesson, at }} isOpen={at === open} />
            ))}
        </ol>
      </div>
      <Undoable />
      <Suspense>{shared && <ShareLesson lesson={shared} onClose={() => setShared(null)} />}</Suspense>
    </>
  );
}

export default function LessonEditor({ draft }: { draft: LessonDraft }): ReactElement {
  const id = useOpenExperiment((open) => open.id);
  const unreadable = (cause: string): ReactElement => (
    <div className="editor-body">
      <Verdict tone="problem">
        {t('This lesson cannot be edited, and was left as it is. {cause}', { cause })}
      </Verdict>
      <Button onClick={stopWriting}>{t('Close')}</Button>
    </div>
  );
  return (
    <section className="lesson-editor editing-only" aria-label={t('Write a lesson')}>
      <Boundary key={id} drawnFrom={draft} fallback={unreadable}>
        <Editor draft={draft} />
      </Boundary>
    </section>
  );
}
