import { range } from 'd3-array';
import type * as z from 'zod';
import { zeroContour, type Segments } from '../../engine/dynamics/contour';
import { nashPoint } from '../../engine/dynamics/equilibrium';
import { loadGameMaker } from '../../engine/dynamics/game';
import type { Game } from '../../engine/dynamics/market';
import { followSweep, type Path } from '../../engine/dynamics/paths';
import { CHAOS_THRESHOLD, periodOf } from '../../engine/dynamics/period';
import { nashRadius } from '../../engine/dynamics/stability';
import { withValueAt } from '../../formats/dotted-path';
import { formatNumber } from '../../formats/numbers';
import { defineSplitStudy, positionsIn, type Step } from '../study';
import { fateName, FATES, LONGEST_MAP_PERIOD, type StabilityMap } from './fates';
import { sweptRoundCost, stabilityMapInput } from './inputs';
import { gamesAlong, valueAlong } from './sweeping';

type Input = z.infer<typeof stabilityMapInput>;
/** The games along the row at this height. */
type RowAt = (y: number) => (x: number) => Game;
/** A map of just the rows at `positions`. */
type Piece = StabilityMap & { positions: number[] };

/** Loose, because cells near a bifurcation settle slowly. */
const PERIOD_TOLERANCE = 3e-4;
const BOUNDARY_POINTS = 64;
/** In rounds of the quickest kind. */
const WORK_BETWEEN_YIELDS = 300_000;

function fateOf({ game, record, exponent }: Path): number {
  if (!record) return FATES.collapse;
  const size = game.market.firms.length;
  const isTrapped = (output: number, firm: number): boolean =>
    output > 0 && record[record.length - size + firm] === 0;
  if (game.market.holdOutputs && nashPoint(game)?.outputs.some(isTrapped)) return FATES.trapped;
  const period = periodOf(record, size, LONGEST_MAP_PERIOD, PERIOD_TOLERANCE);
  return period ?? (exponent > 2 * CHAOS_THRESHOLD ? FATES.chaos : FATES.unsettled);
}

function* stabilityBoundary({ map }: Input, rowAt: RowAt): Generator<Step<never>, Segments> {
  // Just inside the edges: a speed of zero has an eigenvalue of exactly 1.
  const [xs, ys] = [map.x, map.y].map(({ from, to }) =>
    range(BOUNDARY_POINTS).map(
      (at) => from + (to - from) * (1e-4 + ((1 - 2e-4) * at) / (BOUNDARY_POINTS - 1)),
    ),
  );
  const excess: number[][] = [];
  for (const y of ys) {
    const gameAt = rowAt(y);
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

const stabilityMap = defineSplitStudy({
  summary: 'Vary two parameters of a Cournot market, or its start, and map cycles, chaos and collapse',
  input: stabilityMapInput,
  async *run(input, share): AsyncGenerator<Step<never>, Piece> {
    const { map, columns, rows, transient, samples } = input;
    const market = input.startRule === 'continue' ? { ...input, startRule: 'near-nash' as const } : input;
    const makeGame = await loadGameMaker(market);
    const rowAt: RowAt = (y) =>
      gamesAlong(withValueAt(market, map.y.parameter, y), map.x.parameter, makeGame);
    const piece = {
      ...emptyMap(columns, positionsIn(share, rows).length),
      positions: positionsIn(share, rows),
    };
    const batch = Math.ceil(WORK_BETWEEN_YIELDS / ((transient + samples) * sweptRoundCost(input)));
    let done = 0;
    for (const row of piece.positions) {
      const along = rowAt(valueAlong(map.y, row, rows));
      const games = {
        positions: range(columns),
        gameAt: (column: number) => along(valueAlong(map.x, column, columns)),
      };
      for (const path of followSweep(games, input)) {
        piece.fates[done] = fateOf(path);
        piece.exponents[done] = path.exponent;
        if (++done % batch === 0) yield { progress: done / piece.fates.length };
      }
    }
    if (input.findBoundary && share.index === 0) piece.boundary = yield* stabilityBoundary(input, rowAt);
    return piece;
  },
  merge(pieces: Piece[], { columns, rows }: Input): StabilityMap {
    const whole = { ...emptyMap(columns, rows), boundary: pieces[0].boundary };
    for (const piece of pieces) {
      piece.positions.forEach((row, at) => {
        for (const field of ['fates', 'exponents'] as const)
          whole[field].set(piece[field].subarray(at * columns, (at + 1) * columns), row * columns);
      });
    }
    return whole;
  },
  report({ fates, columns, rows }: StabilityMap, { map }: Input) {
    const counts = new Uint32Array(256);
    for (const fate of fates) counts[fate]++;
    const shares = range(256).flatMap((fate): [string, number][] =>
      counts[fate] ? [[fateName(fate), counts[fate] / fates.length]] : [],
    );
    const percent = (fate: number): string => `${formatNumber((100 * counts[fate]) / fates.length, 1)}%`;
    return {
      json: {
        ...map,
        shares: Object.fromEntries(shares),
        fates: range(rows).map((row) => fates.subarray(row * columns, (row + 1) * columns)),
      },
      summary: `Over ${map.x.parameter} and ${map.y.parameter}, ${percent(1)} of the map is steady, ${percent(FATES.chaos)} is chaotic and ${percent(FATES.collapse)} collapses.`,
      tables: [
        {
          columns: ['Behaviour', 'Share of the map (%)'],
          rows: shares.map(([name, share]) => [name, 100 * share]),
        },
      ],
    };
  },
});

export default stabilityMap;

declare module '../registry' {
  interface Studies {
    'stability-map': typeof stabilityMap;
  }
}
