import { extent } from 'd3-array';
import { watchedVariable } from './equations/own-map';
import type { Game } from './market';
import { Orbit } from './orbit';
import { DRIFT_ROUNDS, type Drift } from './parting';

const TRANSIENT = 1000;

/** Lets the orbit settle if it can, and then plays on beside a twin that starts `startGap` MWh away. */
export function driftFrom(game: Game, orbit: Orbit, startGap: number): Drift {
  const watched = watchedVariable(game.market);
  const start = orbit.state();
  const state = orbit.advance(TRANSIENT) ? orbit.state() : start;
  const [first, second] = [state, state.with(watched, state[watched] + startGap)].map(
    (from) => new Orbit(game, from),
  );
  const result: Drift = { first: [], second: [], gaps: [] };
  do {
    result.first.push(first.outputs[watched]);
    result.second.push(second.outputs[watched]);
    result.gaps.push(Math.hypot(...first.outputs.map((output, firm) => output - second.outputs[firm])));
  } while (first.round < DRIFT_ROUNDS && first.step() && second.step());
  return game.market.equations === null ? result : { ...result, far: visibleGap(result.first, startGap) };
}

/** A map has no units, so this is the power of ten next below a tenth of its swing. */
function visibleGap(values: number[], startGap: number): number {
  const [low = 0, high = 0] = extent(values);
  return Number(`1e${Math.floor(Math.log10(Math.max((high - low) / 10, 10 * startGap)) + 1e-9)}`);
}
