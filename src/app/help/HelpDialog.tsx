import type { ReactElement } from 'react';
import { t } from '../../text/t';
import { Dialog } from '../../ui/layout/Dialog';
import './help.css';
import { KEY_GROUPS } from './keys';

function Keys(): ReactElement {
  return (
    <div className="help-columns">
      {KEY_GROUPS.map(({ where, rows }) => (
        <section key={where}>
          <h3>{where}</h3>
          <dl className="help-keys">
            {rows.map(([keys, does]) => (
              <div key={does}>
                <dt>
                  {keys.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dt>
                <dd>{does}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}

export default function HelpDialog({ onClose }: { onClose(): void }): ReactElement {
  return (
    <Dialog title={t('Help')} wide onClose={onClose}>
      <Keys />
    </Dialog>
  );
}
