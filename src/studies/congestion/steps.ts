import { openOn, type OpenMarket } from '../../engine/congestion/flow-model';
import { marketOf, type MarketSetting } from '../../engine/congestion/setting';
import { loadSolver } from '../../engine/numerics/solver';
import type { Step } from '../study';

export async function openMarket(setting: MarketSetting): Promise<OpenMarket> {
  return openOn(await loadSolver(), marketOf(setting));
}

/** Turns an engine's pauses into a study's steps. Stopping the study stops the engine's work too. */
export function* stepsOf<Pause, Result>(
  work: Generator<Pause, Result, void>,
  progress: (pause: Pause) => number,
): Generator<Step<never>, Result, void> {
  try {
    for (let next = work.next(); ; next = work.next()) {
      if (next.done) return next.value;
      yield { progress: progress(next.value) };
    }
  } finally {
    work.return(undefined as Result);
  }
}
