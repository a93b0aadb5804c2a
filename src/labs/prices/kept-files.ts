import { sum } from 'd3-array';
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { fingerprintOf } from '../../formats/fingerprint';
import type { OpenedSeries } from '../../formats/series/read-series';
import type { Reading } from '../../formats/series/reading';
import type { StoredSeries } from '../../formats/series/stored-series';
import type { UserFile } from '../../formats/user-file';
import { IS_EMBED } from '../../ui/embedded';

/** Files, and how a series was read from them. */
export interface KeptOpening extends Omit<OpenedSeries, 'series'> {
  files: UserFile[];
  reading: Reading;
}

interface Schema extends DBSchema {
  files: { key: string; value: UserFile[] };
  /** By the series' key. Several readings share their files. */
  readings: {
    key: string;
    value: Omit<KeptOpening, 'files'> & { key: string; filesKey: string; bytes: number; keptAt: number };
  };
}

/** These are only copies, so the oldest make way. */
const MOST_BYTES = 128 * 2 ** 20;

/** They are no part of the user's work, so where storage fails the screen goes on without them. */
async function withDatabase<Result>(
  work: (kept: IDBPDatabase<Schema>) => Promise<Result>,
): Promise<Result | null> {
  if (IS_EMBED) return null;
  try {
    const kept = await openDB<Schema>('power-market-lab-price-files', 1, {
      upgrade(created) {
        created.createObjectStore('files');
        created.createObjectStore('readings', { keyPath: 'key' });
      },
    });
    return await work(kept).finally(() => kept.close());
  } catch {
    return null;
  }
}

const keyOf = ({ name, start, stepMinutes, columns }: StoredSeries): string =>
  fingerprintOf([name, start, stepMinutes, columns.map((column) => [column.name, column.values])]);

const filesKeys = new WeakMap<UserFile[], string>();

export async function keepOpening(series: StoredSeries, opening: KeptOpening): Promise<void> {
  const { files, reading, questions, understood, choices, preview } = opening;
  const key = keyOf(series);
  const filesKey = filesKeys.get(files) ?? key;
  filesKeys.set(files, filesKey);
  const bytes = sum(files, (file) => file.bytes.length);
  if (bytes > MOST_BYTES) return;
  await withDatabase(async (kept) => {
    const writing = kept.transaction(['files', 'readings'], 'readwrite');
    const [stored, readings] = [writing.objectStore('files'), writing.objectStore('readings')];
    async function write(): Promise<void> {
      await readings.put({
        key,
        filesKey,
        bytes,
        keptAt: Date.now(),
        reading,
        questions,
        understood,
        choices,
        preview,
      });
      if (filesKey === key || !(await stored.getKey(filesKey))) await stored.put(files, filesKey);
      const staying = new Map<string, number>();
      for (const one of (await readings.getAll()).sort((a, b) => b.keptAt - a.keptAt)) {
        if (sum(staying.values()) + one.bytes <= MOST_BYTES) staying.set(one.filesKey, one.bytes);
        if (!staying.has(one.filesKey)) await readings.delete(one.key);
      }
      for (const old of await stored.getAllKeys()) if (!staying.has(old)) await stored.delete(old);
    }
    await Promise.all([write(), writing.done]);
  });
}

export function keptOpening(series: StoredSeries): Promise<KeptOpening | null> {
  return withDatabase(async (kept) => {
    const reading = await kept.get('readings', keyOf(series));
    const files = reading && (await kept.get('files', reading.filesKey));
    if (!files) return null;
    filesKeys.set(files, reading.filesKey);
    return { ...reading, files };
  });
}
