import type { RunLength } from './paths';
import { JUDGED_ROUNDS } from './work';

/** More rounds for some cells, which have all played as many so far. */
export interface Run extends RunLength {
  cells: number[];
  played: number;
}

/** What a recorded round costs, with its exponent, as a multiple of a plain one. */
const RECORDING_COST = 2.5;
/** Doubtful cells take turns by exponent: those that are settling, the faintly chaotic, the neutral, and the chaotic. */
const TURNS = [
  [-Infinity, -0.002],
  [0.005, 0.05],
  [-0.002, 0.005],
  [0.05, Infinity],
];

export const workOf = ({ transient, samples }: RunLength): number => transient + RECORDING_COST * samples;

interface Doubts extends RunLength {
  /** The most rounds that a cell is left to settle for. */
  longest: number;
  exponents: Float64Array;
  isDone: Uint8Array;
}

/** The ever longer runs that a row's doubtful cells get for the work `allowed`. Play each before asking for the next. */
export function* longerRuns(doubtful: number[], allowed: number, doubts: Doubts): Generator<Run, void> {
  const { transient, samples, longest, exponents, isDone } = doubts;
  const turns = TURNS.map(([from, to]) =>
    doubtful.filter((cell) => exponents[cell] >= from && exponents[cell] < to),
  );
  let left = allowed;
  for (let cells of turns) {
    for (let played = transient + samples; cells.length > 0 && played < longest;) {
      const wanted = 5 * played < longest ? 2.5 * played : longest - played + RECORDING_COST * JUDGED_ROUNDS;
      const work = Math.min(wanted, left / cells.length);
      const recorded = Math.max(samples, Math.min(JUDGED_ROUNDS, Math.round(work / 8)));
      const run = {
        cells,
        played,
        transient: Math.round(work - RECORDING_COST * recorded),
        samples: recorded,
      };
      if (run.transient < 0) break;
      yield run;
      left -= cells.length * workOf(run);
      played += run.transient + recorded;
      cells = cells.filter((cell) => !isDone[cell]);
    }
  }
}

/** Joins the like runs of several rows, since a row alone seldom fills the lanes. The longest wait for the others. */
export function* joinedRuns(rows: Generator<Run, void>[]): Generator<Run, void> {
  const waiting = rows.map((row) => row.next().value);
  for (;;) {
    let first: Run | undefined;
    for (const run of waiting) if (run && (!first || run.transient < first.transient)) first = run;
    if (!first) return;
    const { played, transient, samples } = first;
    const alike = waiting.map(
      (run) => run && run.played === played && run.transient === transient && run.samples === samples && run,
    );
    yield { ...first, cells: ([] as number[]).concat(...alike.map((run) => (run ? run.cells : []))) };
    alike.forEach((run, row) => run && (waiting[row] = rows[row].next().value));
  }
}
