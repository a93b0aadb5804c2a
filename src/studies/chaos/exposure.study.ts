import { range } from 'd3-array';
import * as z from 'zod';
import {
  exposeColumns,
  joinExposure,
  type Exposure,
  type ExposurePiece,
} from '../../engine/dynamics/exposure';
import { loadGameMaker } from '../../engine/dynamics/game';
import { t } from '../../text/t';
import { defineSplitStudy, positionsIn, type Step } from '../study';
import { bifurcationInput } from './inputs';
import { gamesAlong } from './sweeping';

const exposure = defineSplitStudy({
  summary: t('Gather a bifurcation diagram from many orbits to a column, until it has no grain'),
  input: bifurcationInput
    .safeExtend({ passes: z.int().min(1).max(512), lineRows: z.number().min(1).max(20) })
    // The last zoom is the frame.
    .refine(({ zooms }) => zooms.length > 0, { path: ['zooms'] }),
  async *run(input, share): AsyncGenerator<Step<never>, ExposurePiece> {
    const { sweep, zooms, columns, startRule } = input;
    const gameAt = gamesAlong(input, sweep.parameter, await loadGameMaker(input));
    const positions =
      startRule === 'continue' ? range(share.index === 0 ? columns : 0) : positionsIn(share, columns);
    return yield* exposeColumns(input, gameAt, zooms[zooms.length - 1], positions);
  },
  merge: (pieces: ExposurePiece[], { columns }): Exposure => joinExposure(pieces, columns),
});

export default exposure;

declare module '../registry' {
  interface Studies {
    exposure: typeof exposure;
  }
}
