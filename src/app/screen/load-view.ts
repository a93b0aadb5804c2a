import { useEffect, useState } from 'react';
import { useRunningMark } from '../../labs/shared/running-mark';
import type { ViewListing } from '../../labs/shared/screen';
import type { View } from '../../labs/shared/view';
import { explainError } from '../../text/explain';
import { t } from '../../text/t';
import { notify } from '../../ui/notices';

export interface LoadedView extends ViewListing, View<unknown> {}

const loaded = new Map<ViewListing, LoadedView>();
const prepared = new Set<ViewListing>();

export async function loadView(listing: ViewListing): Promise<LoadedView> {
  const view = loaded.get(listing) ?? { ...listing, ...(await listing.load()).default };
  if (!loaded.has(listing)) loaded.set(listing, view);
  return loaded.get(listing) as LoadedView;
}

/** Fetches a view's code ahead of its first visit, and lets it warm a worker. */
export function prepareView(listing: ViewListing): void {
  if (loaded.has(listing) || prepared.has(listing)) return;
  prepared.add(listing);
  loadView(listing).then(
    ({ warmUp }) => warmUp?.(),
    () => prepared.delete(listing),
  );
}

/** The view to draw: the last one stays up until the code of the chosen one has loaded. */
export function useLoadedView(chosen: ViewListing): LoadedView | undefined {
  const [last, setLast] = useState(loaded.get(chosen));
  const ready = loaded.get(chosen);
  if (ready && ready !== last) setLast(ready);
  useRunningMark(!ready);
  useEffect(() => {
    if (ready) return;
    let wanted = true;
    loadView(chosen).then(
      (view) => wanted && setLast(view),
      (error) =>
        notify(
          'problem',
          t('The view could not be loaded. Check the connection and reload. {cause}', {
            cause: explainError(error),
          }),
        ),
    );
    return () => void (wanted = false);
  }, [chosen, ready]);
  return ready ?? last;
}
