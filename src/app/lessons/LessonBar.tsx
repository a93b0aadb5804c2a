import { ArrowLeft, ArrowRight, Check, Eye, FileText, Pencil, X } from 'lucide-react';
import { lazy, Suspense, useEffect, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import type { LessonPlace } from '../../formats/experiment';
import type { Lesson } from '../../formats/lesson';
import { useTeacherKey } from '../../labs/class/live/teacher-key';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { useSize } from '../../ui/figure/size';
import { rich } from '../../ui/rich';
import { answerTo, MAX_NOTE_LENGTH, withAnswer } from './answers';
import { LessonText } from './LessonText';
import { keepLesson, leaveLesson, lessonAt, moveInLesson, revisePlace, useSheetOpen } from './playing';
import { Pointer } from './Pointer';
import { TextArea } from './TextArea';

const LessonVote = lazy(() => import('../../labs/class/live/LessonVote'));
const SheetDialog = lazy(() => import('./sheet/SheetDialog'));

interface Props {
  lesson: Lesson;
  place: LessonPlace;
}

function Answer({ lesson, place: { step, guess } }: Props): ReactNode {
  const { choices, answer, explanation } = lesson.steps[step];
  return rich(
    '<b>{guess, select, none {Answer} right {Right} other {Not quite. The answer}}: {answer}.</b> {explanation}',
    {
      guess: guess === null ? 'none' : guess === answer ? 'right' : 'wrong',
      answer: <bdi key="answer">{choices[answer ?? 0].replace(/[.。]$/, '')}</bdi>,
      explanation: <LessonText key="explanation">{explanation}</LessonText>,
    },
  );
}

/** For a student who takes the lesson alone. */
function OwnAnswer({ place }: { place: LessonPlace }): ReactElement {
  return (
    <div className="own-answer editing-only">
      <TextArea
        bare
        label={t('Your note (optional)')}
        value={answerTo(place, place.step).note ?? ''}
        maxLength={MAX_NOTE_LENGTH}
        onChange={(note) => revisePlace((now) => withAnswer(now, now.step, { note }))}
      />
      <Button icon={FileText} onClick={() => useSheetOpen.setState(true, true)}>
        {t('Answer sheet')}
      </Button>
    </div>
  );
}

function StepBar({ lesson, place }: Props): ReactElement {
  const { step, shown, preview } = place;
  const { title, question, choices } = lesson.steps[step];
  const finished = shown && step === lesson.steps.length - 1;
  const hasClass = useTeacherKey() !== null && !preview;
  const sheetOpen = useSheetOpen();
  const bar = useRef<HTMLElement>(null);
  const forward = useRef<HTMLDivElement>(null);
  const height = useSize(bar)?.height ?? 0;

  // The screen below gives up this much of the window.
  useLayoutEffect(() => {
    const { style } = document.documentElement;
    style.setProperty('--lesson-height', `${height}px`);
    return () => void style.removeProperty('--lesson-height');
  }, [height]);

  // Enter then carries the whole lesson, even after the pressed choice has gone.
  useEffect(
    () => forward.current?.querySelector<HTMLElement>('.primary')?.focus({ preventScroll: true }),
    [place.id, step, shown],
  );

  return (
    <section ref={bar} className="lesson-bar" aria-label={t('Lesson')}>
      <Pointer step={lesson.steps[step]} at={step} />
      <h2>
        <span className="hint">
          <bdi>{lesson.title.trim() || t('Untitled lesson')}</bdi> ·{' '}
          {t('{step} of {count}', { step: step + 1, count: lesson.steps.length })}
        </span>{' '}
        <bdi>{title}</bdi>
      </h2>
      <p aria-live="polite">
        {shown ? <Answer lesson={lesson} place={place} /> : <LessonText>{question}</LessonText>}
      </p>
      <div className="row lesson-choices">
        {!shown &&
          choices.map((choice, at) => (
            <Button key={at} onClick={() => moveInLesson(1, at)}>
              <bdi>{choice}</bdi>
            </Button>
          ))}
        <Suspense>{hasClass && <LessonVote step={lesson.steps[step]} at={step} shown={shown} />}</Suspense>
        {shown && !hasClass && <OwnAnswer place={place} />}
        {finished && !preview && <Button onClick={keepLesson}>{t('Finish and keep this experiment')}</Button>}
      </div>
      <div ref={forward} className="row lesson-moves">
        <Button
          icon={ArrowLeft}
          label={t('Back')}
          disabled={step === 0 && !shown}
          onClick={() => moveInLesson(-1)}
        />
        <Button
          icon={finished ? Check : shown ? ArrowRight : Eye}
          variant="primary"
          onClick={() => moveInLesson(1)}
        >
          {finished ? t('Finish') : shown ? t('Next') : t('Show')}
        </Button>
        {preview ? (
          <Button icon={Pencil} className="end-preview" label={t('Back to writing')} onClick={leaveLesson}>
            <span>{t('Back to writing')}</span>
          </Button>
        ) : (
          <Button icon={X} label={t('Leave the lesson')} variant="quiet" onClick={leaveLesson} />
        )}
      </div>
      <Suspense>
        {sheetOpen && (
          <SheetDialog {...{ lesson, place }} onClose={() => useSheetOpen.setState(false, true)} />
        )}
      </Suspense>
    </section>
  );
}

export default function LessonBar({ place }: { place: LessonPlace }): ReactElement | undefined {
  const lesson = lessonAt(place);
  return lesson && <StepBar lesson={lesson} place={place} />;
}
