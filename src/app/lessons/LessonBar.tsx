import { ArrowLeft, ArrowRight, Check, Eye, X } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, type ReactElement } from 'react';
import { Button } from '../../ui/controls/Button';
import { useSize } from '../../ui/figure/size';
import { endLesson, moveInLesson, showStep, type OpenLesson } from './lesson-state';

function Answer({ lesson, step, guess }: OpenLesson): ReactElement {
  const { choices, answer, explanation } = lesson.steps[step];
  const opening = guess === null ? 'Answer' : guess === answer ? 'Right' : 'Not quite. The answer';
  return (
    <>
      <strong>
        {opening}: {choices[answer].replace(/\.$/, '')}.
      </strong>{' '}
      {explanation}
    </>
  );
}

export function LessonBar({ open }: { open: OpenLesson }): ReactElement {
  const { lesson, step, shown } = open;
  const { title, question, choices, control } = lesson.steps[step];
  const finished = shown && step === lesson.steps.length - 1;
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
    <section ref={bar} className="lesson-bar" aria-label="Lesson">
      <style>{`[data-control="${CSS.escape(control)}"] { outline: var(--pointed-at); outline-offset: 4px; border-radius: var(--radius-small); }`}</style>
      <h2>
        <span className="hint">
          {lesson.title} · {step + 1} of {lesson.steps.length}
        </span>{' '}
        {title}
      </h2>
      <p aria-live="polite">{shown ? <Answer {...open} /> : question}</p>
      <div className="row lesson-choices">
        {!shown &&
          choices.map((choice, at) => (
            <Button key={choice} onClick={() => showStep(open, step, true, at)}>
              {choice}
            </Button>
          ))}
        {finished && <Button onClick={() => endLesson('keep')}>Finish and keep this experiment</Button>}
      </div>
      <div ref={forward} className="row lesson-moves">
        <Button
          icon={ArrowLeft}
          label="Back"
          disabled={step === 0 && !shown}
          onClick={() => moveInLesson(-1)}
        />
        <Button
          icon={finished ? Check : shown ? ArrowRight : Eye}
          variant="primary"
          onClick={() => moveInLesson(1)}
        >
          {finished ? 'Finish' : shown ? 'Next' : 'Show'}
        </Button>
        <Button icon={X} label="Leave the lesson" variant="quiet" onClick={() => endLesson()} />
      </div>
    </section>
  );
}
