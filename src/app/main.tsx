import '@fontsource-variable/inter';
import { createRoot } from 'react-dom/client';
import { notLoadedSentence } from '../text/language-names';
import { notify } from '../ui/notices';
import '../ui/theme/base.css';
import '../ui/controls/controls.css';
import '../ui/layout/layout.css';
import '../ui/figure/figure.css';
import '../ui/table/table.css';
import './shell.css';
import './screen/screen.css';
import './lessons/lessons.css';
import './presenting.css';
import { firstRest } from '../labs/shared/running-mark';
import { IS_EMBED, isEmbedRoute } from '../ui/embedded';
import { followAppearance, followSystemTheme } from '../ui/theme/appearance';
import { prepareStudy } from '../workers/run-study';
import { startWorkspace } from '../workspace/start';
import { installOffline } from '../workspace/updating';
import { App } from './App';
import { followAddress } from './opening';
import { followOpenExperiment, readRoute } from './route';
import { listenToWindow } from './window-events';

export const reportMissingLanguage = (tag: string): void => notify('problem', notLoadedSentence(tag));

followAppearance();
// The screen's code is fetched while the database opens. A failure is reported when it is shown.
const { listing } = readRoute();
listing.load().catch(() => null);
listing.firstStudies?.forEach(prepareStudy);
const root = createRoot(document.getElementById('root') as HTMLElement);
// A page is one or the other for life, and an embed is one address for life.
window.addEventListener('hashchange', (event) => {
  if (!IS_EMBED && !isEmbedRoute(location.hash)) return;
  event.stopImmediatePropagation();
  location.reload();
});
if (IS_EMBED) void import('./embed/start').then(({ startEmbed }) => startEmbed(root));
else {
  followSystemTheme();
  void startWorkspace().then(() => {
    listenToWindow();
    followOpenExperiment();
    return followAddress();
  });
  void firstRest.then(installOffline);
  root.render(<App />);
}
// Definitions wait for the first result. If they cannot be fetched, the words stay plain.
void firstRest.then(() => import('./help/explain-terms')).catch(() => null);
