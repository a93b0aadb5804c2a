import { use } from 'react';
import type { View } from './store';
import type { ChaosView } from './view';
import { diagramView } from './views/diagram';

const loaders = import.meta.glob<ChaosView>('./views/*.view.tsx', { import: 'default' });
const loading = new Map<View, Promise<ChaosView>>();
const loaded = new Map<View, ChaosView>([['diagram', diagramView]]);

function loadView(view: View): Promise<ChaosView> {
  const promise =
    loading.get(view) ??
    loaders[`./views/${view}.view.tsx`]().then((parts) => {
      loaded.set(view, parts);
      return parts;
    });
  loading.set(view, promise);
  return promise;
}

export const isLoaded = (view: View): boolean => loaded.has(view);

/** Suspends while the view's code is on its way. */
export const useView = (view: View): ChaosView =>
  isLoaded(view) ? (loaded.get(view) as ChaosView) : use(loadView(view));

/** Fetches a view's code ahead of its first visit, and lets it warm a worker. */
export function prepareView(view: View): void {
  if (isLoaded(view) || loading.has(view)) return;
  loadView(view).then(
    ({ warmUp }) => warmUp?.(),
    () => loading.delete(view),
  );
}
