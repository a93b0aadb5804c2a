import { createRoot } from 'react-dom/client';
import '../../../ui/theme/base.css';
import '../../../ui/controls/controls.css';
import '../../../ui/layout/layout.css';
import './phone.css';
import { followAppearance } from '../../../ui/theme/appearance';
import { Phone } from './Phone';
import { resumeSeat } from './session';

export function start(missingLanguage: string | null): void {
  followAppearance();
  resumeSeat();
  createRoot(document.getElementById('root') as HTMLElement).render(<Phone {...{ missingLanguage }} />);
}
