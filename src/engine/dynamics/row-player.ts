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

/** Holds the orbits of one row of cells, so that each can be played for as long as it needs. */
export interface RowPlayer {
  /** Puts every cell of the row at height `y` at its start. */
  begin(y: number): void;
  /** Plays these cells on, and then records `samples` rounds. With none to record, it reports only collapses. */
  play(cells: number[], length: RunLength, report: Outcome): void;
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
    begin(up) {
      const games = columns?.map((gameAt) => gameAt(up)) ?? xs.map(gamesWith(y.parameter, up, x.parameter));
      orbits = games.map((game) => new Orbit(game));
    },
    play(cells, { transient, samples }, report) {
      for (const cell of cells) {
        const orbit = orbits[cell];
        const { game, outputs } = orbit;
        if (record.length !== samples * outputs.length) record = new Float64Array(samples * outputs.length);
        const exponent = orbit.advance(transient) ? recordWithExponent(orbit, record) : NaN;
        if (samples === 0 && !orbit.collapse) continue;
        const trapped = !orbit.collapse && isTrapped(game.market, record, () => nashPoint(game)?.outputs);
        report(cell, orbit.collapse ? null : record, exponent, trapped);
      }
    },
  };
}
