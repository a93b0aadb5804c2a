import { groups, mean, range, sort } from 'd3-array';
import { NO_PARAMETER, type Plane, type SweepAxis } from './axes';
import { followCells, placeRows, type Cells } from './cells';
import { ENDS, FATES, periodOfFate } from './fates';
import { Footprints, trailOf, type Trail } from './footprints';
import type { CournotMarket, Game } from './market';
import { startingOutputs } from './orbit';
import type { Ending } from './period';
import { nativeRoundCost, type Working } from './work';

interface Attractor extends Trail {
  fate: number;
}

export interface Basins {
  columns: number;
  rows: number;
  /** The starts that were tried. */
  plane: Plane;
  /** Where each start leads; row after row, from the bottom up. */
  ends: Uint8Array;
  attractors: Attractor[];
  /** There were too many attractors to tell apart, so each stands for all that behave as it does. */
  grouped: boolean;
}

/** The basins in just the rows at `positions`. */
export type BasinsPiece = Basins & { positions: number[] };

const SCOUT = { transient: 2000, samples: 600 };
/** In rounds of the quickest kind. */
const SCOUTING_WORK = 3e6;
const SCOUTS_A_SIDE = { least: 4, most: 12 };
/** From a round start an output can land exactly on zero and stay there, which no start nearby does. So can equal starts stay equal. */
const OFF_ROUND = { x: 1 - Math.PI / 1000, y: 1 - Math.E / 1000 };
const NOTHING: SweepAxis = { parameter: NO_PARAMETER, from: 0, to: 1 };
/** As many as have colours that are easy to tell apart. */
const MOST_ATTRACTORS = 6;
/** Enough to draw where the other firms go while one is trapped. */
const TRAPPED_POINTS = 32;

/** So that firms beyond the first two go on starting where the market's own rule puts them. */
export function withChosenStarts(game: Game): CournotMarket {
  if (game.market.equations !== null) return { ...game.market, startRule: 'chosen' };
  const starts = startingOutputs(game);
  const firms = game.market.firms.map((firm, at) => ({ ...firm, start: starts[at] }));
  return { ...game.market, firms, startRule: 'chosen' };
}

/** Long orbits from near the Nash point and from a coarse grid of starts, the same at every resolution. */
function* scout(cells: Cells, planes: Plane[]): Working<Attractor[]> {
  const found: Attractor[] = [];
  function* follow(changes: Partial<Cells>, side: number): Working {
    const ends = new Map<number, Attractor | null>();
    const steps = followCells(
      { ...cells, ...SCOUT, ...changes, columns: side, rows: side },
      range(side),
      (at, fate, { record, size }) => ends.set(at, record && { ...trailOf(record, size), fate }),
    );
    while (!steps.next().done) yield { progress: 0 };
    found.push(...range(side * side).flatMap((at) => ends.get(at) ?? []));
  }
  yield* follow(
    { market: { ...cells.market, startRule: 'near-nash' }, plane: { x: NOTHING, y: NOTHING } },
    1,
  );

  const affordable = Math.sqrt(
    SCOUTING_WORK / ((SCOUT.transient + SCOUT.samples) * nativeRoundCost(cells.market)),
  );
  const side = Math.round(Math.min(SCOUTS_A_SIDE.most, Math.max(SCOUTS_A_SIDE.least, affordable)));
  const offRound = (axis: SweepAxis, share: number): SweepAxis => ({
    ...axis,
    to: axis.from + share * (axis.to - axis.from),
  });
  for (const { x, y } of planes)
    yield* follow({ plane: { x: offRound(x, OFF_ROUND.x), y: offRound(y, OFF_ROUND.y) } }, side);
  return found;
}

/** A cycle needs only its few points. */
function withoutRepeats({ fate, x, y }: Attractor): Attractor {
  const count = periodOfFate(fate) ?? (fate === FATES.trapped ? TRAPPED_POINTS : x.length);
  return { fate, x: x.slice(-count), y: y.slice(-count) };
}

/** The attractors in a steady order, and the way to tell which of them a record ends on. */
function catalogue(
  found: Attractor[],
  least: Plane | null,
): Pick<Basins, 'attractors' | 'grouped'> & { endOf(fate: number, ending: Ending): number } {
  const footprints = new Footprints(found, least);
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
  function endOf(fate: number, { record, size }: Ending): number {
    if (!record) return ENDS.collapse;
    const position = grouped
      ? attractors.findIndex((attractor) => attractor.fate === fate)
      : attractors.indexOf(footprints.attractors[footprints.find(record, size)]);
    return position < 0 ? ENDS.elsewhere : position + 1;
  }
  return { attractors: attractors.map(withoutRepeats), grouped, endOf };
}

/** Attractors are sought in the `whole` plane too, so a zoom keeps their order. */
export function* basinRows(cells: Cells, whole: Plane, positions: number[]): Working<BasinsPiece> {
  const { plane } = cells;
  const scouted = yield* scout(cells, [...new Set([whole, plane])]);
  const { endOf, ...found } = catalogue(scouted, cells.market.equations === null ? null : whole);
  const ends = new Uint8Array(cells.columns * positions.length);
  yield* followCells(cells, positions, (at, fate, ending) => (ends[at] = endOf(fate, ending)));
  return { ...found, plane, columns: cells.columns, rows: positions.length, ends, positions };
}

export function joinBasins(
  pieces: BasinsPiece[],
  { columns, rows }: Pick<Cells, 'columns' | 'rows'>,
): Basins {
  const ends = new Uint8Array(columns * rows);
  for (const piece of pieces) placeRows(ends, piece.ends, piece.positions);
  const [{ plane, attractors, grouped }] = pieces;
  return { columns, rows, plane, ends, attractors, grouped };
}
