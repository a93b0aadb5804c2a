import { type ReactElement } from 'react';
import { ChaosTestView } from './chaos/ChaosTestView';
import { ForecastView } from './forecast/ForecastView';
import { useOpening } from './opening';
import './prices.css';
import { QuestionDialog } from './series/QuestionDialog';
import { SeriesView } from './series/SeriesView';
import { ViewTabs } from '../shared/ViewTabs';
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

export function PricesScreen(): ReactElement {
  const view = store.use((state) => state.view);
  const asking = useOpening((state) => state.asking);
  const Shown = VIEWS[view];
  const tabs = <ViewTabs store={store} views={TABS} />;
  return (
    <>
      <Shown tabs={tabs} />
      {asking && <QuestionDialog opening={asking} />}
    </>
  );
}
