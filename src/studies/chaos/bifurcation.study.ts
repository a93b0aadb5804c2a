import { range } from 'd3-array';
import type * as z from 'zod';
import { valueAlong, type Range } from '../../engine/dynamics/axes';
import { drawColumns, joinDiagram, scoutRange, type DiagramPiece } from '../../engine/dynamics/bifurcation';
import { chaoticRanges, collapsedRanges, type Diagram } from '../../engine/dynamics/diagram';
import { findDoublings } from '../../engine/dynamics/doublings';
import { feigenbaumRatios } from '../../engine/dynamics/diagram';
import { FATES, periodOfFate } from '../../engine/dynamics/fates';
import { loadGameMaker } from '../../engine/dynamics/game';
import { t } from '../../text/t';
import { defineSplitStudy, positionsIn, type Share, type Step } from '../study';
import { bifurcationInput } from './inputs';
import { takesMaps } from './map-files';
import { axisLabel, labelOf, quantityLabel, statusName } from './names';
import { parameterAt } from './parameters';
import { describeDiagram } from './sentences';
import { gamesAlong } from './sweeping';

type Input = z.infer<typeof bifurcationInput>;

const PRINTED_ROWS = 21;

function positionsFor({ startRule, columns }: Input, share: Share): number[] {
  if (startRule !== 'continue') return positionsIn(share, columns);
  // Each column starts where the last ended, so the work cannot be divided.
  return share.index === 0 ? range(columns) : [];
}

const bifurcation = defineSplitStudy({
  summary: t('Sweep one parameter of a Cournot market or a map: period-doublings, chaos and collapse'),
  input: bifurcationInput,
  ...takesMaps,
  async *run(input, share): AsyncGenerator<Step<never>, DiagramPiece> {
    const { sweep } = input;
    const gameAt = gamesAlong(input, sweep.parameter, await loadGameMaker(input));
    const frame = input.zooms.at(-1) ?? {
      x: [sweep.from, sweep.to] as Range,
      y: yield* scoutRange(gameAt, sweep, input.plotted),
    };
    const piece = yield* drawColumns(input, gameAt, frame, positionsFor(input, share));
    if (input.findDoublings && share.index === share.count - 1) {
      for (const doubling of findDoublings(gameAt, sweep.from, sweep.to)) {
        piece.doublings.push(doubling);
        yield { progress: 1 };
      }
    }
    return piece;
  },
  merge: (pieces: DiagramPiece[], input): Diagram => joinDiagram(pieces, input),
  report(diagram: Diagram, input: Input) {
    const parameter = parameterAt(input, input.sweep.parameter);
    const known = (value: number): number | null => (Number.isNaN(value) ? null : value);
    const columns = range(diagram.columns).map((column) => ({
      value: valueAlong({ from: diagram.x[0], to: diagram.x[1] }, column, diagram.columns),
      status: diagram.fates[column] === FATES.collapse ? 'collapsed' : 'bounded',
      period: periodOfFate(diagram.fates[column]),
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
      summary: describeDiagram(diagram, parameter.symbol || labelOf(input, parameter), input),
      tables: [
        {
          title: quantityLabel(input, input.plotted),
          columns: [
            axisLabel(input, parameter.path),
            t('Status'),
            t('Period'),
            t('Exponent'),
            t('Least'),
            t('Most'),
          ],
          rows: columns
            .filter((_, at) => at % stride === stride >> 1)
            .map((column) =>
              Object.values({ ...column, status: statusName(column.status === 'collapsed', input) }),
            ),
        },
        {
          title: t('Period-doublings'),
          columns: [t('Period'), t('Begins at'), t('Feigenbaum ratio')],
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
