import type { ReactElement } from 'react';
import { t } from '../../../text/t';
import { rich } from '../../../ui/rich';

const ROOM_WIDE = ['--host', '0.0.0.0'];
const INSTALLED = ['power-market-lab', 'class', ...ROOM_WIDE].join(' ');
const IN_CHECKOUT = ['npm', 'run', 'class', '--', ...ROOM_WIDE].join(' ');

export function HowToHost(): ReactElement {
  return (
    <>
      <h2>{t('How to host')}</h2>
      <ol className="stack how-to-host">
        <li>{t('Put a computer with Node.js 20.19 or later on the same network as the phones.')}</li>
        <li>
          {rich('In a copy of the project, run {inCheckout} or, if it is installed, {installed}', {
            inCheckout: <code key="checkout">{IN_CHECKOUT}</code>,
            installed: <code key="installed">{INSTALLED}</code>,
          })}
        </li>
        <li>
          {t(
            'Open the teacher’s link that it prints, and project it. Students scan the code: no account, no app.',
          )}
        </li>
      </ol>
    </>
  );
}
