import { create } from 'zustand';
import { MAX_NAME_LENGTH } from '../formats/experiment';
import { t } from '../text/t';
import { readEntries, readStoredExperiment, type Entry, type Stored } from './database';
import { newId } from './open-experiment';
import { renamed } from './records';

/** Leaves room for a number after the name. */
const MAX_STEM_LENGTH = MAX_NAME_LENGTH - 10;

/** By id, the changes on their way to the database. What it refuses stays here, and can still be opened. */
export const unsaved = new Map<string, Stored>();

/** Every experiment, the newest first. `failing` is true while some of them are stored nowhere. */
export const useShelf = create<{ entries: Entry[]; failing: boolean }>(() => ({
  entries: [],
  failing: false,
}));

/** Not a lesson, unless it is one being taken whose screens the user has changed. */
export const isExperiment = ({ lesson, origin }: Entry): boolean =>
  !lesson || (lesson.role === 'taken' && origin === null);

/** What was saved last, and has not been put away. */
export const lastInUse = (): Entry | undefined =>
  useShelf.getState().entries.find(({ lesson }) => !lesson?.closed);

let inDatabase: Entry[] = [];

export const isInDatabase = (id: string): boolean => inDatabase.some((entry) => entry.id === id);

export function listEntries(): void {
  const waiting = [...unsaved.values()].map(({ entry }) => entry);
  const entries = [...waiting, ...inDatabase.filter(({ id }) => !unsaved.has(id))];
  useShelf.setState({ entries: entries.sort((one, other) => other.savedAt - one.savedAt) });
}

export function noteWritten(entry: Entry): void {
  inDatabase = [entry, ...inDatabase.filter(({ id }) => id !== entry.id)];
}

export async function refreshShelf(): Promise<void> {
  inDatabase = await readEntries().catch(() => inDatabase);
  listEntries();
}

export async function readExperiment(id: string): Promise<Stored | null> {
  const stored = unsaved.has(id) ? null : await readStoredExperiment(id).catch(() => null);
  return unsaved.get(id) ?? stored;
}

export function unusedName(nameAt: (count: number) => string): string {
  const taken = new Set(useShelf.getState().entries.map(({ name }) => name));
  for (let count = 1; ; count++) if (!taken.has(nameAt(count))) return nameAt(count);
}

/** The name, with a number after it if another experiment has it. */
export function distinctName(name: string): string {
  return unusedName((count) =>
    count === 1 ? name.slice(0, MAX_NAME_LENGTH) : `${name.slice(0, MAX_STEM_LENGTH)} (${count})`,
  );
}

export function copyOf(stored: Stored): Stored {
  const { entry, scenario } = renamed(stored, distinctName(t('{name}, copy', { name: stored.entry.name })));
  return { entry: { ...entry, id: newId() }, scenario };
}
