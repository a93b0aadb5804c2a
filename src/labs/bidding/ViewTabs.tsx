import { useEffect, useRef, type ReactElement } from 'react';
import { Choice } from '../../ui/controls/Choice';
import { store, type BiddingState } from './store';

const OPTIONS: { value: BiddingState['view']; label: string }[] = [
  { value: 'bilateral', label: 'Bilateral contracts' },
  { value: 'balancing', label: 'Balancing' },
  { value: 'learner', label: 'Inside the learner' },
  { value: 'experiments', label: 'Experiments' },
];

/** Each view draws its own tabs, so the keyboard's place is handed from one to the next. */
let handFocusOn = false;

export function ViewTabs(): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (handFocusOn) box.current?.querySelector<HTMLElement>(':checked')?.focus();
    handFocusOn = false;
  }, []);
  return (
    <div ref={box}>
      <Choice
        tabs
        control="view"
        label="View"
        value={store.use(({ view }) => view)}
        options={OPTIONS}
        onChange={(view) => {
          handFocusOn = box.current?.contains(document.activeElement) ?? false;
          store.set({ view });
        }}
      />
    </div>
  );
}
