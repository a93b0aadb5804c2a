import type { ReactElement } from 'react';
import { Choice } from '../../ui/controls/Choice';
import { store, type BiddingState } from './store';

const OPTIONS: { value: BiddingState['view']; label: string }[] = [
  { value: 'bilateral', label: 'Bilateral contracts' },
  { value: 'balancing', label: 'Balancing' },
  { value: 'learner', label: 'Inside the learner' },
  { value: 'experiments', label: 'Experiments' },
];

export function ViewTabs(): ReactElement {
  const view = store.use((state) => state.view);
  return (
    <Choice
      tabs
      control="view"
      label="View"
      value={view}
      options={OPTIONS}
      onChange={(next) => store.set({ view: next })}
    />
  );
}
