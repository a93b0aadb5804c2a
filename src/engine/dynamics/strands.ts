import { quickselect, sum } from 'd3-array';
import { variableCount } from './equations/own-map';
import { tangentAt } from './lyapunov';
import type { Game } from './market';
import { Orbit } from './orbit';
import { quantityAt, type Quantity } from './quantities';

// A window a millionth of a chaotic band high catches one round in a million, too few to draw. But each round lies on a
// strand of the attractor, which is traced by nudging an earlier round and playing on. So the rounds nearest the window
// are each spread along their own strand, as in slice sampling. Every point drawn still comes from the map itself.

/** Chaos stretches a nudge by this factor between the earlier round and the one drawn. */
const STRETCH = 300;
const STRAND_COUNT = { least: 6, most: 64 };
const PLAYS_A_STRAND = { usual: 20, most: 150 };
/** As shares of the outputs. */
const NUDGE = { finest: 1e-15, largest: 1e-3 };
/** As a share of the orbit's range. Rounds farther than this from the window lie on strands that miss it. */
const FARTHEST = 0.01;
const SLIVER = 0.003;
const ENOUGH_A_BIN = 1;
/** Bins hold whole numbers, so shares are scaled up to this. */
const BINNED_TOTAL = 1e7;

/** Where a strand is after a nudge of this size; NaN if the market collapses on the way. */
type Strand = (nudge: number) => number;
type Point = { nudge: number; value: number };

interface Window {
  low: number;
  high: number;
  /** How far beyond either edge a round counts as near. */
  margin: number;
  rows: number;
}

interface ChaoticRun {
  game: Game;
  quantity: Quantity;
  /** Outputs, round after round. */
  record: Float64Array;
  /** The quantity in each round, and its most less its least. */
  values: Float64Array;
  range: number;
  exponent: number;
}

function strandThrough({ game, quantity, record }: ChaoticRun, round: number, lead: number): Strand {
  const size = variableCount(game.market);
  const first = (round - lead) * size;
  const state = [...record.subarray(first, first + size), ...record.subarray(first - size, first)];
  return (nudge) => {
    const orbit = new Orbit(
      game,
      state.map((output, at) => output * (1 + nudge * tangentAt(game.market, output, at))),
    );
    return orbit.advance(lead) ? quantityAt(game, quantity, orbit.outputs) : NaN;
  };
}

/** Nudges ever harder one way, until the strand has left the window's neighbourhood. */
function endOf(strand: Strand, middle: number, first: number, { low, high, margin }: Window): Point {
  for (let nudge = first; ;) {
    const value = strand(nudge);
    const isNear = value >= low - margin && value <= high + margin;
    if (!isNear || Math.abs(nudge) >= NUDGE.largest) return { nudge, value };
    nudge *= Math.min(16, Math.max(2, (high - low + 2 * margin) / Math.abs(value - middle)));
  }
}

/** How much of a straight piece, measured in nudge, lies between two values. */
function lengthBetween(from: Point, to: Point, low: number, high: number): number {
  const [least, most] = from.value < to.value ? [from.value, to.value] : [to.value, from.value];
  if (most < low || least >= high) return 0;
  const share = most > least ? (Math.min(most, high) - Math.max(least, low)) / (most - least) : 1;
  return share * (to.nudge - from.nudge);
}

/** Halves the strand into pieces that are straight to within a row where they cross the window, and roughly elsewhere. */
function straightPieces(strand: Strand, pending: [Point, Point][], window: Window): [Point, Point][] {
  const { low, high, margin, rows } = window;
  const pieces: [Point, Point][] = [];
  // Breadth first, so that a jump in the map, which never looks straight, cannot use up the plays.
  for (let plays = 0; plays < pending.length && plays < PLAYS_A_STRAND.most; plays++) {
    const [from, to] = pending[plays];
    const nudge = (from.nudge + to.nudge) / 2;
    const middle = { nudge, value: strand(nudge) };
    const bend = Math.abs(middle.value - (from.value + to.value) / 2);
    const least = Math.min(from.value, middle.value, to.value) - bend;
    const most = Math.max(from.value, middle.value, to.value) + bend;
    if (!(most >= low - margin && least <= high + margin)) continue;
    const allowed = most >= low && least <= high ? (high - low) / rows : (high - low + margin) / 8;
    const isStraight = bend <= allowed || to.nudge - from.nudge < NUDGE.finest;
    (isStraight ? pieces : pending).push([from, middle], [middle, to]);
  }
  return pieces;
}

/** Spreads one round evenly over the part of its strand that is near the window. */
function spread(pieces: [Point, Point][], { low, high, margin, rows }: Window, rounds: Float64Array): void {
  const whole = sum(pieces, ([from, to]) => lengthBetween(from, to, low - margin, high + margin));
  if (whole === 0) return;
  const height = (high - low) / rows;
  for (const [from, to] of pieces) {
    const first = Math.max(0, Math.floor((Math.min(from.value, to.value) - low) / height));
    const last = Math.min(rows - 1, Math.floor((Math.max(from.value, to.value) - low) / height));
    for (let row = first; row <= last; row++)
      rounds[row] += lengthBetween(from, to, low + row * height, low + (row + 1) * height) / whole;
  }
}

/** The window is a sliver of the orbit's range, and too few rounds fell into its bins. */
export function isStarved(bins: Uint32Array, [low, high]: readonly number[], range: number): boolean {
  return high - low < SLIVER * range && sum(bins) < ENOUGH_A_BIN * bins.length;
}

/**
 * Refills the bins of a narrow window in proportion to the orbit's density. It plays about as many rounds as the record
 * holds, and leaves the bins alone where the chaos is too weak for that to be enough.
 */
export function fillFromStrands(run: ChaoticRun, [low, high]: readonly number[], bins: Uint32Array): void {
  const { values, range, exponent } = run;
  const rows = bins.length;
  const lead = Math.ceil(Math.log(STRETCH) / exponent);
  const count = Math.min(STRAND_COUNT.most, Math.floor(values.length / (lead * PLAYS_A_STRAND.usual)));
  if (count < STRAND_COUNT.least) return;

  const distanceAt = (round: number): number => Math.max(0, low - values[round], values[round] - high);
  const near: number[] = [];
  for (let round = lead + 1; round < values.length; round++)
    if (distanceAt(round) <= FARTHEST * range) near.push(round);
  const margin = near.length > count ? quickselect(near.map(distanceAt), count)[count] : FARTHEST * range;
  const window = { low, high, margin, rows };

  const rounds = new Float64Array(rows);
  const firstNudge = Math.max(NUDGE.finest, (high - low + margin) / (range * STRETCH * 16));
  const chosen = near.filter((one) => distanceAt(one) <= margin).slice(0, count);
  let played = 0;
  for (const [order, round] of chosen.entries()) {
    if (played > values.length && order >= STRAND_COUNT.least) break;
    const through = strandThrough(run, round, lead);
    const strand: Strand = (nudge) => {
      played += lead;
      return through(nudge);
    };
    const middle = { nudge: 0, value: values[round] };
    const [below, above] = [-firstNudge, firstNudge].map((first) =>
      endOf(strand, middle.value, first, window),
    );
    spread(
      straightPieces(
        strand,
        [
          [below, middle],
          [middle, above],
        ],
        window,
      ),
      window,
      rounds,
    );
  }
  const total = sum(rounds);
  if (total > 0) bins.set(rounds.map((share) => Math.ceil((BINNED_TOTAL * share) / total)));
}
