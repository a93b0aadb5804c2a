import { ChevronRight } from 'lucide-react';
import { createContext, memo, use, useState, type ReactElement, type ReactNode } from 'react';

/** Remembers by `id` which folds are open, so that they stay so when the view changes. */
export const OpenFolds = createContext<Map<string, boolean> | null>(null);

interface Props {
  id?: string;
  title: string;
  startOpen?: boolean;
  className?: string;
  children: ReactNode;
}

/** Its content exists only while it is open, so a closed fold costs nothing during a drag. */
export const Fold = memo(function Fold({
  id,
  title,
  startOpen = false,
  className = '',
  children,
}: Props): ReactElement {
  const memory = use(OpenFolds);
  const [open, setOpen] = useState((id === undefined ? undefined : memory?.get(id)) ?? startOpen);
  function follow(isOpen: boolean): void {
    setOpen(isOpen);
    if (id !== undefined) memory?.set(id, isOpen);
  }
  return (
    <details
      className={`fold ${className}`}
      data-fold={id}
      open={open}
      onToggle={(event) => follow(event.currentTarget.open)}
    >
      <summary>
        <ChevronRight size="1.1em" aria-hidden />
        {title}
      </summary>
      {open && <div className="stack">{children}</div>}
    </details>
  );
});
