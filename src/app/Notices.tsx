import { X } from 'lucide-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { t } from '../text/t';
import { Button } from '../ui/controls/Button';
import { dismiss, useNotices } from '../ui/notices';
import { useAppearance } from '../ui/theme/appearance';

const Presenting = lazy(() => import('./screen/Presenting'));

export function Notices(): ReactElement {
  const presenting = useAppearance((appearance) => appearance.presenting);
  return (
    <>
      <Suspense>{presenting && <Presenting />}</Suspense>
      <section className="notices" aria-label={t('Notices')}>
        {useNotices().map(({ tone, text, actions }) => (
          <div key={text} className={`card notice ${tone}`}>
            <p role={tone === 'problem' ? 'alert' : 'status'}>{text}</p>
            {actions.map(({ label, run }) => (
              <Button key={label} onClick={() => (tone !== 'problem' && dismiss(text), run())}>
                {label}
              </Button>
            ))}
            <Button icon={X} label={t('Dismiss')} variant="quiet" onClick={() => dismiss(text)} />
          </div>
        ))}
      </section>
    </>
  );
}
