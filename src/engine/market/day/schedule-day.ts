import type { Solver } from '../../numerics/solver';
import { accountsOf } from './accounts';
import { Security } from './grid-formulation';
import { whyImpossible } from './impossible';
import type { DayMarket } from './market';
import { relayed } from './operate';
import type { DayOutcome, ScheduledDay } from './outcome';
import { problemOf } from './problem';
import { Search } from './search';

export interface DayStep {
  progress: number;
  /** In a long search, the best schedule so far, each time that it or its gap improves. */
  partial?: ScheduledDay;
  flush?: boolean;
}

/** Schedules the day from cold, so that the answer never depends on an earlier one. */
export function* scheduleDay(solver: Solver, market: DayMarket): Generator<DayStep, DayOutcome, void> {
  const problem = problemOf(market);
  const security = new Security(problem);
  const search = new Search(solver, problem, security, market);

  function bestDay(status: ScheduledDay['status']): ScheduledDay | undefined {
    if (!search.best) return undefined;
    const { running, operated } = search.best;
    const { cost, hours, dearest } = operated;
    return {
      ...{ status, cost, hours, dearest },
      ...accountsOf(problem, running, hours),
      gap: search.hasSearched ? search.gap : null,
      running: problem.network.generators.map((_, unit) => running[unit] ?? null),
      splittingOutages: security.factors?.splitting.branches ?? [],
    };
  }

  let shownGap: number | null = null;
  const finished = yield* relayed(search.run(), (progress): DayStep => {
    if (!search.isLong || search.gap === shownGap) return { progress };
    shownGap = search.gap;
    return { progress, partial: bestDay('feasible'), flush: true };
  });
  return (
    bestDay(finished ? 'optimal' : 'feasible') ??
    (yield* relayed(whyImpossible(solver, market), (progress) => ({ progress })))
  );
}
