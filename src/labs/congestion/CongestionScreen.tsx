import { lazy, Suspense, type ReactElement } from 'react';
import { useShownView } from '../shared/use-shown-view';
import './congestion.css';
import { RelieveView } from './relieve/RelieveView';
import { store } from './store';

const VIEWS = {
  relieve: RelieveView,
  pay: lazy(() => import('./pay/PayView')),
  cut: lazy(() => import('./cut/CutView')),
  zones: lazy(() => import('./zones/ZonesView')),
};

export function CongestionScreen(): ReactElement {
  const view = useShownView(store.use((state) => state.view));
  const View = VIEWS[view];
  return (
    <Suspense>
      <View />
    </Suspense>
  );
}
