import { type ReactElement } from 'react';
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
      <Shown tabs={tabs} />
      {asking && <QuestionDialog opening={asking} />}
    </>
  );
}
