// Once this has loaded, the terms of whichever screen is on show open their definitions.
import { followWord, listenForTerms } from '../../ui/terms/definition';
import { useGlossary } from '../../ui/terms/Explained';
import { namesLikeTerms, termFinder } from '../../ui/terms/find-terms';
import { markFirstMentions } from '../../ui/terms/mentions';
import { useNamesOnShow } from '../../ui/terms/names-on-show';
import type { Term } from '../../ui/terms/term';
import { openExperiment, useOpenExperiment } from '../../workspace/open-experiment';
import { useShownScreen } from '../route';
import { ownNamesIn } from './own-names';
import { helpFor } from './screen-help';

/** Names are looked over only once edits have paused for this long, so never during a drag. */
const PAUSE_MS = 150;

let shown: { terms: Term[]; names: string[] } = { terms: [], names: [] };
let marking = false;

function onMention(): void {
  if (marking) return;
  marking = true;
  queueMicrotask(() => {
    marking = false;
    markFirstMentions();
    followWord();
  });
}

function takeInScreen(): void {
  // An embed has no routes, and shows its experiment's screen.
  const screen = useShownScreen.getState()?.store.screen ?? openExperiment().screen;
  const { terms } = helpFor(screen);
  const names = namesLikeTerms(terms, [
    ...ownNamesIn(openExperiment().screens[screen]),
    ...Object.values(useNamesOnShow.getState()).flat(),
  ]);
  if (terms === shown.terms && names.join('\n') === shown.names.join('\n')) return;
  shown = { terms, names };
  useGlossary.setState({ find: termFinder(terms, names), onMention }, true);
}

let pause: ReturnType<typeof setTimeout>;
listenForTerms((name) => shown.terms.find((term) => term.name === name));
useShownScreen.subscribe(takeInScreen);
useNamesOnShow.subscribe(takeInScreen);
useOpenExperiment.subscribe(() => {
  clearTimeout(pause);
  pause = setTimeout(takeInScreen, PAUSE_MS);
});
takeInScreen();
