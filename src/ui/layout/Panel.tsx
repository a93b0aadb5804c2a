import type { ReactElement, ReactNode } from 'react';
import { Explained } from '../terms/Explained';

interface Props {
  title: string;
  actions?: ReactNode;
  /** Spans both columns of the details. */
  wide?: boolean;
  className?: string;
  children: ReactNode;
}

export function Panel({ title, actions, wide, className = '', children }: Props): ReactElement {
  return (
    <div className={`card panel ${wide ? 'wide' : ''} ${className}`}>
      <div className="panel-head">
        <h2>
          <Explained>{title}</Explained>
        </h2>
        {actions}
      </div>
      {children}
    </div>
  );
}
