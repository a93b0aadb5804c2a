import type { ReactElement } from 'react';
import { Choice } from '../../../ui/controls/Choice';
import { store } from '../store';

const OPTIONS = [
  { value: 'merit-order', label: 'Merit order' },
  { value: 'dc', label: 'DC OPF' },
  { value: 'linearised', label: 'With losses' },
] as const;

export function ClearingChoice(): ReactElement {
  return (
    <Choice
      control="clearing"
      label="Clearing"
      value={store.use(({ balancing }) => balancing.clearing)}
      options={OPTIONS}
      onChange={(clearing) => store.update((draft) => (draft.balancing.clearing = clearing))}
    />
  );
}
