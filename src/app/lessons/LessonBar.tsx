import { ArrowLeft, ArrowRight, Check, Eye, X } from 'lucide-react';
import { lazy, Suspense, useEffect, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import type { Lesson } from '../../examples/lessons/lesson';
import type { LessonPlace } from '../../formats/experiment';
import { useTeacherKey } from '../../labs/class/live/teacher-key';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { useSize } from '../../ui/figure/size';
import { rich } from '../../ui/rich';
import { controlSelector } from '../screen/named-controls';
import { keepLesson, leaveLesson, lessonAt, moveInLesson } from './playing';

const LessonVote = lazy(() => import('../../labs/class/live/LessonVote'));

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
      answer: choices[answer].replace(/\.$/, ''),
      explanation,
    },
  );
}

function StepBar({ lesson, place }: Props): ReactElement {
  const { step, shown } = place;
  const { title, question, choices, control } = lesson.steps[step];
  const finished = shown && step === lesson.steps.length - 1;
  const hasClass = useTeacherKey() !== null;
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
    [lesson, step, shown],
  );

  return (
    <section ref={bar} className="lesson-bar" aria-label={t('Lesson')}>
      <style>{String.raw`${controlSelector(control)} { outline: var(--pointed-at); outline-offset: 4px; border-radius: var(--radius-small); }`}</style>
      <h2>
        <span className="hint">
          {lesson.title} · {t('{step} of {count}', { step: step + 1, count: lesson.steps.length })}
        </span>{' '}
        {title}
      </h2>
      <p aria-live="polite">{shown ? <Answer lesson={lesson} place={place} /> : question}</p>
      <div className="row lesson-choices">
        {!shown &&
          choices.map((choice, at) => (
            <Button key={choice} onClick={() => moveInLesson(1, at)}>
              {choice}
            </Button>
          ))}
        <Suspense>{hasClass && <LessonVote step={lesson.steps[step]} shown={shown} />}</Suspense>
        {finished && <Button onClick={keepLesson}>{t('Finish and keep this experiment')}</Button>}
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
        <Button icon={X} label={t('Leave the lesson')} variant="quiet" onClick={leaveLesson} />
      </div>
    </section>
  );
}

export default function LessonBar({ place }: { place: LessonPlace }): ReactElement | undefined {
  const lesson = lessonAt(place);
  return lesson && <StepBar lesson={lesson} place={place} />;
}
