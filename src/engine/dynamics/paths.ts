import { range } from 'd3-array';
import { valueAlong, type Span } from './axes';
import { advanceLanes, hasCollapsed, laneExponent, LANES, type Lane } from './duopoly-kernel';
import { startingOutputs } from './equilibrium';
import { recordWithExponent } from './lyapunov';
import { isPair, isPlainDuopoly, type Game, type GameAt } from './market';
import { Orbit, writeGrowth } from './orbit';
import { followPair } from './pair-kernel';
import type { Ending } from './period';

export interface RunLength {
  /** Rounds played and thrown away. */
  transient: number;
  /** Rounds recorded after them. */
  samples: number;
}

/** Where one game of a sweep ends up. Later paths overwrite its record, and a collapse has the exponent NaN. */
export interface Path extends Ending {
  /** Of the game in the sweep. */
  position: number;
  game: Game;
}

interface Sweep {
  positions: readonly number[];
  gameAt(position: number): Game;
}

/** An orbit resting exactly on a point would stay there after the point has turned unstable. */
const NUDGE = 0.999;

const continuedFrom = (outputs: Float64Array): Float64Array => outputs.map((output) => NUDGE * output);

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
  { transient, samples }: RunLength,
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
    yield { position, game, record: survives ? record : null, size: outputs.length, transient, exponent };
  }
}

function* kernelPaths({ positions, gameAt }: Sweep, { transient, samples }: RunLength): Generator<Path> {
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
        size: 2,
        transient,
        exponent: record ? laneExponent(lanes[at]) : NaN,
      };
    }
  }
}

/** Follows every game of a sweep, in order, by the quickest way that suits them. */
export function followSweep(sweep: Sweep, length: RunLength): Generator<Path> {
  // Only numbers vary along a sweep, and steadily, so its ends speak for all of it.
  const ends = [...sweep.positions.slice(0, 1), ...sweep.positions.slice(-1)].map(sweep.gameAt);
  if (ends.every(({ market }) => isPlainDuopoly(market))) return kernelPaths(sweep, length);
  return pathsInTurn(sweep, length, ends.every(({ market }) => isPair(market)) ? followPair : followAny);
}

/** The games at the middles of `count` equal parts of a span, or of just the parts at `positions`. */
export function evenSweep(
  gameAt: GameAt,
  span: Span,
  count: number,
  positions: number[] = range(count),
): Sweep {
  return { positions, gameAt: (position) => gameAt(valueAlong(span, position, count)) };
}

const APPROACH = { steps: 40, rounds: 200 };

/** The outputs that a market brings along when it creeps over a span; undefined if it has just collapsed. */
export function carriedOver(gameAt: GameAt, span: Span): Float64Array | undefined {
  let carried: Float64Array | undefined;
  for (let step = 0; step < APPROACH.steps; step++) {
    const orbit = new Orbit(gameAt(valueAlong(span, step, APPROACH.steps)), carried);
    carried = orbit.advance(APPROACH.rounds) ? continuedFrom(orbit.outputs) : undefined;
  }
  return carried;
}
