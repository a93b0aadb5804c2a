import { advanceLanes, hasCollapsed, laneExponent, LANES, type Lane } from './duopoly-kernel';
import { startingOutputs } from './equilibrium';
import { recordWithExponent } from './lyapunov';
import { isPair, isPlainDuopoly, type Game } from './market';
import { Orbit, writeGrowth } from './orbit';
import { followPair } from './pair-kernel';

export interface Plan {
  /** Rounds played and thrown away. */
  transient: number;
  /** Rounds recorded after them. */
  samples: number;
}

/** Where one game of a sweep ends up. */
export interface Path {
  /** Of the game in the sweep. */
  position: number;
  game: Game;
  /** Outputs, round after round; null after a collapse. Later paths overwrite it. */
  record: Float64Array | null;
  /** The largest Lyapunov exponent; NaN after a collapse. */
  exponent: number;
}

export interface Sweep {
  positions: readonly number[];
  gameAt(position: number): Game;
}

/** An orbit resting exactly on a point would stay there after the point has turned unstable. */
const NUDGE = 0.999;

export const continuedFrom = (outputs: Float64Array): Float64Array => outputs.map((output) => NUDGE * output);

/** Moves `outputs` to the last round, fills `record` after the transient, and returns the exponent; NaN on a collapse. */
type Follower = (game: Game, outputs: Float64Array, transient: number, record: Float64Array) => number;

const followAny: Follower = (game, outputs, transient, record) => {
  const orbit = new Orbit(game, outputs);
  const exponent = orbit.advance(transient) ? recordWithExponent(orbit, record) : NaN;
  outputs.set(orbit.outputs);
  return exponent;
};

/** One game after another, by default with the general map. */
export function* pathsInTurn(
  { positions, gameAt }: Sweep,
  { transient, samples }: Plan,
  follow: Follower = followAny,
): Generator<Path> {
  let record: Float64Array | undefined;
  let outputs: Float64Array | undefined;
  let carries = false;
  for (const position of positions) {
    const game = gameAt(position);
    record ??= new Float64Array(samples * game.market.firms.length);
    outputs ??= new Float64Array(game.market.firms.length);
    outputs.set(carries ? continuedFrom(outputs) : startingOutputs(game));
    const exponent = follow(game, outputs, transient, record);
    const survives = !Number.isNaN(exponent);
    carries = survives && game.market.startRule === 'continue';
    yield { position, game, record: survives ? record : null, exponent };
  }
}

function* kernelPaths({ positions, gameAt }: Sweep, { transient, samples }: Plan): Generator<Path> {
  const lanes = Array.from({ length: LANES }, (): Lane => ({
    growth: new Float64Array(6),
    outputs: new Float64Array(2),
    record: new Float64Array(2 * samples),
  }));

  for (let first = 0; first < positions.length; first += LANES) {
    const games = positions.slice(first, first + LANES).map(gameAt);
    games.forEach((game, at) => {
      writeGrowth(game.market.firms, game.pricing.unlimited, lanes[at].growth);
      lanes[at].outputs.set(startingOutputs(game));
    });
    advanceLanes(lanes, transient, samples);
    for (let at = 0; at < games.length; at++) {
      const record = hasCollapsed(lanes[at]) ? null : lanes[at].record;
      yield {
        position: positions[first + at],
        game: games[at],
        record,
        exponent: record ? laneExponent(lanes[at]) : NaN,
      };
    }
  }
}

/** Follows every game of a sweep, in order, by the quickest way that suits them. */
export function followSweep(sweep: Sweep, plan: Plan): Generator<Path> {
  // Only numbers vary along a sweep, and steadily, so its ends speak for all of it.
  const ends = [...sweep.positions.slice(0, 1), ...sweep.positions.slice(-1)].map(sweep.gameAt);
  if (ends.every(({ market }) => isPlainDuopoly(market))) return kernelPaths(sweep, plan);
  return pathsInTurn(sweep, plan, ends.every(({ market }) => isPair(market)) ? followPair : followAny);
}
