import { groups, mean, range, sort } from 'd3-array';
import type * as z from 'zod';
import { startingOutputs } from '../../engine/dynamics/equilibrium';
import { Footprints, trailOf } from '../../engine/dynamics/footprints';
import { loadGameMaker, type GameMaker } from '../../engine/dynamics/game';
import { followSweep, type Path } from '../../engine/dynamics/paths';
import { defineSplitStudy, positionsIn, type Step } from '../study';
import { describeBasins, endName, ENDS, endShares, startPlane, type Attractor, type Basins } from './basins';
import { fateOf, followCells, placeRows, type Cells } from './cells';
import { FATES, fateName, LONGEST_MAP_PERIOD } from './fates';
import { basinsInput, sweptRoundCost } from './inputs';
import { marketOf } from './sweeping';

type Input = z.infer<typeof basinsInput>;
/** The basins in just the rows at `positions`. */
type Piece = Basins & { positions: number[] };

const SCOUT = { transient: 2000, samples: 600 };
/** In rounds of the quickest kind. */
const SCOUTING_WORK = 3e6;
const SCOUTS_A_SIDE = { least: 4, most: 12 };
/** From a round start an output can land exactly on zero and stay there, which no start nearby does. */
const OFF_ROUND = 1 - Math.PI / 1000;
/** As many as have colours that are easy to tell apart. */
const MOST_ATTRACTORS = 6;

/** Firms beyond the first two go on starting where the market's own rule puts them. */
function cellsOf(input: Input, makeGame: GameMaker): Cells {
  const starts = startingOutputs(makeGame(marketOf(input)));
  const firms = input.firms.map((firm, at) => ({ ...firm, start: starts[at] }));
  const { columns, rows, transient, samples } = input;
  const market = { ...marketOf(input), firms, startRule: 'chosen' as const };
  return { market, plane: startPlane(input.reach), columns, rows, transient, samples };
}

/** Long orbits from near the Nash point and from a coarse grid of starts, the same at every resolution. */
function* scout(cells: Cells, makeGame: GameMaker): Generator<Step<never>, Attractor[]> {
  const { market } = cells;
  const found: Attractor[] = [];
  const keep = (path: Path): void =>
    void (path.record && found.push({ ...trailOf(path.record, market.firms.length), fate: fateOf(path) }));
  const nearNash = { positions: [0], gameAt: () => makeGame({ ...market, startRule: 'near-nash' }) };
  for (const path of followSweep(nearNash, SCOUT)) keep(path);

  const affordable = Math.sqrt(SCOUTING_WORK / ((SCOUT.transient + SCOUT.samples) * sweptRoundCost(market)));
  const side = Math.round(Math.min(SCOUTS_A_SIDE.most, Math.max(SCOUTS_A_SIDE.least, affordable)));
  const plane = startPlane({ x: OFF_ROUND * cells.plane.x.to, y: OFF_ROUND * cells.plane.y.to });
  const steps = followCells(
    { ...cells, ...SCOUT, plane, columns: side, rows: side },
    makeGame,
    range(side),
    keep,
  );
  while (!steps.next().done) yield { progress: 0 };
  return found;
}

/** A cycle needs only its few points. */
function withoutRepeats({ fate, x, y }: Attractor): Attractor {
  const kept = fate <= LONGEST_MAP_PERIOD ? fate : fate === FATES.trapped ? LONGEST_MAP_PERIOD : x.length;
  return { fate, x: x.slice(-kept), y: y.slice(-kept) };
}

/** The attractors in a steady order, and the way to tell which of them a record ends on. */
function catalogue(
  found: Attractor[],
): Pick<Basins, 'attractors' | 'grouped'> & { endOf(path: Path): number } {
  const footprints = new Footprints(found);
  const ordered = sort(
    footprints.attractors,
    ({ fate }) => fate,
    ({ x }) => mean(x),
  );
  const grouped = ordered.length > MOST_ATTRACTORS;
  const attractors = grouped
    ? groups(ordered, ({ fate }) => fate)
        .slice(0, MOST_ATTRACTORS)
        .map(([, [first]]) => first)
    : ordered;
  function endOf(path: Path): number {
    if (!path.record) return ENDS.collapse;
    const fate = grouped ? fateOf(path) : null;
    const position = grouped
      ? attractors.findIndex((attractor) => attractor.fate === fate)
      : attractors.indexOf(
          footprints.attractors[footprints.find(path.record, path.game.market.firms.length)],
        );
    return position < 0 ? ENDS.elsewhere : position + 1;
  }
  return { attractors: attractors.map(withoutRepeats), grouped, endOf };
}

const basins = defineSplitStudy({
  summary: 'Find the attractors of a Cournot market, and which starts of firms 1 and 2 lead to each',
  input: basinsInput,
  async *run(input, share): AsyncGenerator<Step<never>, Piece> {
    const makeGame = await loadGameMaker(input);
    const cells = cellsOf(input, makeGame);
    const { endOf, ...found } = catalogue(yield* scout(cells, makeGame));
    const positions = positionsIn(share, input.rows);
    const ends = new Uint8Array(input.columns * positions.length);
    yield* followCells(cells, makeGame, positions, (path, at) => (ends[at] = endOf(path)));
    return { ...found, columns: input.columns, rows: positions.length, ends, positions };
  },
  merge(pieces: Piece[], { columns, rows }: Input): Basins {
    const ends = new Uint8Array(columns * rows);
    for (const piece of pieces) placeRows(ends, piece.ends, piece.positions);
    return { columns, rows, ends, attractors: pieces[0].attractors, grouped: pieces[0].grouped };
  },
  report(result: Basins, { reach }: Input) {
    const { attractors, grouped, ends, columns, rows } = result;
    const shares = endShares(result);
    return {
      json: {
        reach,
        grouped,
        attractors: attractors.map(({ fate, x, y }, at) => ({
          behaviour: fateName(fate),
          share: shares[at + 1],
          points: x.map((output, round) => [output, y[round]]),
        })),
        collapsedShare: shares[ENDS.collapse],
        ends: range(rows).map((row) => ends.subarray(row * columns, (row + 1) * columns)),
      },
      summary: describeBasins(result),
      tables: [
        {
          columns: ['Leads to', 'Share of the starts (%)'],
          rows: range(256).flatMap((end) =>
            shares[end] > 0 ? [[endName(result, end), 100 * shares[end]]] : [],
          ),
        },
      ],
    };
  },
});

export default basins;

declare module '../registry' {
  interface Studies {
    basins: typeof basins;
  }
}
