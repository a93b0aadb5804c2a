import { CircleCheck, Info, OctagonAlert, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Explained } from '../terms/Explained';

const ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, problem: OctagonAlert };

export type Tone = keyof typeof ICONS;

interface Props {
  tone?: Tone;
  /** Says which result this is, where there are two. */
  heading?: string;
  children: ReactNode;
  /** Stands at the right: progress, or a button. */
  aside?: ReactNode;
}

/** A browser would end a line after the dash of "1–3". */
function withRangesWhole(text: string): ReactNode {
  return text.split(/(\d+–\d+)/).map((part, at) =>
    at % 2 ? (
      <span key={at} className="verdict-range">
        {part}
      </span>
    ) : (
      part
    ),
  );
}

/** The computed sentence that says what the result means. */
export function Verdict({ tone = 'info', heading, children, aside }: Props): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div className={`verdict ${tone}`}>
      <Icon size="1.25em" aria-hidden />
      <p role="status">
        {heading && <strong className="verdict-heading">{heading}</strong>}{' '}
        <Explained between={withRangesWhole}>{children}</Explained>
      </p>
      {aside}
    </div>
  );
}
