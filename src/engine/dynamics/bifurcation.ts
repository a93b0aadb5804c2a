import { nice } from 'd3-array';
import type { Range, Span } from './axes';
import { addToBins, writeShades } from './density';
import type { Diagram } from './diagram';
import { fateOf, FATES } from './fates';
import type { CournotMarket, GameAt } from './market';
import { evenSweep, followSweep, type RunLength } from './paths';
import { writeQuantity, type Quantity } from './quantities';
import { fillFromStrands, isStarved } from './strands';
import { sweptRoundCost, type Working } from './work';

/** A diagram of just the columns at `positions`. */
export type DiagramPiece = Diagram & { positions: number[] };

/** What to draw, and how finely. */
interface Drawing extends CournotMarket, RunLength {
  plotted: Quantity;
  columns: number;
  rows: number;
}

const SCOUT = { columns: 96, transient: 150, samples: 100 };
/** In rounds of the quickest kind: about half a millisecond. */
const WORK_BETWEEN_YIELDS = 100_000;

function extentOf(values: Float64Array, stride: number = 1): Range {
  let low = Infinity;
  let high = -Infinity;
  for (let at = 0; at < values.length; at += stride) {
    if (values[at] < low) low = values[at];
    if (values[at] > high) high = values[at];
  }
  return [low, high];
}

/** A round range for the plotted quantity, from a quick look that is the same at every resolution. */
export function* scoutRange(gameAt: GameAt, span: Span, plotted: Quantity): Working<Range> {
  const values = new Float64Array(SCOUT.samples);
  let [low, high] = [Infinity, -Infinity];
  const games = evenSweep(gameAt, span, SCOUT.columns);
  for (const { game, record, position } of followSweep(games, SCOUT)) {
    if (position % 16 === 15) yield { progress: 0 };
    if (!record) continue;
    writeQuantity(game, plotted, record, values);
    const [least, most] = extentOf(values);
    [low, high] = [Math.min(low, least), Math.max(high, most)];
  }
  if (low > high) return [0, 1];
  const margin = 0.04 * Math.max(high - low, Math.abs(high), 1e-3);
  // An axis from zero stays put while a slider is dragged. A map's variable gets one only if it comes near zero.
  const isOwn = gameAt(span.from).market.equations !== null;
  const fromZero = plotted.kind === 'output' && high > 0 && (!isOwn || (low >= 0 && low < high / 2));
  return nice(fromZero ? 0 : low - margin, high + (isOwn ? margin / 1e3 : margin), 8);
}

function emptyDiagram(x: Range, y: Range, columns: number, rows: number): Diagram {
  const unknown = (): Float64Array => new Float64Array(columns).fill(NaN);
  const [shades, fates] = [new Uint8Array(columns * rows), new Uint8Array(columns)];
  return {
    x,
    y,
    columns,
    rows,
    shades,
    fates,
    exponents: unknown(),
    lows: unknown(),
    highs: unknown(),
    doublings: [],
  };
}

export function* drawColumns(
  drawing: Drawing,
  gameAt: GameAt,
  { x, y }: Pick<Diagram, 'x' | 'y'>,
  positions: number[],
): Working<DiagramPiece> {
  const { columns, rows, transient, samples, plotted } = drawing;
  const piece = { ...emptyDiagram(x, y, positions.length, rows), positions };
  const [values, bins] = [new Float64Array(samples), new Uint32Array(rows)];
  const batch = Math.ceil(WORK_BETWEEN_YIELDS / ((transient + samples) * sweptRoundCost(drawing)));
  const games = evenSweep(gameAt, { from: x[0], to: x[1] }, columns, positions);
  let done = 0;
  for (const path of followSweep(games, drawing)) {
    const { game, record, exponent } = path;
    piece.fates[done] = fateOf(path);
    if (record) {
      // Outputs are read where they lie in the record.
      const isOutput = plotted.kind === 'output';
      if (!isOutput) writeQuantity(game, plotted, record, values);
      const [source, stride] = isOutput ? [record.subarray(plotted.index), path.size] : [values, 1];
      addToBins(source, stride, y, bins.fill(0));
      const [least, most] = ([piece.lows[done], piece.highs[done]] = extentOf(source, stride));
      if (piece.fates[done] === FATES.chaos && isStarved(bins, y, most - least)) {
        if (isOutput) writeQuantity(game, plotted, record, values);
        fillFromStrands({ game, quantity: plotted, record, values, range: most - least, exponent }, y, bins);
      }
      writeShades(bins, piece.shades.subarray(done * rows, (done + 1) * rows));
      piece.exponents[done] = exponent;
    }
    if (++done % batch === 0) yield { progress: done / positions.length };
  }
  return piece;
}

export function joinDiagram(pieces: DiagramPiece[], { columns, rows }: Drawing): Diagram {
  const diagram = emptyDiagram(pieces[0].x, pieces[0].y, columns, rows);
  for (const piece of pieces) {
    piece.positions.forEach((column, at) => {
      diagram.shades.set(piece.shades.subarray(at * rows, (at + 1) * rows), column * rows);
      for (const field of ['exponents', 'fates', 'lows', 'highs'] as const)
        diagram[field][column] = piece[field][at];
    });
  }
  return { ...diagram, doublings: pieces.flatMap((piece) => piece.doublings) };
}
