import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

/** Some browsers never answer, and the app must open all the same. */
const OPEN_WITHIN_MS = 4000;

/** What the list of experiments shows, kept apart so that listing reads no grid. */
export interface Entry {
  id: string;
  name: string;
  revision: string;
  origin: string | null;
  savedAt: number;
  /** Those that hold the user's work. */
  screens: string[];
  /** Where it holds a lesson that the user wrote, or one that they received or answered. Lessons lists these. */
  lesson?: { role: 'written' | 'taken'; id: string; closed: boolean };
}

export interface Stored {
  entry: Entry;
  /** Unchecked: a newer release may have written it. */
  scenario: unknown;
}

interface Schema extends DBSchema {
  entries: { key: string; value: Entry };
  scenarios: { key: string; value: unknown };
}

const BOTH = ['entries', 'scenarios'] as const;

let opened: Promise<IDBPDatabase<Schema>> | null = null;

async function connect(): Promise<IDBPDatabase<Schema>> {
  const opening = openDB<Schema>('power-market-lab', 1, {
    upgrade(created) {
      created.createObjectStore('entries', { keyPath: 'id' });
      created.createObjectStore('scenarios');
    },
    // Lets a newer release in another tab change the stores.
    blocking: () => void opening.then((connection) => connection.close()).finally(() => (opened = null)),
    terminated: () => (opened = null),
  });
  const tooLate = new Promise<never>((_, reject) => setTimeout(reject, OPEN_WITHIN_MS, new Error('timeout')));
  return Promise.race([opening, tooLate]);
}

function database(): Promise<IDBPDatabase<Schema>> {
  return (opened ??= connect().catch((error) => {
    opened = null;
    throw error;
  }));
}

export async function readEntries(): Promise<Entry[]> {
  return (await database()).getAll('entries');
}

export async function readStoredExperiment(id: string): Promise<Stored | null> {
  const reading = (await database()).transaction(BOTH);
  const [entry, scenario] = await Promise.all([
    reading.objectStore('entries').get(id),
    reading.objectStore('scenarios').get(id),
  ]);
  return entry ? { entry, scenario } : null;
}

/** Writes only over one of `parents`, the revisions that this one grew from. False if another tab got there first. */
export async function writeStoredExperiment(
  { entry, scenario }: Stored,
  parents: string[],
): Promise<boolean> {
  const writing = (await database()).transaction(BOTH, 'readwrite');
  async function compareAndWrite(): Promise<boolean> {
    const there = await writing.objectStore('entries').get(entry.id);
    if (there && ![entry.revision, ...parents].includes(there.revision)) return false;
    // The scenario goes first: if it is refused, no entry claims it.
    await writing.objectStore('scenarios').put(scenario, entry.id);
    await writing.objectStore('entries').put(entry);
    return true;
  }
  const [written] = await Promise.all([compareAndWrite(), writing.done]);
  return written;
}

export async function deleteStoredExperiment(id: string): Promise<void> {
  const deleting = (await database()).transaction(BOTH, 'readwrite');
  await Promise.all([...BOTH.map((store) => deleting.objectStore(store).delete(id)), deleting.done]);
}
