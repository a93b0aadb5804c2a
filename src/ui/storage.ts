import { IS_EMBED } from './embedded';

const PREFIX = 'power-market-lab/';

/** `tab` lasts through a reload, and is each tab's own. */
type Scope = 'browser' | 'tab';

/** Even naming the storage throws where the browser blocks it. */
function using<Result>(scope: Scope, work: (storage: Storage) => Result, otherwise: Result): Result {
  if (IS_EMBED) return otherwise;
  try {
    return work(scope === 'tab' ? sessionStorage : localStorage);
  } catch {
    return otherwise;
  }
}

/** Null if nothing is stored, or if the browser blocks storage. */
export function readStored(key: string, scope: Scope = 'browser'): string | null {
  return using(scope, (storage) => storage.getItem(PREFIX + key), null);
}

/** False if storage is full or blocked. */
export function writeStored(key: string, text: string, scope: Scope = 'browser'): boolean {
  return using(scope, (storage) => (storage.setItem(PREFIX + key, text), true), false);
}

export function removeStored(key: string): void {
  using('browser', (storage) => storage.removeItem(PREFIX + key), undefined);
}

export function storedKeys(start: string): string[] {
  return using('browser', Object.keys, [])
    .filter((key) => key.startsWith(PREFIX + start))
    .map((key) => key.slice(PREFIX.length))
    .sort();
}
