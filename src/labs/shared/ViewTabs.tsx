import type { ReactElement } from 'react';
import { Choice } from '../../ui/controls/Choice';
import type { Option } from '../../ui/controls/Select';
import type { LabStore } from './lab-store';

interface Props<State extends { view: string }> {
  store: LabStore<State>;
  views: readonly Option<State['view']>[];
}

/** Switches between the views of a screen. */
export function ViewTabs<State extends { view: string }>({ store, views }: Props<State>): ReactElement {
  return (
    <Choice
      tabs
      label="View"
      control="view"
      options={views}
      value={store.use((state) => state.view)}
      onChange={(view) => store.update((draft) => (draft.view = view))}
    />
  );
}
