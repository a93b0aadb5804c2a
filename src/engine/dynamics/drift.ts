import type { Game } from './market';
import { Orbit } from './orbit';

export const DRIFT_ROUNDS = 120;
export const PARTED_MWH = 1;
const TRANSIENT = 1000;
const WATCHED_FIRM = 1;

/** Two runs, round by round. They end early if either collapses. */
export interface Drift {
  /** The output of firm 2. */
  first: number[];
  second: number[];
  /** The distance between all the outputs, MWh. */
  gaps: number[];
}

export function partingRound({ gaps }: Drift): number | null {
  const round = gaps.findIndex((gap, at) => at > 0 && gap > PARTED_MWH);
  return round < 0 ? null : round;
}

/** Lets the orbit settle if it can, and then plays on beside a twin that starts `startGap` MWh away. */
export function driftFrom(game: Game, orbit: Orbit, startGap: number): Drift {
  const start = orbit.state();
  const state = orbit.advance(TRANSIENT) ? orbit.state() : start;
  const [first, second] = [state, state.with(WATCHED_FIRM, state[WATCHED_FIRM] + startGap)].map(
    (from) => new Orbit(game, from),
  );
  const result: Drift = { first: [], second: [], gaps: [] };
  do {
    result.first.push(first.outputs[WATCHED_FIRM]);
    result.second.push(second.outputs[WATCHED_FIRM]);
    result.gaps.push(Math.hypot(...first.outputs.map((output, firm) => output - second.outputs[firm])));
  } while (first.round < DRIFT_ROUNDS && first.step() && second.step());
  return result;
}
