import { range } from 'd3-array';
import { valueAlong, type Plane } from './axes';
import { variableCount } from './equations/own-map';
import { fateOfBehaviour, FATES } from './fates';
import { LANES } from './kernel/loop';
import { joinedRuns, longerRuns, workOf, type Run } from './longer-runs';
import type { CournotMarket } from './market';
import { LanePlayer } from './model/lane-player';
import type { RunLength } from './paths';
import { behaviourOf, certainBehaviour, type Ending } from './period';
import { networkPlayer, type GamesWith, type Outcome } from './row-player';
import { scaleOf } from './starts';
import { nativeRoundCost, settlingRounds, sweptRoundCost, type Working } from './work';

/** A plane of two parameters cut into cells, each with an orbit of its own. */
export interface Cells extends RunLength {
  market: CournotMarket;
  plane: Plane;
  columns: number;
  rows: number;
  gamesWith: GamesWith;
}

/** Hears of a cell, by its place among those followed. It may hear again, after more rounds, and the last word holds. */
export type CellVisitor = (at: number, fate: number, ending: Ending) => void;

/** In rounds of the quickest kind. */
const WORK_BETWEEN_YIELDS = 2e6;
/** Rows are played together, up to about this many cells, to keep the lanes full. */
const CELLS_IN_A_BAND = 8000;
/**
 * Early chances to stop. Recording costs more than playing, so a cell is looked at only if its drift is so small that
 * it should have settled by the end of the look. The last takes a full record.
 */
const LOOKS = [
  { after: 50, samples: 50, drift: 3e-5 },
  { after: 150, samples: 50, drift: 4e-6 },
  { after: 260, samples: null, drift: 1e-5 },
];
/** What a row may play in all, and at least on its doubtful cells, as multiples of a full run for every cell. */
const ALLOWANCE = { ofQuickest: 1.1, least: 0.2 };

/**
 * Follows every cell in the rows at `positions`. A cell stops as soon as it has collapsed or settled. The rounds that
 * this saves go to the doubtful cells of its row, up to as many as the sentence about a market rests on.
 */
export function* followCells(cells: Cells, positions: number[], visit: CellVisitor): Working {
  const { market, plane, columns, rows, transient, samples } = cells;
  const xs = range(columns).map((column) => valueAlong(plane.x, column, columns));
  const height = market.network ? 1 : Math.min(positions.length, Math.ceil(CELLS_IN_A_BAND / columns));
  const player = market.network
    ? networkPlayer(plane, xs, cells.gamesWith)
    : new LanePlayer(market, plane, xs, height);
  const [size, scale, longest] = [variableCount(market), scaleOf(market), settlingRounds(market)];
  const [cost, fullRow] = [sweptRoundCost(market), columns * workOf(cells)];
  const generosity = ALLOWANCE.ofQuickest / nativeRoundCost(market);
  const isDone = new Uint8Array(height * columns);
  const [exponents, drifts] = range(2).map(() => new Float64Array(isDone.length));
  const spent = new Float64Array(height);
  const ending: Ending = { record: null, size, scale, transient: 0, exponent: NaN };
  let [firstRow, sinceYield, givesVerdict] = [0, 0, false];

  const judge: Outcome = (cell, record, exponent, isTrapped) => {
    ending.record = record;
    ending.exponent = exponents[cell] = exponent;
    const certain = certainBehaviour(ending);
    isDone[cell] = certain === null ? 0 : 1;
    const behaviour = certain ?? (givesVerdict && behaviourOf(ending));
    if (behaviour)
      visit(firstRow * columns + cell, isTrapped ? FATES.trapped : fateOfBehaviour(behaviour), ending);
  };

  function* play(run: Run): Working {
    const [pending, work] = [run.cells, workOf(run)];
    ending.transient = run.played + run.transient;
    givesVerdict = ending.transient >= transient && run.samples >= samples;
    for (let at = 0; at < pending.length; at++) spent[(pending[at] / columns) | 0] += work;
    const batch = LANES * Math.ceil(WORK_BETWEEN_YIELDS / (LANES * cost * work));
    for (let first = 0; first < pending.length; first += batch) {
      const some = pending.slice(first, first + batch);
      if (run.samples > 0) player.record(some, run, judge);
      else player.advance(some, run.transient, drifts, judge);
      sinceYield += some.length * cost * work;
      if (sinceYield < WORK_BETWEEN_YIELDS) continue;
      sinceYield = 0;
      yield { progress: firstRow / positions.length };
    }
  }

  /** Plays every cell's own run, or as much of it as the cell needs. */
  function* playFirstRuns(count: number): Working {
    let groups = [{ cells: range(count), played: 0 }];
    for (const { after, drift, samples: brief } of LOOKS) {
      const look = { played: after, transient: 0, samples: brief ?? samples };
      if (after + look.samples > transient) break;
      const [calm, restless]: number[][] = [[], []];
      for (const group of groups) {
        yield* play({ ...group, transient: after - group.played, samples: 0 });
        for (const cell of group.cells)
          if (!isDone[cell]) (drifts[cell] < drift ? calm : restless).push(cell);
      }
      yield* play({ ...look, cells: calm });
      groups = [
        { cells: restless, played: after },
        { cells: calm.filter((cell) => !isDone[cell]), played: after + look.samples },
      ];
    }
    for (const group of groups) yield* play({ ...group, transient: transient - group.played, samples });
  }

  for (; firstRow < positions.length; firstRow += height) {
    const ys = positions.slice(firstRow, firstRow + height).map((row) => valueAlong(plane.y, row, rows));
    player.begin(ys);
    isDone.fill(0);
    spent.fill(0);
    yield* playFirstRuns(ys.length * columns);
    const runs = ys.map((_, row) => {
      const doubtful: number[] = [];
      for (let cell = row * columns; cell < (row + 1) * columns; cell++)
        if (!isDone[cell]) doubtful.push(cell);
      const allowed = Math.max(generosity * fullRow - spent[row], ALLOWANCE.least * fullRow);
      return longerRuns(doubtful, allowed, { transient, samples, longest, exponents, isDone });
    });
    for (const run of joinedRuns(runs)) yield* play(run);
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
