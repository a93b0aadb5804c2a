import type { ReactElement, ReactNode } from 'react';

interface Props {
  /** Fills what is left of the stage, as the main figure would. */
  main?: boolean;
  wideFirst?: boolean;
  className?: string;
  children: ReactNode;
}

/** Figures side by side, or one above the other on a narrow screen. */
export function Pair({ main, wideFirst, className = '', children }: Props): ReactElement {
  return (
    <div className={`pair ${main ? 'main' : ''} ${wideFirst ? 'wide-first' : ''} ${className}`}>
      {children}
    </div>
  );
}
