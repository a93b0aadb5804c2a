import { readStored, removeStored, storedKeys, writeStored } from '../ui/storage';
import { newId } from './open-experiment';
import { queue, saveNow, unsaved, useShelf, type Unsaved } from './saving';

// A closing page cannot wait for IndexedDB, but localStorage writes at once. The next page to open takes it from there.
const RESCUED = 'rescued/';
const ownKey = RESCUED + newId();
let holdsRescue = false;

/** False if some work is in neither store. */
function rescue(): boolean {
  holdsRescue = unsaved.size > 0;
  if (holdsRescue) return writeStored(ownKey, JSON.stringify([...unsaved.values()]));
  removeStored(ownKey);
  return true;
}

/** A field takes effect when it loses the focus, which closing the page does not tell it. */
function enterWhatIsTyped(): void {
  document.activeElement?.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
}

function secure(): boolean {
  enterWhatIsTyped();
  const rescued = rescue();
  void saveNow();
  return rescued;
}

export function guardAgainstClosing(): void {
  window.addEventListener('beforeunload', (event) => secure() || event.preventDefault());
  window.addEventListener('pagehide', secure);
  document.addEventListener('visibilitychange', () => document.hidden && secure());
  useShelf.subscribe(() => holdsRescue && rescue());
}

/** Takes over what closed pages left unsaved. Each copy goes only once its content is safe elsewhere. */
export async function takeOverRescued(): Promise<void> {
  for (const key of storedKeys(RESCUED)) {
    try {
      const changes = JSON.parse(readStored(key) ?? '[]') as Unsaved[];
      for (const { parents, ...stored } of changes) queue(stored, parents);
      await saveNow();
      if (rescue()) removeStored(key);
    } catch {
      // It stays, and the list of experiments offers it for download.
    }
  }
}

export const rescuedKeys = (): string[] => storedKeys(RESCUED).filter((key) => key !== ownKey);
