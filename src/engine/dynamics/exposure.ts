import type { Range } from './axes';
import type { CournotMarket, GameAt } from './market';
import { isPoints, PlateColumn } from './plate';
import { countVisits, type Counting } from './visits';
import { sweptRoundCost, type Working } from './work';

/** A diagram gathered from many orbits across the width of each column. */
export interface Exposure {
  x: Range;
  y: Range;
  columns: number;
  rows: number;
  /** As in a `Diagram`. */
  shades: Uint8Array;
  visits: number;
  litCells: number;
}

/** An exposure of just the columns at `positions`. */
export type ExposurePiece = Exposure & { positions: number[] };

interface Exposing extends CournotMarket, Omit<Counting, 'y'> {
  columns: number;
  /** Orbits to a column. */
  passes: number;
  /** The thickness of a branch. */
  lineRows: number;
}

/** Columns that are worked on together, to fill the lanes of a kernel. */
const CHUNK = 16;
/** A cycle needs few rounds to show all its points. */
const CYCLE_SAMPLES = { least: 512, share: 1 / 8 };
/** In rounds of the quickest kind. */
const WORK_BETWEEN_YIELDS = 200_000;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * Each pass takes another value within every column, and moves the rows by part of a cell. The places form a
 * Fibonacci lattice, so they cover the cell evenly, and that is what smooths the branches.
 */
export function* exposeColumns(
  exposing: Exposing,
  gameAt: GameAt,
  { x, y }: Pick<Exposure, 'x' | 'y'>,
  positions: number[],
): Working<ExposurePiece> {
  const { columns, rows, passes, transient, plotted, lineRows } = exposing;
  const shades = new Uint8Array(positions.length * rows);
  const piece = { x, y, columns: positions.length, rows, shades, visits: 0, litCells: 0, positions };
  const cost = sweptRoundCost(exposing);
  let [progress, work] = [0, 0];

  /** Follows an orbit at the same place in each of these columns of the piece. */
  function* follow(
    some: number[],
    [across, up]: number[],
    samples: number,
    take: (at: number, bins: Uint32Array | null) => unknown,
  ): Working {
    if (some.length === 0) return;
    const shift = ((up - 0.5) * (y[1] - y[0])) / rows;
    const sweep = {
      positions: some,
      gameAt: (at: number) => gameAt(x[0] + ((x[1] - x[0]) * (positions[at] + across)) / columns),
    };
    let done = 0;
    for (const bins of countVisits(sweep, {
      transient,
      samples,
      plotted,
      rows,
      y: [y[0] + shift, y[1] + shift],
    })) {
      take(some[done++], bins);
      if ((work += (transient + samples) * cost) < WORK_BETWEEN_YIELDS) continue;
      work = 0;
      yield { progress };
    }
  }

  const few = Math.min(
    exposing.samples,
    Math.max(CYCLE_SAMPLES.least, Math.ceil(CYCLE_SAMPLES.share * exposing.samples)),
  );
  // Where each column starts from the last, they cannot be taken apart.
  const isChained = exposing.startRule === 'continue';
  const size = isChained ? positions.length : CHUNK;
  for (let first = 0; first < positions.length; first += size) {
    const chunk = positions.slice(first, first + size).map((_, at) => first + at);
    const hazy = new Set(isChained ? chunk : []);
    for (const across of isChained ? [] : [0.02, 0.5, 0.98])
      yield* follow(chunk, [across, 0.5], few, (at, bins) => bins && !isPoints(bins) && hazy.add(at));
    const [long, short] = [true, false].map((kind) => chunk.filter((at) => hazy.has(at) === kind));
    const plates = chunk.map(() => new PlateColumn(rows));
    const add = (at: number, bins: Uint32Array | null): void => plates[at - first].add(bins);
    for (let pass = 0; pass < passes; pass++) {
      progress = (first + (chunk.length * pass) / passes) / positions.length;
      const place = [(pass + 0.5) / passes, (0.5 + pass * GOLDEN) % 1];
      yield* follow(long, place, exposing.samples, add);
      yield* follow(short, place, few, add);
    }
    plates.forEach((plate, at) => {
      plate.develop(lineRows, shades.subarray((first + at) * rows, (first + at + 1) * rows));
      piece.visits += plate.visits;
      piece.litCells += plate.litCells;
    });
  }
  return piece;
}

export function joinExposure(pieces: ExposurePiece[], columns: number): Exposure {
  const { x, y, rows } = pieces[0];
  const whole = { x, y, columns, rows, shades: new Uint8Array(columns * rows), visits: 0, litCells: 0 };
  for (const { positions, shades, visits, litCells } of pieces) {
    positions.forEach((column, at) =>
      whole.shades.set(shades.subarray(at * rows, (at + 1) * rows), column * rows),
    );
    whole.visits += visits;
    whole.litCells += litCells;
  }
  return whole;
}
