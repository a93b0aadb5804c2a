import { ChevronRight } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';

interface Props {
  title: string;
  startOpen?: boolean;
  className?: string;
  children: ReactNode;
}

/** Its content exists only while it is open, so a closed fold costs nothing during a drag. */
export function Fold({ title, startOpen = false, className = '', children }: Props): ReactElement {
  const [open, setOpen] = useState(startOpen);
  return (
    <details
      className={`fold ${className}`}
      open={open}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        <ChevronRight size="1.1em" aria-hidden />
        {title}
      </summary>
      {open && <div className="stack">{children}</div>}
    </details>
  );
}
