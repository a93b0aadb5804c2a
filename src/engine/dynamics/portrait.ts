import { nashPoint } from './equilibrium';
import type { CournotMarket } from './market';
import { Orbit } from './orbit';
import { behaviourOf } from './period';
import { twoAreaPricing } from './two-areas';

/** What a phase portrait shows. */
export interface Portrait {
  /** Each variable's values, round after round. */
  cloud: number[][];
  nash: number[] | null;
  period: number | null;
  collapsed: boolean;
}

const [TRANSIENT, ROUNDS, ROUNDS_BEFORE_COLLAPSE] = [3000, 300, 40];

function record(orbit: Orbit, rounds: number): Float64Array {
  const size = orbit.outputs.length;
  const values = new Float64Array(rounds * size);
  let round = 0;
  do values.set(orbit.outputs, size * round++);
  while (round < rounds && orbit.step());
  return values.subarray(0, size * round);
}

/** A short orbit of a market without a network: little enough work to do between a pointer's move and its frame. */
export function quickPortrait(market: CournotMarket): Portrait {
  const game = { market, pricing: twoAreaPricing(market) };
  const orbit = new Orbit(game);
  const [start, size] = [orbit.state(), orbit.outputs.length];
  let values = orbit.advance(TRANSIENT) ? record(orbit, ROUNDS) : new Float64Array();
  const collapsed = orbit.collapse !== null;
  if (collapsed) {
    const replay = new Orbit(game, start);
    replay.advance(orbit.round + 1 - ROUNDS_BEFORE_COLLAPSE);
    values = record(replay, ROUNDS_BEFORE_COLLAPSE);
  }
  const cloud = Array.from(orbit.outputs, (): number[] => []);
  values.forEach((value, at) => cloud[at % size].push(value));
  const { period } = behaviourOf({
    record: collapsed ? null : values,
    size,
    transient: TRANSIENT,
    exponent: 0,
  });
  const nash = market.equations === null ? (nashPoint(game)?.outputs ?? null) : null;
  return { cloud, nash, period, collapsed };
}
