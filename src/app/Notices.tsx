import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../ui/controls/Button';
import { dismiss, useNotices } from '../ui/notices';

export function Notices(): ReactElement {
  return (
    <section className="notices" aria-label="Notices">
      {useNotices().map(({ tone, text }) => (
        <div key={text} className={`card notice ${tone}`}>
          <p role={tone === 'problem' ? 'alert' : 'status'}>{text}</p>
          <Button icon={X} label="Dismiss" variant="quiet" onClick={() => dismiss(text)} />
        </div>
      ))}
    </section>
  );
}
