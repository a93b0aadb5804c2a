import { readStored, writeStored } from '../ui/storage';
import { guardAgainstClosing, takeOverRescued } from './closing';
import { openBlank, openSaved } from './library';
import { takeOverAutosaves } from './old-autosaves';
import { useOpenExperiment } from './open-experiment';
import { followOtherTabs } from './other-tabs';
import { saveEachChange } from './saving';
import { lastInUse, refreshShelf } from './shelf';
import { announceUpdates } from './updating';

const OPEN_HERE = 'open-experiment';

/** Opens what this tab had open before a reload. A new tab opens what was saved last. */
export async function startWorkspace(): Promise<void> {
  await refreshShelf();
  await takeOverRescued();
  await takeOverAutosaves();
  const id = readStored(OPEN_HERE, 'tab') ?? lastInUse()?.id;
  useOpenExperiment.subscribe(
    (open, before) => open.id !== before.id && writeStored(OPEN_HERE, open.id, 'tab'),
  );
  if (!id || !(await openSaved(id))) openBlank();
  saveEachChange();
  guardAgainstClosing();
  followOtherTabs();
  void announceUpdates();
}
