import { removeStored } from '../ui/storage';
import { readRescue, rescueKeys } from './rescue';
import { queue, rescueUnsaved, saveNow } from './saving';
import { copyOf, unsaved, useShelf } from './shelf';

/** A field takes effect when it loses the focus, which closing the page does not tell it. */
function enterWhatIsTyped(): void {
  document.activeElement?.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
}

/** False if closing now would lose something. */
function secure(): boolean {
  enterWhatIsTyped();
  const rescued = rescueUnsaved();
  void saveNow();
  return rescued;
}

export function guardAgainstClosing(): void {
  window.addEventListener('beforeunload', (event) => secure() || event.preventDefault());
  window.addEventListener('pagehide', secure);
  document.addEventListener('visibilitychange', () => document.hidden && secure());
}

/** Takes over what closed pages left unsaved. Each copy goes only once its content is safe elsewhere. */
export async function takeOverRescued(): Promise<void> {
  for (const key of rescueKeys()) {
    const changes = readRescue(key);
    if (!changes) continue;
    for (const { parents, ...stored } of changes) {
      const rival = unsaved.get(stored.entry.id)?.entry;
      if (rival && rival.revision !== stored.entry.revision) queue(copyOf(stored));
      else queue(stored, parents);
    }
    await saveNow();
    if (!useShelf.getState().failing) removeStored(key);
  }
}
