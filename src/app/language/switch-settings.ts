import { writeStored } from '../../ui/storage';
import { rescueUnsaved, saveNow } from '../../workspace/saving';

/** Loads the page again with these settings. False, with nothing changed, if the work would not survive that. */
export async function switchSettings(changed: [setting: string, value: string][]): Promise<boolean> {
  await saveNow();
  if (!rescueUnsaved()) return false;
  const address = new URL(location.href);
  for (const [setting, value] of changed) {
    // The address outranks storage, and is the only place left where storage is blocked.
    if (writeStored(setting, value)) address.searchParams.delete(setting);
    else address.searchParams.set(setting, value);
  }
  history.replaceState(history.state, '', address);
  location.reload();
  return true;
}
