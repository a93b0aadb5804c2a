import '@fontsource-variable/inter';
import { createRoot } from 'react-dom/client';
import '../ui/theme/base.css';
import '../ui/controls/controls.css';
import '../ui/layout/layout.css';
import '../ui/figure/figure.css';
import '../ui/table/table.css';
import './shell.css';
import './lessons/lessons.css';
import { followAppearance } from '../ui/theme/appearance';
import { App } from './App';
import { followAddress } from './opening';
import { listenToWindow } from './window-events';

followAppearance();
listenToWindow();
void followAddress();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
