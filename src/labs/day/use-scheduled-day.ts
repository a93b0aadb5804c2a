import { useMemo, useState } from 'react';
import { shallow } from 'zustand/shallow';
import type { Network } from '../../engine/grid/network';
import { sizedNetwork } from '../../engine/market/day/market';
import type { DayOutcome, ScheduledDay } from '../../engine/market/day/outcome';
import type { DayInput } from '../../studies/day/inputs';
import { useStudy, type RunStatus, type StudyRun } from '../shared/use-study';
import { inputOf, store } from './store';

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
  const input = inputOf(store.use());
  const [found, setFound] = useState<{ day: ScheduledDay; market: DayInput; since: unknown } | null>(null);
  const run: StudyRun<'day'> = useStudy('day', input, {
    onPartials: (days, market) => setFound({ day: days[days.length - 1], market, since: run.latest }),
  });
  const best = found?.since === run.latest ? found : null;
  const [day, market] = best ? [best.day, best.market] : [run.latest?.result, run.latest?.input];
  const shown = useMemo(
    () => (day && market ? { day, market, network: sizedNetwork(market) } : null),
    [day, market],
  );
  const keepsBest = best !== null && shallow(best.market, input);
  return {
    run: { ...run, keepsBest, failure: keepsBest && run.running ? null : run.failure },
    shown,
    scheduled: shown && shown.day.status !== 'infeasible' ? (shown as Scheduled) : null,
  };
}
