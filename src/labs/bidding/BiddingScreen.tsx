import { lazy, Suspense, type ReactElement } from 'react';
import { useShownView } from '../shared/use-shown-view';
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
  const View = VIEWS[useShownView(store.use(({ view }) => view))];
  return (
    <Suspense>
      <View />
    </Suspense>
  );
}
