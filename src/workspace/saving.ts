import { t } from '../text/t';
import { IS_EMBED } from '../ui/embedded';
import { dismiss, notify } from '../ui/notices';
import { deleteStoredExperiment, writeStoredExperiment, type Stored } from './database';
import { useOpenExperiment } from './open-experiment';
import { downloadStored, storedFrom } from './records';
import { rescue } from './rescue';
import { copyOf, isInDatabase, listEntries, noteWritten, refreshShelf, unsaved, useShelf } from './shelf';

const SAVE_AFTER_MS = 250;

/** Carries the id of each experiment that a tab writes or deletes. */
export const otherTabs = IS_EMBED ? null : new BroadcastChannel('power-market-lab');

/** For each experiment, the revisions that this tab has read or sent. It writes over no other. */
const parentsOf = new Map<string, string[]>();

let timer: number | undefined;
let saving = Promise.resolve();

/** Says that this tab's next change grows from what it has just read. */
export function buildOn({ entry: { id, revision } }: Stored): void {
  if (!unsaved.has(id)) parentsOf.set(id, [revision]);
}

export function queue(stored: Stored, parents?: string[]): void {
  const { id, name, origin } = stored.entry;
  const listed = unsaved.get(id)?.entry;
  if (parents) parentsOf.set(id, parents);
  unsaved.set(id, stored);
  if (listed?.name !== name || listed.origin !== origin) listEntries();
  clearTimeout(timer);
  timer = window.setTimeout(saveNow, SAVE_AFTER_MS);
}

/** False if some work is now in neither store. */
export function rescueUnsaved(): boolean {
  return rescue([...unsaved].map(([id, stored]) => ({ ...stored, parents: parentsOf.get(id) ?? [] })));
}

/** Neither tab's work may win, so this tab's goes on as a copy. */
function partWays(id: string): void {
  const ours = unsaved.get(id) as Stored;
  const copy = copyOf(ours);
  const { id: copyId, name } = copy.entry;
  unsaved.delete(id);
  queue(copy);
  const open = useOpenExperiment.getState();
  if (open.id === id)
    useOpenExperiment.setState({ id: copyId, origin: null, experiment: { ...open.experiment, name } });
  notify(
    'news',
    t(
      'Two tabs changed “{name}” at the same time. It holds the other tab’s changes, and “{copy}” holds these.',
      {
        name: ours.entry.name,
        copy: name,
      },
    ),
  );
}

async function save(change: Stored): Promise<void> {
  const { id, revision } = change.entry;
  const parents = parentsOf.get(id) ?? [];
  // The page may close before it hears whether the write went through.
  parentsOf.set(id, [...parents, revision]);
  const written = await writeStoredExperiment(change, parents).catch((error) => {
    parentsOf.set(id, parents);
    throw error;
  });
  if (!written) return partWays(id);
  parentsOf.set(id, [revision]);
  if (unsaved.get(id) === change) unsaved.delete(id);
  noteWritten(change.entry);
  otherTabs?.postMessage(id);
}

function report(failing: boolean): void {
  const text = t(
    'This browser’s storage is full or blocked, so your work will not survive a reload. Download it to keep it.',
  );
  if (!failing) dismiss(text);
  else if (!useShelf.getState().failing)
    notify('problem', text, { label: t('Download'), run: () => unsaved.forEach(downloadStored) });
  useShelf.setState({ failing });
}

async function saveAll(): Promise<void> {
  let refused = false;
  for (const change of unsaved.values()) await save(change).catch(() => (refused = true));
  listEntries();
  // A change that came in meanwhile has its own turn, and leaves the rescued copy as it is until then.
  if (refused || unsaved.size === 0) report(!rescueUnsaved());
}

/** Resolves once the database has been offered everything. `unsaved` then holds what it refused. */
export function saveNow(): Promise<void> {
  clearTimeout(timer);
  return (saving = saving.then(saveAll));
}

export async function erase(id: string): Promise<void> {
  await saveNow();
  if (isInDatabase(id)) await deleteStoredExperiment(id);
  unsaved.delete(id);
  otherTabs?.postMessage(id);
  await refreshShelf();
  await saveNow();
}

export function saveEachChange(): void {
  useOpenExperiment.subscribe((open, before) => {
    const { id, revision } = open;
    if (revision === null || revision === before.revision) return;
    const wasRead = parentsOf.get(id)?.includes(revision) || unsaved.get(id)?.entry.revision === revision;
    if (!wasRead) queue(storedFrom(open));
  });
}
