import { create } from 'zustand';
import { withWork } from '../formats/experiment';
import type { Listing, Screen } from '../labs/shared/screen';
import { explainError } from '../text/explain';
import { t } from '../text/t';
import { notify } from '../ui/notices';
import { look, openExperiment, useOpenExperiment } from '../workspace/open-experiment';
import { loadView } from './screen/load-view';
import { findListing, listings, loadScreen } from './screens';

/** The screen on show. The old one stays until the next has loaded. */
export const useShownScreen = create<Screen | null>(() => null);

export interface Route {
  listing: Listing;
  view?: string;
  packedScenario: string | null;
}

/** A route is #/SCREEN/VIEW, where the view may be left out. A link adds ?s=SCENARIO. */
export function readRoute(): Route {
  const [path, query] = location.hash.replace(/^#\/?/, '').split('?');
  const [screen, view] = path.split('/');
  const packedScenario = new URLSearchParams(query).get('s');
  return { listing: findListing(screen) ?? listings[0], view, packedScenario };
}

export function routeTo(screen: string, packedScenario?: string): string {
  return `#/${screen}${packedScenario ? `?s=${packedScenario}` : ''}`;
}

/** What the next change of place does to the address: a link that this release cannot fully read stays in it. */
type Arrival = 'push' | 'replace' | 'keep';
let arrival: Arrival = 'push';
/** The screen and view that were last asked for. */
let place = '';
let held = false;

async function showPlace(view?: string): Promise<void> {
  const listing = findListing(openExperiment().screen) ?? listings[0];
  const asked = openExperiment().screen;
  const screen = await loadScreen(listing.id).catch((error) => {
    const values = { screen: listing.title, cause: explainError(error) };
    notify(
      'problem',
      t('The {screen} screen could not be loaded. Check the connection and reload. {cause}', values),
    );
  });
  if (!screen || openExperiment().screen !== asked) return;

  const work = screen.store.work();
  const shown = screen.views.find(({ id }) => id === (view ?? work.input.view)) ?? screen.views[0];
  const input = shown.id === work.input.view ? work.input : { ...work.input, view: shown.id };
  place = `${listing.id}/${shown.id}`;
  if (input !== work.input || openExperiment().screens[asked] !== work)
    look(withWork({ ...openExperiment(), screen: listing.id }, listing.id, { ...work, input }));
  void loadView(shown).catch(() => null);
  useShownScreen.setState(screen, true);
  document.title = `${listing.title} · Power Market Lab`;
  if (arrival !== 'keep' && location.hash !== `#/${place}`)
    history[arrival === 'push' ? 'pushState' : 'replaceState'](null, '', `#/${place}`);
  arrival = 'push';
}

export async function goTo(screen: string, view?: string, how: Arrival = 'push'): Promise<void> {
  arrival = how;
  place = `${screen}/${openExperiment().screens[screen]?.input.view}`;
  look({ ...openExperiment(), screen });
  await showPlace(view);
}

/** Runs `open` as part of following the address, so that the place it leads to makes no entry of its own. */
export async function withoutHistory<Result>(open: () => Promise<Result>): Promise<Result> {
  held = true;
  return open().finally(() => (held = false));
}

/** Whatever changes the screen or view (a tab, undo, a lesson, another experiment) goes into the address. */
export function followOpenExperiment(): void {
  useOpenExperiment.subscribe(({ experiment: { screen, screens } }) => {
    const next = `${screen}/${screens[screen]?.input.view}`;
    if (next === place || held) return;
    place = next;
    void showPlace();
  });
}
