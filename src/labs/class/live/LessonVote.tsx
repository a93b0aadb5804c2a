import { useEffect, useRef, type ReactElement } from 'react';
import type { LessonStep } from '../../../formats/lesson';
import { t } from '../../../text/t';
import { Votes } from '../seat/Votes';
import { tell, useLive } from './connection';

/** Puts a lesson's question to the phones, and shows their votes with its answer. */
export default function LessonVote({
  step,
  at,
  shown,
}: {
  step: LessonStep;
  /** The step's position, since two steps may ask the same question. */
  at: number;
  shown: boolean;
}): ReactElement | null {
  const { status, state } = useLive() ?? {};
  const { question, choices } = step;
  const answer = step.answer ?? 0;
  const poll = state?.poll?.question === question ? state.poll : null;
  const isOpen = status === 'open';

  // Only this tab's own moves send anything, or two tabs at different steps would answer each other for ever.
  const latest = useRef({ poll, isOpen });
  latest.current = { poll, isOpen };
  const asked = useRef<string | null>(null);
  const lastAt = useRef(at);
  useEffect(() => {
    if (!isOpen) return;
    const moved = lastAt.current !== at;
    lastAt.current = at;
    if (moved) asked.current = null;
    const known = moved ? null : latest.current.poll;
    const isAsking = known ? known.counts === null : asked.current === question;
    if (shown && isAsking) tell({ type: 'answer', answer });
    else if (!known) tell(shown ? { type: 'end-poll' } : { type: 'ask', question, choices });
    asked.current = shown ? null : question;
  }, [isOpen, at, shown, question, choices, answer]);
  useEffect(() => () => void (latest.current.isOpen && tell({ type: 'end-poll' })), []);

  if (!state || !poll) return null;
  if (shown) return <Votes poll={poll} />;
  return (
    <span className="hint" role="status">
      {t('{voted} of {count} have voted. Code {code}', {
        voted: poll.voted,
        count: state.students.length,
        code: state.code,
      })}
    </span>
  );
}
