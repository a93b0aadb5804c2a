import { useMemo } from 'react';
import type { Network } from '../../engine/grid/network';
import { sizedNetwork } from '../../engine/market/day/market';
import type { DayOutcome, ScheduledDay } from '../../engine/market/day/outcome';
import type { DayInput } from '../../studies/day/inputs';
import { useStudy, type RunStatus } from '../shared/use-study';
import { store } from './store';

/** A result, with the market that gave it, and that market's grid at the sizes set. */
export interface Shown<Day extends DayOutcome = DayOutcome> {
  day: Day;
  market: DayInput;
  network: Network;
}

export type Scheduled = Shown<ScheduledDay>;

export interface DayRun {
  run: RunStatus;
  shown: Shown | null;
  /** The same, unless the day is impossible. */
  scheduled: Scheduled | null;
}

/** Every view shows this one schedule. During a search, and after Stop, it is the best so far. */
export function useScheduledDay(): DayRun {
  const { view: _view, hour: _hour, profile: _profile, ...input } = store.use();
  const run = useStudy('day', input);
  const best = run.streamed?.partials.at(-1);
  const [day, market] = best ? [best, run.streamed?.input] : [run.latest?.result, run.latest?.input];
  const shown = useMemo(() => (day && market ? { day, market, network: sizedNetwork(market) } : null), [day, market]);
  const keepsBest = run.stopped && best !== undefined && run.streamed?.input.network === input.network;
  return {
    run: { ...run, keepsBest },
    shown,
    scheduled: shown && shown.day.status !== 'infeasible' ? (shown as Scheduled) : null,
  };
}
