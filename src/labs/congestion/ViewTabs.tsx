import type { ReactElement } from 'react';
import { Choice } from '../../ui/controls/Choice';
import type { Option } from '../../ui/controls/Select';
import { store, type CongestionState } from './store';

const VIEWS: Option<CongestionState['view']>[] = [
  { value: 'relieve', label: 'Relieve it' },
  { value: 'pay', label: 'Pay for it' },
  { value: 'cut', label: 'Cut trades' },
  { value: 'zones', label: 'Draw zones' },
];

export function ViewTabs(): ReactElement {
  const view = store.use((state) => state.view);
  return (
    <Choice
      tabs
      control="view"
      label="View"
      options={VIEWS}
      value={view}
      onChange={(next) => store.set({ view: next })}
    />
  );
}
