import { X } from 'lucide-react';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { t } from '../../text/t';
import { Button } from '../controls/Button';

interface Props {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ReactNode;
}

export function Dialog({ title, wide, onClose, children }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return createPortal(
    <dialog ref={dialog} className={wide ? 'card wide' : 'card'} aria-label={title} onClose={onClose}>
      <div className="panel-head">
        <h2>{title}</h2>
        <Button icon={X} label={t('Close')} variant="quiet" onClick={() => dialog.current?.close()} />
      </div>
      <div className="stack">{children}</div>
    </dialog>,
    document.body,
  );
}
