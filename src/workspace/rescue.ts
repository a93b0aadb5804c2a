import { readStored, removeStored, storedKeys, writeStored } from '../ui/storage';
import type { Stored } from './database';
import { newId } from './open-experiment';

// localStorage is small, but writes at once. It holds what IndexedDB refused, or what a closing page could not wait for.
const RESCUED = 'rescued/';
const ownKey = RESCUED + newId();

/** With the revisions in the database that it may replace. */
export interface Rescued extends Stored {
  parents: string[];
}

/** False if it did not fit, or storage is blocked. */
export function rescue(changes: Rescued[]): boolean {
  if (changes.length > 0) return writeStored(ownKey, JSON.stringify(changes));
  removeStored(ownKey);
  return true;
}

/** Those of other pages. */
export const rescueKeys = (): string[] => storedKeys(RESCUED).filter((key) => key !== ownKey);

/** Null if it is damaged. It then stays, and the list of experiments offers it for download. */
export function readRescue(key: string): Rescued[] | null {
  try {
    const changes = JSON.parse(readStored(key) ?? '[]') as Rescued[];
    return changes.every(({ entry, parents }) => entry.id && Array.isArray(parents)) ? changes : null;
  } catch {
    return null;
  }
}
