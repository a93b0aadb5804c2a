import { withWork, workOn, type Experiment } from '../formats/experiment';
import { fingerprintOf } from '../formats/fingerprint';
import { parseScenario } from '../formats/scenario';
import { explainError } from '../text/explain';
import { t } from '../text/t';
import { download, fileNameFrom } from '../ui/download';
import { notify } from '../ui/notices';
import { readStored, removeStored, storedKeys } from '../ui/storage';
import { blankExperiment } from './open-experiment';
import { storedFrom } from './records';
import { queue, saveNow } from './saving';
import { distinctName, unsaved, useShelf } from './shelf';

// Format version 1 kept each screen's scenario in localStorage, and put those that it could not read aside.
const AUTOSAVE = 'autosave/';
const PUT_ASIDE = 'unreadable/';

export function downloadKey(key: string): void {
  download(fileNameFrom(key, 'json'), readStored(key) ?? '');
}

function readable(key: string): { key: string; screen: string; study: string; input: object }[] {
  try {
    const { experiment, study, input } = parseScenario(readStored(key) ?? '');
    return [{ key, screen: experiment.screen, study, input }];
  } catch (error) {
    notify(
      'problem',
      t('Some work saved in this browser cannot be read, and was left as it is. {cause}', {
        cause: explainError(error),
      }),
      { label: t('Download'), run: () => downloadKey(key) },
    );
    return [];
  }
}

/** Joins the screens' autosaves into one experiment. They are removed only once the database holds it. */
export async function takeOverAutosaves(): Promise<void> {
  const found = storedKeys(AUTOSAVE).flatMap(readable);
  if (found.length === 0) return;
  const experiment = found.reduce<Experiment>(
    (whole, { screen, input }) => withWork(whole, screen, workOn(input, Object.keys(input))),
    blankExperiment(distinctName(t('Earlier work')), found[0].screen),
  );
  // Two tabs that open together make the same one.
  const id = fingerprintOf(found);
  if (!useShelf.getState().entries.some((entry) => entry.id === id))
    queue(storedFrom({ id, revision: id, origin: null, experiment }, found[0].study));
  await saveNow();
  if (!unsaved.has(id)) for (const { key } of found) removeStored(key);
}

export const oldAutosaveKeys = (): string[] => [...storedKeys(AUTOSAVE), ...storedKeys(PUT_ASIDE)];
