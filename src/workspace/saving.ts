import { create } from 'zustand';
import { MAX_NAME_LENGTH, withWork, workOn } from '../formats/experiment';
import { readScenario, toScenario } from '../formats/scenario';
import { t } from '../text/t';
import { download, fileNameFrom } from '../ui/download';
import { dismiss, notify } from '../ui/notices';
import {
  deleteStoredExperiment,
  readEntries,
  readStoredExperiment,
  writeStoredExperiment,
  type Entry,
  type Stored,
} from './database';
import { newId, useOpenExperiment, type Document } from './open-experiment';

const SAVE_AFTER_MS = 250;

/** A change on its way to the database, and the revisions there that it may replace. */
export interface Unsaved extends Stored {
  parents: string[];
}

/** By id. What the browser refuses stays here, so it can still be opened and downloaded. */
export const unsaved = new Map<string, Unsaved>();

/** For each experiment, the revisions that this tab has read or sent, of which the database holds one. */
const parentsOf = new Map<string, string[]>();

/** The newest first. `failing` is true while the browser refuses to store some of them. */
export const useShelf = create<{ entries: Entry[]; failing: boolean }>(() => ({
  entries: [],
  failing: false,
}));

/** Carries the id of each experiment that a tab writes or deletes. */
export const otherTabs = new BroadcastChannel('power-market-lab');

let storedEntries: Entry[] = [];
let timer: number | undefined;
let saving = Promise.resolve();

function publish(): void {
  const waiting = [...unsaved.values()].map(({ entry }) => entry);
  const entries = [...waiting, ...storedEntries.filter(({ id }) => !unsaved.has(id))];
  useShelf.setState({ entries: entries.sort((one, other) => other.savedAt - one.savedAt) });
}

export async function refreshShelf(): Promise<void> {
  storedEntries = await readEntries().catch(() => storedEntries);
  publish();
}

export function unusedName(nameAt: (count: number) => string): string {
  const taken = new Set(useShelf.getState().entries.map(({ name }) => name));
  for (let count = 1; ; count++) if (!taken.has(nameAt(count))) return nameAt(count);
}

/** The name, with a number after it if another experiment has it. */
export function distinctName(name: string): string {
  const stem = name.slice(0, MAX_NAME_LENGTH - 10);
  return unusedName((count) => (count === 1 ? stem : `${stem} (${count})`));
}

/** Which study each screen's state calls for. A screen adds itself as it loads. */
export const studyOfScreen = new Map<string, (state: never) => string>();

export function storedFrom({ id, revision, origin, experiment }: Document): Stored {
  const { name, screens } = experiment;
  const screen = experiment.screen in screens ? experiment.screen : (Object.keys(screens)[0] ?? '');
  const whole = screen ? { ...experiment, screen } : withWork({ ...experiment, screen }, '', workOn({}));
  const worked = Object.keys(screens).filter((one) => screens[one].edited.length > 0);
  return {
    entry: { id, name, revision: revision ?? newId(), origin, savedAt: Date.now(), screens: worked },
    scenario: toScenario(whole, studyOfScreen.get(screen)?.(screens[screen].input as never) ?? ''),
  };
}

/** Throws if a newer release wrote it, or it is damaged. */
export function documentFrom({ entry: { id, revision, origin, name }, scenario }: Stored): Document {
  return { id, revision, origin, experiment: { ...readScenario(scenario).experiment, name } };
}

export async function readExperiment(id: string): Promise<Stored | null> {
  return unsaved.get(id) ?? (await readStoredExperiment(id).catch(() => null)) ?? null;
}

/** Says that this tab's next change grows from what it has just read. */
export function buildOn({ entry: { id, revision } }: Stored): void {
  if (!unsaved.has(id)) parentsOf.set(id, [revision]);
}

export function downloadStored({ entry, scenario }: Stored): void {
  download(fileNameFrom(entry.name, 'json'), `${JSON.stringify(scenario, null, 1)}\n`);
}

export function queue(stored: Stored, parents: string[] = parentsOf.get(stored.entry.id) ?? []): void {
  const { id, name, origin } = stored.entry;
  const listed = unsaved.get(id)?.entry;
  parentsOf.set(id, parents);
  unsaved.set(id, { ...stored, parents });
  if (listed?.name !== name || listed.origin !== origin) publish();
  clearTimeout(timer);
  timer = window.setTimeout(saveNow, SAVE_AFTER_MS);
}

export function copyOf({ entry, scenario }: Stored): Stored {
  const name = distinctName(t('{name}, copy', { name: entry.name }));
  return {
    entry: { ...entry, id: newId(), name, origin: null, savedAt: Date.now() },
    scenario: { ...(scenario as object), name },
  };
}

/** Neither tab's work may win, so this tab's goes on as a copy. */
function partWays(id: string): void {
  const ours = unsaved.get(id) as Unsaved;
  const copy = copyOf(ours);
  const { id: copyId, name } = copy.entry;
  unsaved.delete(id);
  queue(copy);
  const open = useOpenExperiment.getState();
  if (open.id === id) useOpenExperiment.setState({ id: copyId, experiment: { ...open.experiment, name } });
  notify(
    'news',
    t('Another tab changed “{name}” at the same time. The changes made here go on in “{copy}”.', {
      name: ours.entry.name,
      copy: name,
    }),
  );
}

async function save(change: Unsaved): Promise<void> {
  const { id, revision } = change.entry;
  const parents = parentsOf.get(id) ?? [];
  // The page may close before it hears whether the write went through.
  setParents(id, [...parents, revision]);
  const written = await writeStoredExperiment(change, parents).catch((error) => {
    setParents(id, parents);
    throw error;
  });
  if (!written) return partWays(id);
  setParents(id, [revision]);
  if (unsaved.get(id) === change) unsaved.delete(id);
  storedEntries = [change.entry, ...storedEntries.filter((entry) => entry.id !== id)];
  otherTabs.postMessage(id);
}

function setParents(id: string, parents: string[]): void {
  parentsOf.set(id, parents);
  const waiting = unsaved.get(id);
  if (waiting) waiting.parents = parents;
}

function report(failing: boolean): void {
  const text = t(
    'This browser’s storage is full or blocked, so your work is not being saved. Download it to keep it.',
  );
  if (!failing) dismiss(text);
  else if (!useShelf.getState().failing)
    notify('problem', text, { label: t('Download'), run: () => unsaved.forEach(downloadStored) });
  useShelf.setState({ failing });
}

async function saveAll(): Promise<void> {
  let failing = false;
  for (const change of unsaved.values()) await save(change).catch(() => (failing = true));
  publish();
  report(failing);
}

/** Resolves once the database has been offered everything. `unsaved` then holds what it refused. */
export function saveNow(): Promise<void> {
  clearTimeout(timer);
  return (saving = saving.then(saveAll));
}

export async function erase(id: string): Promise<void> {
  await saveNow();
  if (storedEntries.some((entry) => entry.id === id)) await deleteStoredExperiment(id);
  unsaved.delete(id);
  otherTabs.postMessage(id);
  await refreshShelf();
  await saveNow();
}

export function saveEachChange(): void {
  useOpenExperiment.subscribe((open, before) => {
    const isKnown = (revision: string): boolean =>
      parentsOf.get(open.id)?.includes(revision) || unsaved.get(open.id)?.entry.revision === revision;
    if (open.revision !== null && open.revision !== before.revision && !isKnown(open.revision))
      queue(storedFrom(open));
  });
}
