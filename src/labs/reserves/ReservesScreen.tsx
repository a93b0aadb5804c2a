import type { ReactElement, ReactNode } from 'react';
import { capabilitySentence, comparisonSentence, resultSentence } from '../../studies/reserves/sentences';
import { modelsTable, movesTable } from '../../studies/reserves/tables';
import { Equations } from '../../ui/layout/Equations';
import { Fold } from '../../ui/layout/Fold';
import { LabLayout } from '../../ui/layout/LabLayout';
import { StudyVerdict } from '../shared/StudyVerdict';
import { useStudy } from '../shared/use-study';
import { CapabilityFigure } from './CapabilityFigure';
import { Controls } from './Controls';
import { DayFigure, type Cleared } from './DayFigure';
import { LoadTable, OfferTables } from './Editors';
import { EQUATIONS } from './equations';
import { ModelsFigure } from './ModelsFigure';
import { MovesFigure } from './MovesFigure';
import './reserves.css';
import { ResultTable } from '../shared/ResultTable';
import { ViewTabs } from '../shared/ViewTabs';
import { SchedulesFigure } from './SchedulesFigure';
import { marketOf, store, type ReservesState } from './store';

const VIEWS = [
  { value: 'day', label: 'Load and prices' },
  { value: 'moves', label: 'One more MW' },
  { value: 'schedules', label: 'Schedules' },
  { value: 'capability', label: 'Capability' },
  { value: 'models', label: 'Four models' },
] as const;

interface View {
  verdict: ReactNode;
  figure: ReactNode;
  table: ReactNode;
}

function figureOf({ view, hour }: ReservesState, cleared: Cleared | null): ReactElement {
  if (view === 'day' || !cleared) return <DayFigure cleared={cleared} />;
  if (view === 'moves') return <MovesFigure {...cleared} />;
  return view === 'schedules' ? (
    <SchedulesFigure {...cleared} />
  ) : (
    <CapabilityFigure {...cleared} hour={hour} />
  );
}

function sentenceOf({ view, hour }: ReservesState, { day, market }: Cleared): string {
  return view === 'capability' && day.status === 'optimal'
    ? capabilitySentence(day, market, hour)
    : resultSentence(day, market);
}

function useDayView(state: ReservesState): View {
  const { view, hour, product } = state;
  const run = useStudy(
    'reserves',
    view === 'models' ? null : { ...marketOf(state), hour: view === 'moves' ? hour : null, product },
  );
  const cleared = run.latest && { day: run.latest.result, market: run.latest.input };
  const moves = (cleared?.day.status === 'optimal' && cleared.day.explanation?.moves) || [];
  return {
    verdict: (
      <StudyVerdict run={run} tone={cleared?.day.status === 'infeasible' ? 'problem' : 'info'}>
        {cleared && sentenceOf(state, cleared)}
      </StudyVerdict>
    ),
    figure: figureOf(state, cleared),
    table: cleared && moves.length > 0 && <ResultTable table={movesTable(moves, cleared.market)} />,
  };
}

function useModelsView(state: ReservesState): View {
  const run = useStudy(
    'reserve-models',
    state.view === 'models' ? { ...marketOf(state), standby: state.standby } : null,
  );
  const { latest } = run;
  const allClear = latest?.result.every(({ day }) => day.status === 'optimal') ?? true;
  return {
    verdict: (
      <StudyVerdict run={run} tone={allClear ? 'info' : 'warning'}>
        {latest && comparisonSentence(latest.result, latest.input)}
      </StudyVerdict>
    ),
    figure: <ModelsFigure compared={latest?.result ?? []} market={latest?.input ?? state} />,
    table: latest && <ResultTable table={modelsTable(latest.result, latest.input)} />,
  };
}

export function ReservesScreen(): ReactElement {
  const state = store.use();
  const [dayView, modelsView] = [useDayView(state), useModelsView(state)];
  const { verdict, figure, table } = state.view === 'models' ? modelsView : dayView;
  return (
    <LabLayout
      tabs={<ViewTabs store={store} views={VIEWS} />}
      verdict={verdict}
      controls={<Controls />}
      more={
        <Fold title="Hourly load">
          <LoadTable />
        </Fold>
      }
      details={
        <>
          {table}
          <OfferTables />
          <Equations equations={EQUATIONS} />
        </>
      }
    >
      {figure}
    </LabLayout>
  );
}
