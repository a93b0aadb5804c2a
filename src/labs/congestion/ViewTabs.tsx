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

let hadFocus = false;

/** The tabs are made afresh with each view, and take the focus back if the last ones had it. */
function keepFocus(tabs: HTMLDivElement): () => void {
  if (hadFocus) tabs.querySelector<HTMLElement>(':checked')?.focus();
  return () => void (hadFocus = tabs.contains(document.activeElement));
}

export function ViewTabs(): ReactElement {
  const view = store.use((state) => state.view);
  return (
    <div ref={keepFocus}>
      <Choice
        tabs
        control="view"
        label="View"
        options={VIEWS}
        value={view}
        onChange={(next) => store.set({ view: next })}
      />
    </div>
  );
}
