import { range } from 'd3-array';
import { valueAlong, type Plane } from './axes';
import { variableCount } from './equations/own-map';
import { fateOfBehaviour, FATES } from './fates';
import { LANES } from './kernel/loop';
import type { CournotMarket } from './market';
import { LanePlayer } from './model/lane-player';
import { EARLY_ROUNDS } from './model/lanes';
import type { RunLength } from './paths';
import { behaviourOf, certainBehaviour, type Ending } from './period';
import { networkPlayer, type GamesWith, type Outcome } from './row-player';
import { scaleOf } from './starts';
import { JUDGED_ROUNDS, nativeRoundCost, settlingRounds, sweptRoundCost, type Working } from './work';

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
/** Most orbits that settle have done so by the end of this. */
const FIRST_LOOK = { transient: 110, samples: 50 };
/** What a recorded round costs, with its exponent, as a multiple of a plain one. */
const RECORDING_COST = 2.5;
/** What a row may play in all, and at least on its doubtful cells, as multiples of a full run for every cell. */
const ALLOWANCE = { ofQuickest: 1.1, least: 0.2 };
/** Doubtful cells take turns by exponent: those that are settling, the faintly chaotic, the neutral, and the chaotic. */
const TURNS = [
  [-Infinity, -0.002],
  [0.005, 0.05],
  [-0.002, 0.005],
  [0.05, Infinity],
];

const workOf = ({ transient, samples }: RunLength): number => transient + RECORDING_COST * samples;

/**
 * Follows every cell in the rows at `positions`. A cell stops as soon as it has collapsed or settled. The rounds that
 * this saves go to the doubtful cells of its row, up to as many as the sentence about a market rests on.
 */
export function* followCells(cells: Cells, positions: number[], visit: CellVisitor): Working {
  const { market, plane, columns, rows, transient, samples } = cells;
  const xs = range(columns).map((column) => valueAlong(plane.x, column, columns));
  const player = market.network
    ? networkPlayer(plane, xs, cells.gamesWith)
    : new LanePlayer(market, plane, xs);
  const [size, scale, longest] = [variableCount(market), scaleOf(market), settlingRounds(market)];
  const [cost, fullRow] = [sweptRoundCost(market), columns * workOf(cells)];
  const generosity = ALLOWANCE.ofQuickest / nativeRoundCost(market);
  const [isDone, exponents] = [new Uint8Array(columns), new Float64Array(columns)];
  const ending: Ending = { record: null, size, scale, transient: 0, exponent: NaN };
  let [row, spent, sinceYield, givesVerdict] = [0, 0, 0, false];

  const judge: Outcome = (cell, record, exponent, isTrapped) => {
    ending.record = record;
    ending.exponent = exponents[cell] = exponent;
    const certain = certainBehaviour(ending);
    isDone[cell] = Number(certain !== null);
    const behaviour = certain ?? (givesVerdict && behaviourOf(ending));
    if (behaviour)
      visit(row * columns + cell, isTrapped ? FATES.trapped : fateOfBehaviour(behaviour), ending);
  };

  /** Plays on from round `played`, and returns the cells that are still in doubt. */
  function* play(pending: number[], played: number, length: RunLength): Working<number[]> {
    ending.transient = played + length.transient;
    givesVerdict = ending.transient >= transient && length.samples >= samples;
    spent += pending.length * workOf(length);
    const batch = LANES * Math.ceil(WORK_BETWEEN_YIELDS / (LANES * cost * workOf(length)));
    for (let first = 0; first < pending.length; first += batch) {
      const some = pending.slice(first, first + batch);
      player.play(some, length, judge);
      sinceYield += some.length * cost * workOf(length);
      if (sinceYield < WORK_BETWEEN_YIELDS) continue;
      sinceYield = 0;
      yield { progress: row / positions.length };
    }
    return pending.filter((cell) => !isDone[cell]);
  }

  function* playLonger(doubtful: number[], allowed: number): Working {
    for (let [pending, played] = [doubtful, transient + samples]; pending.length > 0 && played < longest;) {
      const affordable = (allowed - spent) / pending.length;
      const wanted = 5 * played < longest ? 2.5 * played : longest - played + RECORDING_COST * JUDGED_ROUNDS;
      const work = Math.min(wanted, affordable);
      const recorded = Math.max(samples, Math.min(JUDGED_ROUNDS, Math.round(work / 8)));
      const length = { transient: Math.round(work - RECORDING_COST * recorded), samples: recorded };
      if (length.transient < 0) return;
      pending = yield* play(pending, played, length);
      played += length.transient + recorded;
    }
  }

  const looks = [{ transient: EARLY_ROUNDS, samples: 0 }, FIRST_LOOK];
  for (; row < positions.length; row++) {
    player.begin(valueAlong(plane.y, positions[row], rows));
    isDone.fill(0);
    spent = 0;
    let [pending, played] = [range(columns), 0];
    for (const look of looks) {
      if (played + look.transient + look.samples > transient) break;
      pending = yield* play(pending, played, look);
      played += look.transient + look.samples;
    }
    pending = yield* play(pending, played, { transient: transient - played, samples });
    const allowed = Math.max(generosity * fullRow, spent + ALLOWANCE.least * fullRow);
    const turns = TURNS.map(([from, to]) =>
      pending.filter((cell) => exponents[cell] >= from && exponents[cell] < to),
    );
    for (const doubtful of turns) yield* playLonger(doubtful, allowed);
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
