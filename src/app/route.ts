import { create } from 'zustand';
import { withWork, type Experiment } from '../formats/experiment';
import type { Listing, Screen } from '../labs/shared/screen';
import { explainError } from '../text/explain';
import { t } from '../text/t';
import { notify } from '../ui/notices';
import { look, openExperiment, useOpenExperiment } from '../workspace/open-experiment';
import { loadView } from './screen/load-view';
import { findListing, listings, loadScreen } from './screens';

/** The screen on show. The old one stays until the next has loaded. */
export const useShownScreen = create<Screen | null>(() => null);

/** A route is #/SCREEN/VIEW, where the view may be left out. A link adds ?s=SCENARIO. */
export function readRoute(): { listing: Listing; view?: string; packedScenario: string | null } {
  const [path, query] = location.hash.replace(/^#\/?/, '').split('?');
  const [screen, view] = path.split('/');
  const packedScenario = new URLSearchParams(query).get('s');
  return { listing: findListing(screen) ?? listings[0], view, packedScenario };
}

export function routeTo(screen: string, packedScenario?: string): string {
  return `#/${screen}${packedScenario ? `?s=${packedScenario}` : ''}`;
}

/** What a move does to the address. A link that this release cannot fully read is kept in it. */
type Address = 'pushState' | 'replaceState' | 'keep';

const placeOf = ({ screen, screens }: Experiment): string => `${screen}/${screens[screen]?.input.view}`;

/** The place last asked for, so that only a change from elsewhere starts a move. Null while a link opens. */
let asked: string | null = '';
let moves = 0;

function ask(experiment: Experiment): void {
  asked = placeOf(experiment);
  look(experiment);
}

export async function goTo(id: string, view?: string, address: Address = 'pushState'): Promise<void> {
  const move = ++moves;
  const listing = findListing(id) ?? listings[0];
  ask({ ...openExperiment(), screen: listing.id });
  const screen = await loadScreen(listing.id).catch((error) => {
    const values = { screen: listing.title, cause: explainError(error) };
    notify(
      'problem',
      t('The {screen} screen could not be loaded. Check the connection and reload. {cause}', values),
    );
  });
  if (!screen || move !== moves) return;

  const work = screen.store.work();
  const viewCalled = (name: unknown): Screen['views'][number] | undefined =>
    screen.views.find((one) => one.id === name);
  const shown = viewCalled(view) ?? viewCalled(work.input.view) ?? screen.views[0];
  ask(
    withWork(
      openExperiment(),
      listing.id,
      shown.id === work.input.view ? work : screen.store.workAt(shown.id),
    ),
  );
  // A failure is reported by the screen, which asks again.
  loadView(shown).catch(() => null);
  useShownScreen.setState(screen, true);
  document.title = `${listing.title} · Power Market Lab`;
  if (address !== 'keep' && location.hash !== `#/${asked}`) history[address](null, '', `#/${asked}`);
}

/** Runs `open` without moving, for a caller that then says where to go. */
export function withoutMoving<Result>(open: () => Promise<Result>): Promise<Result> {
  asked = null;
  return open();
}

/** Whatever else changes the screen or view (a tab, undo, a lesson, another experiment) goes into the address. */
export function followOpenExperiment(): void {
  useOpenExperiment.subscribe(({ experiment }) => {
    if (asked !== null && placeOf(experiment) !== asked) void goTo(experiment.screen);
  });
}
