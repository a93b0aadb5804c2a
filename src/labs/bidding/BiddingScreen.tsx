import { lazy, Suspense, useDeferredValue, type ReactElement } from 'react';
import './bidding.css';
import { BilateralView } from './bilateral/BilateralView';
import { store } from './store';

const VIEWS = {
  bilateral: BilateralView,
  balancing: lazy(() => import('./balancing/BalancingView')),
  learner: lazy(() => import('./learner/LearnerView')),
  experiments: lazy(() => import('./experiments/ExperimentsView')),
};

export function BiddingScreen(): ReactElement {
  // The old view stays until the next one has loaded.
  const View = VIEWS[useDeferredValue(store.use(({ view }) => view))];
  return (
    <Suspense>
      <View />
    </Suspense>
  );
}
