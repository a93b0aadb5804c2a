import { CircleHelp } from 'lucide-react';
import { lazy, Suspense, useEffect, useState, type ReactElement } from 'react';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';

const HelpDialog = lazy(() => import('./HelpDialog'));

function asksForHelp(event: KeyboardEvent): boolean {
  const typing = event.target instanceof Element && event.target.matches('.input, textarea');
  // A Chinese keyboard gives the wide question mark.
  return /^[?？]$/.test(event.key) && !typing && !document.querySelector('dialog[open]');
}

export function HelpButton(): ReactElement {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!asksForHelp(event)) return;
      event.preventDefault();
      setOpen(true);
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <>
      <Button
        icon={CircleHelp}
        label={t('Help')}
        variant="quiet"
        aria-keyshortcuts="?"
        onClick={() => setOpen(true)}
      />
      <Suspense>{open && <HelpDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
