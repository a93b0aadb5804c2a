import { range } from 'd3-array';
import type * as z from 'zod';
import { zeroContour, type Segments } from '../../engine/dynamics/contour';
import { loadGameMaker } from '../../engine/dynamics/game';
import { nashRadius } from '../../engine/dynamics/stability';
import { formatNumber } from '../../formats/numbers';
import { defineSplitStudy, positionsIn, type Step } from '../study';
import { fateOf, followCells, placeRows, rowsOf, type RowAt } from './cells';
import { fateName, FATES, type StabilityMap } from './fates';
import { stabilityMapInput } from './inputs';

type Input = z.infer<typeof stabilityMapInput>;
/** A map of just the rows at `positions`. */
type Piece = StabilityMap & { positions: number[] };

const BOUNDARY_POINTS = 64;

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
    const cells = { market, plane: map, columns, rows, transient, samples };
    const positions = positionsIn(share, rows);
    const piece = { ...emptyMap(columns, positions.length), positions };
    yield* followCells(cells, makeGame, positions, (path, at) => {
      piece.fates[at] = fateOf(path);
      piece.exponents[at] = path.exponent;
    });
    if (input.findBoundary && share.index === 0)
      piece.boundary = yield* stabilityBoundary(input, rowsOf(cells, makeGame));
    return piece;
  },
  merge(pieces: Piece[], { columns, rows }: Input): StabilityMap {
    const whole = { ...emptyMap(columns, rows), boundary: pieces[0].boundary };
    for (const { fates, exponents, positions } of pieces) {
      placeRows(whole.fates, fates, positions);
      placeRows(whole.exponents, exponents, positions);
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
