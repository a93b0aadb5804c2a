import { nice, range } from 'd3-array';
import type * as z from 'zod';
import { addToBins, writeShades } from '../../engine/dynamics/density';
import { findDoublings, type Doubling } from '../../engine/dynamics/doublings';
import { loadGameMaker } from '../../engine/dynamics/game';
import type { Game } from '../../engine/dynamics/market';
import { followSweep } from '../../engine/dynamics/paths';
import { CHAOS_THRESHOLD, periodOf } from '../../engine/dynamics/period';
import { writeQuantity } from '../../engine/dynamics/quantities';
import { fillFromStrands, isStarved } from '../../engine/dynamics/strands';
import { defineSplitStudy, positionsIn, type Share, type Step } from '../study';
import { chaoticRanges, collapsedRanges, describeDiagram, feigenbaumRatios, type Diagram } from './diagram';
import { bifurcationInput, sweptRoundCost } from './inputs';
import { axisLabel, parameterAt, quantityLabel, type Range } from './parameters';
import { gamesAlong, valueAlong } from './sweeping';

type Input = z.infer<typeof bifurcationInput>;
type GameAt = (value: number) => Game;
/** A diagram of just the columns at `positions`. */
type Piece = Diagram & { positions: number[] };

const SCOUT = { columns: 96, transient: 150, samples: 100 };
const LONGEST_PERIOD = 64;
/** In rounds of the quickest kind: about half a millisecond. */
const WORK_BETWEEN_YIELDS = 100_000;
const PRINTED_ROWS = 21;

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
function* scoutRange({ sweep, plotted }: Input, gameAt: GameAt): Generator<Step<never>, Range> {
  const values = new Float64Array(SCOUT.samples);
  const positions = range(SCOUT.columns);
  let [low, high] = [Infinity, -Infinity];
  const games = { positions, gameAt: (column: number) => gameAt(valueAlong(sweep, column, SCOUT.columns)) };
  for (const { game, record, position } of followSweep(games, SCOUT)) {
    if (position % 16 === 15) yield { progress: 0 };
    if (!record) continue;
    writeQuantity(game, plotted, record, values);
    const [least, most] = extentOf(values);
    [low, high] = [Math.min(low, least), Math.max(high, most)];
  }
  if (low > high) return [0, 1];
  const margin = 0.04 * Math.max(high - low, Math.abs(high), 1e-3);
  // An axis from zero stays put while a slider is dragged.
  return nice(plotted.kind === 'output' && high > 0 ? 0 : low - margin, high + margin, 8);
}

function emptyDiagram(x: Range, y: Range, columns: number, rows: number): Diagram {
  const unknown = (): Float64Array => new Float64Array(columns).fill(NaN);
  const [shades, periods] = [new Uint8Array(columns * rows), new Uint8Array(columns)];
  return {
    x,
    y,
    columns,
    rows,
    shades,
    periods,
    exponents: unknown(),
    lows: unknown(),
    highs: unknown(),
    doublings: [],
  };
}

function positionsFor({ startRule, columns }: Input, share: Share): number[] {
  if (startRule !== 'continue') return positionsIn(share, columns);
  // Each column starts where the last ended, so the work cannot be divided.
  return share.index === 0 ? range(columns) : [];
}

function* drawColumns(input: Input, gameAt: GameAt, piece: Piece): Generator<Step<never>> {
  const { columns, rows, transient, samples, plotted, firms } = input;
  const { positions, x, y } = piece;
  const axis = { from: x[0], to: x[1] };
  const [values, bins] = [new Float64Array(samples), new Uint32Array(rows)];
  const batch = Math.ceil(WORK_BETWEEN_YIELDS / ((transient + samples) * sweptRoundCost(input)));
  const games = { positions, gameAt: (column: number) => gameAt(valueAlong(axis, column, columns)) };
  let done = 0;
  for (const { game, record, exponent } of followSweep(games, input)) {
    if (record) {
      // Outputs are read where they lie in the record.
      const isOutput = plotted.kind === 'output';
      if (!isOutput) writeQuantity(game, plotted, record, values);
      const [source, stride] = isOutput ? [record.subarray(plotted.index), firms.length] : [values, 1];
      addToBins(source, stride, y, bins.fill(0));
      const [least, most] = ([piece.lows[done], piece.highs[done]] = extentOf(source, stride));
      if (exponent > CHAOS_THRESHOLD && isStarved(bins, y, most - least)) {
        if (isOutput) writeQuantity(game, plotted, record, values);
        fillFromStrands({ game, quantity: plotted, record, values, range: most - least, exponent }, y, bins);
      }
      writeShades(bins, piece.shades.subarray(done * rows, (done + 1) * rows));
      piece.exponents[done] = exponent;
      if (exponent < CHAOS_THRESHOLD)
        piece.periods[done] = periodOf(record, firms.length, LONGEST_PERIOD, 1e-5) ?? 0;
    }
    if (++done % batch === 0) yield { progress: done / positions.length };
  }
}

const bifurcation = defineSplitStudy({
  summary: 'Sweep one parameter of a Cournot market: period-doublings, chaos and collapse',
  input: bifurcationInput,
  async *run(input, share): AsyncGenerator<Step<never>, Piece> {
    const { sweep } = input;
    const gameAt = gamesAlong(input, sweep.parameter, await loadGameMaker(input));
    const { x, y } = input.zooms.at(-1) ?? {
      x: [sweep.from, sweep.to] as Range,
      y: yield* scoutRange(input, gameAt),
    };
    const positions = positionsFor(input, share);
    const piece = { ...emptyDiagram(x, y, positions.length, input.rows), positions };
    yield* drawColumns(input, gameAt, piece);
    if (input.findDoublings && share.index === share.count - 1) {
      for (const doubling of findDoublings(gameAt, sweep.from, sweep.to)) {
        piece.doublings.push(doubling);
        yield { progress: 1 };
      }
    }
    return piece;
  },
  merge(pieces: Piece[], { columns, rows }: Input): Diagram {
    const diagram = emptyDiagram(pieces[0].x, pieces[0].y, columns, rows);
    for (const piece of pieces) {
      piece.positions.forEach((column, at) => {
        diagram.shades.set(piece.shades.subarray(at * rows, (at + 1) * rows), column * rows);
        for (const field of ['exponents', 'periods', 'lows', 'highs'] as const)
          diagram[field][column] = piece[field][at];
      });
    }
    return { ...diagram, doublings: pieces.flatMap((piece): Doubling[] => piece.doublings) };
  },
  report(diagram: Diagram, input: Input) {
    const parameter = parameterAt(input, input.sweep.parameter);
    const known = (value: number): number | null => (Number.isNaN(value) ? null : value);
    const columns = range(diagram.columns).map((column) => ({
      value: valueAlong({ from: diagram.x[0], to: diagram.x[1] }, column, diagram.columns),
      status: Number.isNaN(diagram.exponents[column]) ? 'collapsed' : 'bounded',
      period: diagram.periods[column] || null,
      lyapunov: known(diagram.exponents[column]),
      min: known(diagram.lows[column]),
      max: known(diagram.highs[column]),
    }));
    const stride = Math.ceil(diagram.columns / PRINTED_ROWS);
    const { doublings } = diagram;
    const ratios = feigenbaumRatios(doublings);
    return {
      json: {
        parameter: parameter.path,
        doublings,
        feigenbaumRatios: ratios,
        chaotic: chaoticRanges(diagram),
        collapsed: collapsedRanges(diagram),
        columns,
      },
      summary: describeDiagram(diagram, parameter.symbol || parameter.label),
      tables: [
        {
          title: quantityLabel(input, input.plotted),
          columns: [axisLabel(parameter), 'Status', 'Period', 'Exponent', 'Least', 'Most'],
          rows: columns.filter((_, at) => at % stride === stride >> 1).map((column) => Object.values(column)),
        },
        {
          title: 'Period-doublings',
          columns: ['Period', 'Begins at', 'Feigenbaum ratio'],
          rows: doublings.map(({ period, at }, order) => [period, at, ratios[order - 2]]),
        },
      ].filter(({ rows }) => rows.length > 0),
    };
  },
});

export default bifurcation;

declare module '../registry' {
  interface Studies {
    bifurcation: typeof bifurcation;
  }
}
