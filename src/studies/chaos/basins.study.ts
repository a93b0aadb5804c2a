import { range } from 'd3-array';
import {
  basinRows,
  joinBasins,
  withChosenStarts,
  type Basins,
  type BasinsPiece,
} from '../../engine/dynamics/basins';
import { ENDS } from '../../engine/dynamics/fates';
import { ownMapOf, statedValues } from '../../engine/dynamics/equations/own-map';
import { sharesOf } from '../../engine/dynamics/fates';
import { loadGameMaker } from '../../engine/dynamics/game';
import { startPlane, usualWindow, withinReach } from '../../engine/dynamics/start-plane';
import { t } from '../../text/t';
import { defineSplitStudy, positionsIn, type Step } from '../study';
import { basinsInput } from './inputs';
import { takesMaps } from './map-files';
import { endName, fateKey } from './names';
import { describeBasins } from './sentences';
import { cellsOf, marketOf } from './sweeping';

const basins = defineSplitStudy({
  summary: t('Find the attractors of a Cournot market or a map, and which starts lead to each'),
  input: basinsInput,
  ...takesMaps,
  async *run(input, share): AsyncGenerator<Step<never>, BasinsPiece> {
    const makeGame = await loadGameMaker(input);
    const game = makeGame(marketOf(input));
    const map = ownMapOf(input);
    // The frame must not move with the start that the user picks in it.
    const stated = map && makeGame({ ...game.market, starts: statedValues(map.variables) });
    const whole = startPlane(input, map && stated ? usualWindow(stated, map) : withinReach(input.reach));
    const plane = input.window ? startPlane(input, input.window) : whole;
    const cells = cellsOf(withChosenStarts(game), plane, input, makeGame);
    return yield* basinRows(cells, whole, positionsIn(share, input.rows));
  },
  merge: (pieces: BasinsPiece[], input): Basins => joinBasins(pieces, input),
  report(result: Basins, input) {
    const { plane, attractors, grouped, ends, columns, rows } = result;
    const shares = sharesOf(ends);
    return {
      json: {
        reach: { x: plane.x.to, y: plane.y.to },
        plane,
        grouped,
        attractors: attractors.map(({ fate, x, y }, at) => ({
          behaviour: fateKey(fate),
          share: shares[at + 1],
          points: x.map((output, round) => [output, y[round]]),
        })),
        collapsedShare: shares[ENDS.collapse],
        ends: range(rows).map((row) => ends.subarray(row * columns, (row + 1) * columns)),
      },
      summary: describeBasins(result, input),
      tables: [
        {
          columns: [t('Leads to'), t('Share of the starts (%)')],
          rows: range(256).flatMap((end) =>
            shares[end] > 0 ? [[endName(result, end, input), 100 * shares[end]]] : [],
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
