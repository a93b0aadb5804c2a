import { create } from 'zustand';
import { toFailure } from '../engine/failure';
import type { Experiment } from '../formats/experiment';
import { explain } from '../text/explain';
import { t } from '../text/t';
import { IS_EMBED } from '../ui/embedded';
import { notify } from '../ui/notices';
import type { Stored } from './database';
import { blankExperiment, newId, openExperiment, revise, show, useOpenExperiment } from './open-experiment';
import { downloadStored, recordFrom, renamed } from './records';
import { buildOn, erase, queue, saveNow } from './saving';
import { copyOf, distinctName, isExperiment, readExperiment, unusedName, useShelf } from './shelf';
import { updateFor } from './updating';

export function openBlank(): void {
  const name = unusedName((count) => t('Experiment {count}', { count }));
  show({
    id: newId(),
    revision: null,
    origin: null,
    experiment: blankExperiment(name, openExperiment().screen),
  });
}

/** False, with a notice if it exists, where it cannot be opened. It then stays as it is. */
export async function openSaved(id: string, screen?: string): Promise<boolean> {
  const stored = await readExperiment(id);
  if (!stored) return false;
  try {
    const { experiment, ...record } = recordFrom(stored);
    buildOn(stored);
    show({
      ...record,
      experiment: { ...experiment, screen: (!experiment.draft && screen) || experiment.screen },
    });
    return true;
  } catch (error) {
    const { reason } = toFailure(error);
    notify(
      'problem',
      t('“{name}” cannot be opened, and was left as it is. {cause}', {
        name: stored.entry.name,
        cause: explain(reason),
      }),
      ...updateFor(reason),
      { label: t('Download'), run: () => downloadStored(stored) },
    );
    return false;
  }
}

/** Runs `open`, and says where the work that was open has gone. */
async function leaving(open: () => unknown): Promise<void> {
  const { id, revision, experiment } = useOpenExperiment.getState();
  await open();
  if (revision === null || useOpenExperiment.getState().id === id) return;
  notify(
    'info',
    t('This is “{name}”. Your earlier work is in “{earlier}”.', {
      name: openExperiment().name,
      earlier: experiment.name,
    }),
    { label: t('Go back to it'), run: () => openSaved(id) },
  );
}

/** Opens an experiment as a new one, unless an unchanged one of the same origin is there already. */
export async function openAsNew(experiment: Experiment, origin: string): Promise<void> {
  const twin = useShelf.getState().entries.find((entry) => entry.origin === origin);
  const stored = twin && (await readExperiment(twin.id));
  // Another tab may have changed it since the list was read.
  const reused = stored?.entry.origin === origin ? stored : null;
  if (reused) buildOn(reused);
  const { id, name } = reused?.entry ?? { id: newId(), name: distinctName(experiment.name) };
  show({ id, revision: newId(), origin, experiment: { ...experiment, name } });
}

export const receive = (experiment: Experiment, origin: string): Promise<void> =>
  leaving(() => openAsNew(experiment, origin));

/** Goes on in a copy, and leaves the open experiment as it is. Undo goes along. */
export function branchOff(name: string): void {
  // A lesson's steps keep their own scenes, so its writer may try anything on the screens.
  if (openExperiment().draft) return;

  // An embed keeps nothing, so there is no earlier work to leave.
  if (IS_EMBED) return;
  void leaving(() =>
    useOpenExperiment.setState(({ experiment }) => ({
      id: newId(),
      origin: null,
      experiment: { ...experiment, name: distinctName(name), lesson: null },
    })),
  );
}

export async function rename(id: string, name: string): Promise<void> {
  if (id === useOpenExperiment.getState().id) return revise({ ...openExperiment(), name });
  const stored = await readExperiment(id);
  if (!stored) return;
  buildOn(stored);
  queue(renamed(stored, name));
}

export async function duplicate(id: string): Promise<void> {
  const stored = await readExperiment(id);
  if (stored) queue(copyOf(stored));
}

/** What can be brought back, for as long as the page is open. */
export const useDeleted = create<Stored[]>(() => []);

export async function remove(id: string): Promise<void> {
  const stored = await readExperiment(id);
  if (!stored) return;
  await erase(id);
  useDeleted.setState((deleted) => [stored, ...deleted], true);
  if (id !== useOpenExperiment.getState().id) return;
  const next = useShelf.getState().entries.find(isExperiment);
  if (!next || !(await openSaved(next.id, openExperiment().screen))) openBlank();
}

export async function restore(stored: Stored): Promise<void> {
  queue(stored, []);
  useDeleted.setState((deleted) => deleted.filter((one) => one !== stored), true);
  await saveNow();
}
