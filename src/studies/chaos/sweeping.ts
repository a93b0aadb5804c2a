import type { Plane, SweepAxis } from '../../engine/dynamics/axes';
import type { Cells } from '../../engine/dynamics/cells';
import type { GameMaker } from '../../engine/dynamics/game';
import type { CournotMarket, Game, GameAt } from '../../engine/dynamics/market';
import { Orbit } from '../../engine/dynamics/orbit';
import { carriedOver } from '../../engine/dynamics/paths';
import { valueAt, variantsAt, withValueAt } from '../../formats/dotted-path';
import { MARKET_KEYS } from './inputs';

export function marketOf(input: CournotMarket): CournotMarket {
  return Object.fromEntries(MARKET_KEYS.map((key) => [key, input[key]])) as unknown as CournotMarket;
}

export function gamesAlong(input: CournotMarket, parameter: string, makeGame: GameMaker): GameAt {
  const marketAt = variantsAt(marketOf(input), parameter);
  return (value) => makeGame(marketAt(value));
}

export function cellsOf(
  market: CournotMarket,
  plane: Plane,
  { columns, rows, transient, samples }: Pick<Cells, 'columns' | 'rows' | 'transient' | 'samples'>,
  makeGame: GameMaker,
): Cells {
  const gamesWith: Cells['gamesWith'] = (held, value, varied) =>
    gamesAlong(withValueAt(market, held, value), varied, makeGame);
  return { market, plane, columns, rows, transient, samples, gamesWith };
}

/** Under the start rule 'continue', creeps along the sweep to the market's own value, as the diagram does. */
export function startOrbit(
  input: CournotMarket & { sweep: SweepAxis },
  makeGame: GameMaker,
): { game: Game; orbit: Orbit } {
  const { parameter, from, to } = input.sweep;
  const approach = { from, to: (valueAt(input, parameter) as number | null) ?? to };
  const carried =
    input.startRule === 'continue'
      ? carriedOver(gamesAlong(input, parameter, makeGame), approach)
      : undefined;
  const game = makeGame(marketOf(input));
  return { game, orbit: new Orbit(game, carried) };
}
