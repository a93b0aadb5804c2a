import { lazy, Suspense, type ReactElement } from 'react';
import { Choice } from '../../ui/controls/Choice';
import { useOpening } from './opening';
import './prices.css';
import { QuestionDialog } from './series/QuestionDialog';
import { SeriesView } from './series/SeriesView';
import { store, type View } from './store';

const VIEWS = {
  series: SeriesView,
  chaos: lazy(() => import('./chaos/ChaosTestView')),
  forecast: lazy(() => import('./forecast/ForecastView')),
};

const TABS: { value: View; label: string }[] = [
  { value: 'series', label: 'The series' },
  { value: 'chaos', label: 'Chaos test' },
  { value: 'forecast', label: 'Forecast' },
];

export function PricesScreen(): ReactElement {
  const view = store.use((state) => state.view);
  const asking = useOpening((state) => state.asking);
  const Shown = VIEWS[view];
  const tabs = (
    <Choice
      tabs
      label="View"
      control="view"
      value={view}
      options={TABS}
      onChange={(next) => store.set({ view: next })}
    />
  );
  return (
    <>
      <Suspense>
        <Shown tabs={tabs} />
      </Suspense>
      {asking && <QuestionDialog opening={asking} />}
    </>
  );
}
