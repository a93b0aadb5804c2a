import { sum } from 'd3-array';
import type { Plane } from './axes';
import { nashPoint } from './equilibrium';
import { isTrapped } from './fates';
import { recordWithExponent } from './lyapunov';
import type { GameAt } from './market';
import { Orbit } from './orbit';
import type { RunLength } from './paths';

/** What came of a cell's rounds. The record is null after a collapse, and lasts only until this returns. */
export type Outcome = (
  cell: number,
  record: Float64Array | null,
  exponent: number,
  isTrapped: boolean,
) => void;

/** A cell's drift is how far it has moved in this many rounds, as a share of its size. The commonest cycles have none. */
export const DRIFT_ROUNDS = 8;

/** Holds the orbits of some rows of cells, so that each can be played for as long as it needs. */
export interface RowPlayer {
  /** Puts every cell of the rows at heights `ys` at its start. The cells are numbered row after row. */
  begin(ys: number[]): void;
  /** Plays these cells on, writes their drifts, and reports only collapses. */
  advance(cells: number[], rounds: number, drifts: Float64Array, report: Outcome): void;
  /** Plays these cells on, and then records `samples` rounds. */
  record(cells: number[], length: RunLength, report: Outcome): void;
}

const changesOperator = (path: string): boolean => /^(demand|network)/.test(path);

/** The games along the parameter `varied`, while `held` has this value. */
export type GamesWith = (held: string, value: number, varied: string) => GameAt;

export function networkPlayer({ x, y }: Plane, xs: number[], gamesWith: GamesWith): RowPlayer {
  // Cells share an operator, and all that it has worked out: those of a row, or failing that those of a column.
  const byColumn = changesOperator(x.parameter) && !changesOperator(y.parameter);
  const columns = byColumn ? xs.map((across) => gamesWith(x.parameter, across, y.parameter)) : null;
  let orbits: Orbit[] = [];
  let record = new Float64Array(0);
  return {
    begin(ys) {
      orbits = ys
        .flatMap(
          (up) => columns?.map((gameAt) => gameAt(up)) ?? xs.map(gamesWith(y.parameter, up, x.parameter)),
        )
        .map((game) => new Orbit(game));
    },
    advance(cells, rounds, drifts, report) {
      for (const cell of cells) {
        const orbit = orbits[cell];
        orbit.advance(rounds - DRIFT_ROUNDS);
        const before = orbit.outputs.slice();
        if (!orbit.advance(DRIFT_ROUNDS)) report(cell, null, NaN, false);
        const moved = sum(before, (output, at) => Math.abs(orbit.outputs[at] - output));
        drifts[cell] = moved && moved / sum(before);
      }
    },
    record(cells, { transient, samples }, report) {
      for (const cell of cells) {
        const orbit = orbits[cell];
        const { game, outputs } = orbit;
        if (record.length !== samples * outputs.length) record = new Float64Array(samples * outputs.length);
        const exponent = orbit.advance(transient) ? recordWithExponent(orbit, record) : NaN;
        const trapped = !orbit.collapse && isTrapped(game.market, record, () => nashPoint(game)?.outputs);
        report(cell, orbit.collapse ? null : record, exponent, trapped);
      }
    },
  };
}
