import { toFailure } from '../../engine/failure';
import { parseScenario, type Scenario } from '../../formats/scenario';
import { notify } from '../../ui/notices';
import { readStored, writeStored } from '../../ui/storage';

const SAVE_AFTER_MS = 400;

const keyOf = (screen: string): string => `autosave/${screen}`;

/** The saved state, or null. What cannot be read is set aside, so that the next edit does not overwrite it. */
export function restore<State>(screen: string, read: (scenario: Scenario) => State): State | null {
  const text = readStored(keyOf(screen));
  if (text === null) return null;
  try {
    return read(parseScenario(text));
  } catch (error) {
    writeStored(`unreadable/${screen}`, text);
    notify(
      'problem',
      `The work saved in this browser was set aside, and the example opened. ${toFailure(error).message}`,
    );
    return null;
  }
}

/** Returns the function to call after each change. */
export function autosaver(screen: string, scenario: () => Scenario): () => void {
  let timer: number | null = null;
  let failing = false;

  function save(): void {
    if (timer === null) return;
    clearTimeout(timer);
    timer = null;
    const saved = writeStored(keyOf(screen), JSON.stringify(scenario()));
    if (!saved && !failing) {
      notify(
        'problem',
        "This browser's storage is full or blocked, so your work will not survive a reload. Save it as a file to keep it.",
      );
    }
    failing = !saved;
  }

  window.addEventListener('pagehide', save);
  document.addEventListener('visibilitychange', save);
  return () => {
    clearTimeout(timer ?? undefined);
    timer = window.setTimeout(save, SAVE_AFTER_MS);
  };
}
