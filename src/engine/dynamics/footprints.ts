import { max, min } from 'd3-array';
import type { Plane } from './axes';

/** The outputs of firms 1 and 2, round after round. */
export interface Trail {
  x: number[];
  y: number[];
}

/** Squares along each output, up to the most that any trail reaches. */
const SQUARES = 128;
/** With a border, so that the neighbours of any square exist. */
const SIDE = SQUARES + 4;
/** Two trails are on one attractor if each spends this share of its rounds on the other's footprint. */
const LEAST_OVERLAP = 0.4;
/** An orbit is placed by this many of its last rounds. */
const VOTING_ROUNDS = 32;

export function trailOf(record: Float64Array, size: number): Trail {
  // A lone variable goes with its next value, which is the next entry all the same.
  const length = record.length / size - Number(size === 1);
  const outputsOf = (firm: number): number[] =>
    Array.from({ length }, (_, round) => record[round * size + firm]);
  return { x: outputsOf(0), y: outputsOf(1) };
}

/** Tells attractors apart by the squares of the plane of two outputs that they cover. */
export class Footprints<Found extends Trail> {
  /** The first trail found on each attractor. */
  readonly attractors: Found[] = [];
  private readonly covered: Uint8Array[] = [];
  private readonly areas: number[];
  private readonly lows: number[];
  private readonly scales: number[];

  /** The squares begin at zero, or else span the `least` plane and whatever lies beyond it. */
  constructor(trails: Found[], least: Plane | null) {
    const axes = ['x', 'y'] as const;
    this.lows = axes.map((axis) =>
      least ? Math.min(least[axis].from, min(trails, (trail) => min(trail[axis])) ?? Infinity) : 0,
    );
    const reaches = axes.map(
      (axis, at) =>
        Math.max(least?.[axis].to ?? 0, max(trails, (trail) => max(trail[axis])) ?? -Infinity) -
        this.lows[at],
    );
    // An output that dwindles to nothing must not be magnified.
    const smallest = least ? 0 : Math.max(1e-6, ...reaches.map((reach) => reach / 100));
    this.scales = reaches.map((reach) => SQUARES / Math.max(smallest, reach));
    for (const trail of trails) this.add(trail);
    this.areas = this.covered.map((squares) => squares.reduce((sum, square) => sum + square));
  }

  /** The position of the attractor that a record of `size` outputs a round ends on; −1 if it is none of them. */
  find(record: Float64Array, size: number): number {
    let [best, bestVotes] = [-1, VOTING_ROUNDS / 2];
    this.covered.forEach((squares, attractor) => {
      let votes = 0;
      for (let at = record.length - VOTING_ROUNDS * size; at + 1 < record.length; at += size)
        votes += squares[this.squareOf(record[at], record[at + 1])];
      // A cycle can lie within the footprint of a chaotic band.
      if (votes > bestVotes || (votes === bestVotes && this.areas[attractor] < this.areas[best]))
        [best, bestVotes] = [attractor, votes];
    });
    return best;
  }

  /** Whatever lies beyond the plane falls on the last square, which nothing covers. */
  private squareOf(x: number, y: number): number {
    const column = 1 + Math.floor((x - this.lows[0]) * this.scales[0]);
    const row = 1 + Math.floor((y - this.lows[1]) * this.scales[1]);
    return Math.min(column, row) >= 0 && Math.max(column, row) < SIDE ? row * SIDE + column : SIDE * SIDE - 1;
  }

  private cover({ x, y }: Trail, squares: Uint8Array): Uint8Array {
    for (let round = 0; round < x.length; round++) {
      const middle = this.squareOf(x[round], y[round]);
      for (let at = middle - SIDE; at <= middle + SIDE; at += SIDE)
        squares[at - 1] = squares[at] = squares[at + 1] = 1;
    }
    return squares;
  }

  private liesOn({ x, y }: Trail, squares: Uint8Array): boolean {
    let hits = 0;
    for (let round = 0; round < x.length; round++) hits += squares[this.squareOf(x[round], y[round])];
    return hits >= LEAST_OVERLAP * x.length;
  }

  private add(trail: Found): void {
    const own = this.cover(trail, new Uint8Array(SIDE * SIDE));
    const known = this.covered.find(
      (squares, at) => this.liesOn(trail, squares) && this.liesOn(this.attractors[at], own),
    );
    if (known) return void this.cover(trail, known);
    this.attractors.push(trail);
    this.covered.push(own);
  }
}
