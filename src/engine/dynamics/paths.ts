import { range } from 'd3-array';
import { valueAlong, type Span } from './axes';
import { variableCount } from './equations/own-map';
import { LANES } from './kernel/loop';
import { recordWithExponent } from './lyapunov';
import type { Game, GameAt } from './market';
import { Lanes } from './model/lanes';
import { modelOf } from './model/model';
import { Orbit, startingOutputs } from './orbit';
import { scaleOf } from './starts';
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

export interface Sweep {
  positions: readonly number[];
  gameAt(position: number): Game;
}

/** An orbit resting exactly on a point would stay there after the point has turned unstable. */
const NUDGE = 0.999;

const continuedFrom = (outputs: Float64Array): Float64Array => outputs.map((output) => NUDGE * output);

/** One game after another, round by round. */
export function* pathsInTurn(
  { positions, gameAt }: Sweep,
  { transient, samples }: RunLength,
): Generator<Path> {
  let record: Float64Array | undefined;
  let carried: Float64Array | undefined;
  for (const position of positions) {
    const game = gameAt(position);
    const orbit = new Orbit(game, carried);
    const [size, scale] = [orbit.outputs.length, scaleOf(game.market)];
    record ??= new Float64Array(samples * size);
    const exponent = orbit.advance(transient) ? recordWithExponent(orbit, record) : NaN;
    carried =
      !orbit.collapse && game.market.startRule === 'continue' ? continuedFrom(orbit.outputs) : undefined;
    yield { position, game, record: orbit.collapse ? null : record, size, scale, transient, exponent };
  }
}

/** Only numbers vary along a sweep, and steadily, so its ends speak for all of it. Null on a network. */
export function lanesFor({ positions, gameAt }: Sweep): Lanes | null {
  const ends = [...positions.slice(0, 1), ...positions.slice(-1)].map((position) => gameAt(position).market);
  return ends.length === 0 || ends[0].network ? null : new Lanes(modelOf(...ends));
}

/** Puts each game in a lane, at its start or where it is `carried` to. */
export function loadGames(lanes: Lanes, games: Game[], carried?: Float64Array): void {
  // Finding a start can itself use the kernels' memory.
  const starts = games.map((game) => carried ?? startingOutputs(game));
  games.forEach(({ market }, lane) => {
    lanes.setMarket(lane, market);
    lanes.setState(lane, starts[lane]);
  });
}

function* pathsSideBySide(
  lanes: Lanes,
  { positions, gameAt }: Sweep,
  { transient, samples }: RunLength,
): Generator<Path> {
  const { market } = gameAt(positions[0]);
  const [size, continues] = [variableCount(market), market.startRule === 'continue'];
  // Where each game starts from the last, they must take turns.
  const width = continues ? 1 : LANES;
  const kept = range(width).map(() => new Float64Array(samples * size));
  const last = new Float64Array(size);
  let carried: Float64Array | undefined;
  for (let first = 0; first < positions.length; first += width) {
    const games = positions.slice(first, first + width).map(gameAt);
    loadGames(lanes, games, carried);
    const records = lanes.advance(transient) ? lanes.measure(samples, market) : [];
    const paths = games.map((game, lane): Path => {
      const record = lanes.hasEnded(lane) ? null : kept[lane];
      record?.set(records[lane]);
      const exponent = record ? lanes.exponents[lane] : NaN;
      return {
        position: positions[first + lane],
        game,
        record,
        size,
        scale: scaleOf(game.market),
        transient,
        exponent,
      };
    });
    lanes.readState(0, last);
    carried = continues && paths[0].record ? continuedFrom(last) : undefined;
    yield* paths;
  }
}

/** Follows every game of a sweep, in order. */
export function followSweep(sweep: Sweep, length: RunLength): Generator<Path> {
  const lanes = lanesFor(sweep);
  return lanes ? pathsSideBySide(lanes, sweep, length) : pathsInTurn(sweep, length);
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
