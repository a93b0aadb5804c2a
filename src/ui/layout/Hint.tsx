import type { ReactElement, ReactNode } from 'react';
import { Explained } from '../terms/Explained';

/** A quiet note under a control or a figure. */
export function Hint({
  className = '',
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <p className={`hint ${className}`}>
      <Explained>{children}</Explained>
    </p>
  );
}
