import { range } from 'd3-array';
import { FATES, sharesOf } from '../../engine/dynamics/fates';
import { loadGameMaker } from '../../engine/dynamics/game';
import {
  joinMap,
  mapRows,
  stabilityBoundary,
  type MapPiece,
  type StabilityMap,
} from '../../engine/dynamics/stability-map';
import { inPercent } from '../../text/quantities';
import { t } from '../../text/t';
import { defineSplitStudy, positionsIn, type Step } from '../study';
import { stabilityMapInput } from './inputs';
import { takesMaps } from './map-files';
import { fateKey, fateName, isOwnMap } from './names';
import { cellsOf } from './sweeping';

/** These have a share in the JSON even if it is 0, so that a script finds its key. */
const LISTED_PERIODS = 32;

const stabilityMap = defineSplitStudy({
  summary: t(
    'Vary two parameters or starts of a Cournot market or a map, and map cycles, chaos and collapse',
  ),
  input: stabilityMapInput,
  ...takesMaps,
  async *run(input, share): AsyncGenerator<Step<never>, MapPiece> {
    const market = input.startRule === 'continue' ? { ...input, startRule: 'near-nash' as const } : input;
    const cells = cellsOf(market, input.map, input, await loadGameMaker(market));
    const piece = yield* mapRows(cells, positionsIn(share, input.rows));
    if (input.findBoundary && input.equations === null && share.index === 0)
      piece.boundary = yield* stabilityBoundary(cells);
    return piece;
  },
  merge: (pieces: MapPiece[], input): StabilityMap => joinMap(pieces, input),
  report({ fates, columns, rows }: StabilityMap, input) {
    const { map } = input;
    const shares = sharesOf(fates);
    const found = range(shares.length).filter((fate) => shares[fate] > 0);
    const listed = range(shares.length).filter((fate) => shares[fate] > 0 || fate <= LISTED_PERIODS);
    return {
      json: {
        ...map,
        shares: Object.fromEntries(listed.map((fate) => [fateKey(fate), shares[fate]])),
        fates: range(rows).map((row) => fates.subarray(row * columns, (row + 1) * columns)),
      },
      summary: t(
        'Over {x} and {y}, {steady} of the map is steady, {chaotic} is chaotic and {collapsed} {isMap, select, true {escapes} other {collapses}}.',
        {
          isMap: isOwnMap(input),
          x: map.x.parameter,
          y: map.y.parameter,
          steady: inPercent(shares[FATES.steady], 1),
          chaotic: inPercent(shares[FATES.chaos], 1),
          collapsed: inPercent(shares[FATES.collapse], 1),
        },
      ),
      tables: [
        {
          columns: [t('Behaviour'), t('Share of the map (%)')],
          rows: found.map((fate) => [fateName(fate, input), 100 * shares[fate]]),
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
