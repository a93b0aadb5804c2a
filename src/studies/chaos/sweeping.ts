import type { GameMaker } from '../../engine/dynamics/game';
import type { CournotMarket, Game } from '../../engine/dynamics/market';
import { Orbit } from '../../engine/dynamics/orbit';
import { continuedFrom } from '../../engine/dynamics/paths';
import { valueAt, variantsAt } from '../../formats/dotted-path';
import { MARKET_KEYS, type SweepAxis } from './inputs';

export function marketOf(input: CournotMarket): CournotMarket {
  return Object.fromEntries(MARKET_KEYS.map((key) => [key, input[key]])) as unknown as CournotMarket;
}

/** The middle of one of `count` equal parts of an axis. */
export function valueAlong(
  { from, to }: Pick<SweepAxis, 'from' | 'to'>,
  position: number,
  count: number,
): number {
  return from + ((to - from) * (position + 0.5)) / count;
}

/** The game at any value of one parameter. */
export function gamesAlong(
  input: CournotMarket,
  parameter: string,
  makeGame: GameMaker,
): (value: number) => Game {
  const marketAt = variantsAt(marketOf(input), parameter);
  return (value) => makeGame(marketAt(value));
}

const APPROACH_STEPS = 40;
const APPROACH_ROUNDS = 200;

/** Under the start rule 'continue', creeps along the sweep to the market's own value, as the diagram does. */
export function startOrbit(
  input: CournotMarket & { sweep: SweepAxis },
  makeGame: GameMaker,
): { game: Game; orbit: Orbit } {
  const { parameter, from, to } = input.sweep;
  let carried: Float64Array | undefined;
  if (input.startRule === 'continue') {
    const gameAt = gamesAlong(input, parameter, makeGame);
    const approach = { from, to: (valueAt(input, parameter) as number | null) ?? to };
    for (let step = 0; step < APPROACH_STEPS; step++) {
      const orbit = new Orbit(gameAt(valueAlong(approach, step, APPROACH_STEPS)), carried);
      carried = orbit.advance(APPROACH_ROUNDS) ? continuedFrom(orbit.outputs) : undefined;
    }
  }
  const game = makeGame(marketOf(input));
  return { game, orbit: new Orbit(game, carried) };
}
