import { type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { Choice } from '../../ui/controls/Choice';
import { ChaosTestView } from './chaos/ChaosTestView';
import { ForecastView } from './forecast/ForecastView';
import { useOpening } from './opening';
import './prices.css';
import { QuestionDialog } from './series/QuestionDialog';
import { SeriesView } from './series/SeriesView';
import { store, type View } from './store';

const VIEWS = {
  series: SeriesView,
  chaos: ChaosTestView,
  forecast: ForecastView,
};

const TABS: { value: View; label: string }[] = [
  { value: 'series', label: 'The series' },
  { value: 'chaos', label: 'Chaos test' },
  { value: 'forecast', label: 'Forecast' },
];

/** Each view draws the tabs afresh, which would drop the keyboard's focus. */
function showView(view: View): void {
  flushSync(() => store.set({ view }));
  document.querySelector<HTMLElement>('[data-control="view"] :checked')?.focus();
}

export function PricesScreen(): ReactElement {
  const view = store.use((state) => state.view);
  const asking = useOpening((state) => state.asking);
  const Shown = VIEWS[view];
  const tabs = <Choice tabs label="View" control="view" value={view} options={TABS} onChange={showView} />;
  return (
    <>
      <Shown tabs={tabs} />
      {asking && <QuestionDialog opening={asking} />}
    </>
  );
}
