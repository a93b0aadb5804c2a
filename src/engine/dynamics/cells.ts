import { range } from 'd3-array';
import { valueAlong, type Plane } from './axes';
import type { CournotMarket, GameAt } from './market';
import { followSweep, type Path, type RunLength } from './paths';
import { sweptRoundCost, type Working } from './work';

/** A plane of two parameters cut into cells, each with an orbit of its own. */
export interface Cells extends RunLength {
  market: CournotMarket;
  plane: Plane;
  columns: number;
  rows: number;
  /** The games along the parameter `varied`, while `held` has this value. */
  gamesWith(held: string, value: number, varied: string): GameAt;
}

/** In rounds of the quickest kind. */
const WORK_BETWEEN_YIELDS = 300_000;

const changesOperator = (path: string): boolean => /^(lineLimit|demand|network)/.test(path);

/** Hands `visit` the orbit of every cell in the rows at `positions`, with its place among those cells. */
export function* followCells(
  cells: Cells,
  positions: number[],
  visit: (path: Path, at: number) => void,
): Working {
  const { market, plane, columns, rows, transient, samples } = cells;
  const xs = range(columns).map((column) => valueAlong(plane.x, column, columns));
  const ys = positions.map((row) => valueAlong(plane.y, row, rows));
  // Cells in a line share an operator, and all that it has worked out, unless the line changes limits or demands.
  const upward = changesOperator(plane.x.parameter) && !changesOperator(plane.y.parameter);
  const [lines, along] = upward ? [xs, ys] : [ys, xs];
  const [held, varied] = upward ? [plane.x, plane.y] : [plane.y, plane.x];
  const batch = Math.ceil(WORK_BETWEEN_YIELDS / ((transient + samples) * sweptRoundCost(market)));
  let done = 0;
  for (const [line, value] of lines.entries()) {
    const gameOf = cells.gamesWith(held.parameter, value, varied.parameter);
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
