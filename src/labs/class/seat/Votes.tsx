import { Check } from 'lucide-react';
import type { CSSProperties, ReactElement } from 'react';
import type { PollView } from '../../../engine/class/student-view';
import { t } from '../../../text/t';
import './seat.css';

/** A bar for each choice, once the answer has been shown. */
export function Votes({ poll: { choices, counts, answer } }: { poll: PollView }): ReactElement | null {
  if (!counts) return null;
  const total = counts.reduce((sum, count) => sum + count);
  return (
    <ul className="votes" aria-label={t('Votes')}>
      {choices.map((choice, at) => (
        <li
          key={at}
          className={at === answer ? 'right' : ''}
          style={{ '--share': counts[at] / (total || 1) } as CSSProperties}
        >
          {at === answer && <Check size="1.1em" role="img" aria-label={t('Right')} />}
          <span>{choice}</span>
          <strong>{counts[at]}</strong>
        </li>
      ))}
    </ul>
  );
}
