import type { ReactElement } from 'react';
import { ViewTabs } from '../shared/ViewTabs';
import { store, type BiddingState } from './store';

const OPTIONS: { value: BiddingState['view']; label: string }[] = [
  { value: 'bilateral', label: 'Bilateral contracts' },
  { value: 'balancing', label: 'Balancing' },
  { value: 'learner', label: 'Inside the learner' },
  { value: 'experiments', label: 'Experiments' },
];

export const BiddingTabs = (): ReactElement => <ViewTabs store={store} views={OPTIONS} />;
