import { range } from 'd3-array';
import { followCells, placeRows, type Cells } from './cells';
import { zeroContour, type Segments } from './contour';
import { nashRadius } from './stability';
import type { Working } from './work';

export interface StabilityMap {
  columns: number;
  rows: number;
  /** Row after row, from the bottom up. */
  fates: Uint8Array;
  /** The largest; NaN where the market collapses. */
  exponents: Float32Array;
  /** Where the largest eigenvalue of the Nash point has size 1. */
  boundary: Segments;
}

/** A map of just the rows at `positions`. */
export type MapPiece = StabilityMap & { positions: number[] };

const BOUNDARY_POINTS = 64;

export function* stabilityBoundary({ plane, gamesWith }: Cells): Working<Segments> {
  // Just inside the edges: a speed of zero has an eigenvalue of exactly 1.
  const [xs, ys] = [plane.x, plane.y].map(({ from, to }) =>
    range(BOUNDARY_POINTS).map(
      (at) => from + (to - from) * (1e-4 + ((1 - 2e-4) * at) / (BOUNDARY_POINTS - 1)),
    ),
  );
  const excess: number[][] = [];
  for (const y of ys) {
    const gameAt = gamesWith(plane.y.parameter, y, plane.x.parameter);
    excess.push(xs.map((x) => nashRadius(gameAt(x)) - 1));
    yield { progress: 1 };
  }
  return zeroContour(xs, ys, excess);
}

function emptyMap(columns: number, rows: number): StabilityMap {
  return {
    columns,
    rows,
    fates: new Uint8Array(columns * rows),
    exponents: new Float32Array(columns * rows),
    boundary: { x: [], y: [] },
  };
}

export function* mapRows(cells: Cells, positions: number[]): Working<MapPiece> {
  const piece = { ...emptyMap(cells.columns, positions.length), positions };
  yield* followCells(cells, positions, (at, fate, { exponent }) => {
    piece.fates[at] = fate;
    piece.exponents[at] = exponent;
  });
  return piece;
}

/** The first piece holds the boundary. */
export function joinMap(
  pieces: MapPiece[],
  { columns, rows }: Pick<Cells, 'columns' | 'rows'>,
): StabilityMap {
  const whole = { ...emptyMap(columns, rows), boundary: pieces[0].boundary };
  for (const { fates, exponents, positions } of pieces) {
    placeRows(whole.fates, fates, positions);
    placeRows(whole.exponents, exponents, positions);
  }
  return whole;
}
