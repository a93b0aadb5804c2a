import type { Reason } from '../engine/failure';
import { t } from '../text/t';
import { IS_EMBED } from '../ui/embedded';
import { notify, type NoticeAction } from '../ui/notices';
import { saveNow } from './saving';

/** Missing on file:// and plain HTTP, where a reload fetches whatever is newest. In a sandbox, naming it throws. */
const workers: ServiceWorkerContainer | undefined = IS_EMBED ? undefined : navigator.serviceWorker;

let asked = false;

async function reload(): Promise<void> {
  await saveNow();
  location.reload();
}

function onceInstalled(worker: ServiceWorker): Promise<unknown> {
  return new Promise((resolve) => worker.addEventListener('statechange', resolve, { once: true }));
}

async function update(): Promise<void> {
  const registration = await workers?.getRegistration().catch(() => undefined);
  if (!registration) return reload();
  await registration.update().catch(() => null);
  if (registration.installing) await onceInstalled(registration.installing);
  if (!registration.waiting)
    return notify(
      'problem',
      t('No newer version could be had from this site. Try again later, or ask for the address of one.'),
    );
  asked = true;
  registration.waiting.postMessage({ type: 'SKIP_WAITING' });
}

export const UPDATE: NoticeAction = { label: t('Update'), run: update };

function pointsToNewerRelease(reason: Reason): boolean {
  if (reason.code === 'bad-fields') return reason.faults.some(({ code }) => code === 'field-not-a-choice');
  return reason.code === 'scenario-from-newer-version' || reason.code === 'no-such-screen';
}

/** The offer to update, where a newer release might open what this one refused. */
export const updateFor = (reason: Reason): NoticeAction[] => (pointsToNewerRelease(reason) ? [UPDATE] : []);

/** Stores the whole site for use offline. */
export function installOffline(): void {
  if (import.meta.env.MODE === 'production') workers?.register('./sw.js').catch(() => null);
}

export async function announceUpdates(): Promise<void> {
  if (!workers) return;
  let hadRelease = workers.controller !== null;
  workers.addEventListener('controllerchange', () => {
    if (asked) void reload();
    else if (hadRelease)
      notify('news', t('Power Market Lab was updated in another tab. Reload this one; your work stays.'), {
        label: t('Reload'),
        run: reload,
      });
    hadRelease = true;
  });
  const registration = await workers.ready;
  async function announce(): Promise<void> {
    if (registration.installing) await onceInstalled(registration.installing);
    if (registration.waiting && hadRelease && !asked)
      notify('news', t('A new version of Power Market Lab is ready. Your work stays as it is.'), UPDATE);
  }
  registration.addEventListener('updatefound', announce);
  await announce();
}
