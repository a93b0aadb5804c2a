import { range } from 'd3-array';
import { nashPoint } from '../../engine/dynamics/equilibrium';
import type { GameMaker } from '../../engine/dynamics/game';
import type { CournotMarket, Game } from '../../engine/dynamics/market';
import { followSweep, type Path, type Plan } from '../../engine/dynamics/paths';
import { CHAOS_THRESHOLD, periodOf } from '../../engine/dynamics/period';
import { withValueAt } from '../../formats/dotted-path';
import type { Step } from '../study';
import { FATES, LONGEST_MAP_PERIOD } from './fates';
import { sweptRoundCost, type Plane } from './inputs';
import { gamesAlong, valueAlong } from './sweeping';

/** The games along the row at this height. */
export type RowAt = (y: number) => (x: number) => Game;

/** A plane of two parameters cut into cells, each with an orbit of its own. */
export interface Cells extends Plan {
  market: CournotMarket;
  plane: Plane;
  columns: number;
  rows: number;
}

/** Loose, because cells near a bifurcation settle slowly. */
const PERIOD_TOLERANCE = 3e-4;
/** In rounds of the quickest kind. */
const WORK_BETWEEN_YIELDS = 300_000;

const changesOperator = (path: string): boolean => /^(lineLimit|demand|network)/.test(path);

export function fateOf({ game, record, exponent }: Path): number {
  if (!record) return FATES.collapse;
  const size = game.market.firms.length;
  const isTrapped = (output: number, firm: number): boolean =>
    output > 0 && record[record.length - size + firm] === 0;
  if (game.market.holdOutputs && nashPoint(game)?.outputs.some(isTrapped)) return FATES.trapped;
  const period = periodOf(record, size, LONGEST_MAP_PERIOD, PERIOD_TOLERANCE);
  return period ?? (exponent > 2 * CHAOS_THRESHOLD ? FATES.chaos : FATES.unsettled);
}

export const rowsOf =
  ({ market, plane }: Cells, makeGame: GameMaker): RowAt =>
  (y) =>
    gamesAlong(withValueAt(market, plane.y.parameter, y), plane.x.parameter, makeGame);

/** Hands `visit` the orbit of every cell in the rows at `positions`, with its place among those cells. */
export function* followCells(
  cells: Cells,
  makeGame: GameMaker,
  positions: number[],
  visit: (path: Path, at: number) => void,
): Generator<Step<never>> {
  const { market, plane, columns, rows, transient, samples } = cells;
  const xs = range(columns).map((column) => valueAlong(plane.x, column, columns));
  const ys = positions.map((row) => valueAlong(plane.y, row, rows));
  // Cells in a line share an operator, and all that it has worked out, unless the line changes limits or demands.
  const upward = changesOperator(plane.x.parameter) && !changesOperator(plane.y.parameter);
  const [lines, along] = upward ? [xs, ys] : [ys, xs];
  const lineAt = rowsOf({ ...cells, plane: upward ? { x: plane.y, y: plane.x } : plane }, makeGame);
  const batch = Math.ceil(WORK_BETWEEN_YIELDS / ((transient + samples) * sweptRoundCost(market)));
  let done = 0;
  for (const [line, value] of lines.entries()) {
    const gameOf = lineAt(value);
    for (const path of followSweep(
      { positions: range(along.length), gameAt: (at) => gameOf(along[at]) },
      cells,
    )) {
      visit(path, upward ? path.position * columns + line : line * columns + path.position);
      if (++done % batch === 0) yield { progress: done / (columns * positions.length) };
    }
  }
}

/** Copies the rows that one share worked out to their `positions` in the whole. */
export function placeRows<Values extends Uint8Array | Float32Array>(
  whole: Values,
  part: Values,
  positions: number[],
): void {
  const columns = part.length / positions.length;
  positions.forEach((row, at) => whole.set(part.subarray(at * columns, (at + 1) * columns), row * columns));
}
