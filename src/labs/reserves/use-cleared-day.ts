import type { ReserveMarket } from '../../engine/market/reserves/market';
import type { Day } from '../../engine/market/reserves/outcome';
import { useStudy, type RunStatus } from '../shared/use-study';
import { marketOf, store } from './store';

/** A result, with the market that gave it. */
export interface Cleared {
  day: Day;
  market: ReserveMarket;
}

export interface DayRun {
  run: RunStatus;
  cleared: Cleared | null;
}

/** Four of the views show this one clearing. */
export function useClearedDay(): DayRun {
  const state = store.use();
  const { view, hour, product } = state;
  const run = useStudy(
    'reserves',
    view === 'models' ? null : { ...marketOf(state), hour: view === 'moves' ? hour : null, product },
  );
  return { run, cleared: run.latest && { day: run.latest.result, market: run.latest.input } };
}
