import { range } from 'd3-array';
import { nashPoint } from '../../engine/dynamics/equilibrium';
import { loadGameMaker } from '../../engine/dynamics/game';
import { followSweep } from '../../engine/dynamics/paths';
import { meanWelfare, type Welfare } from '../../engine/dynamics/quantities';
import { defineStudy, type Step } from '../study';
import { costInput } from './inputs';
import { axisLabel, parameterAt } from './parameters';
import { gamesAlong, valueAlong } from './sweeping';
import { costTable, type CostPoint } from './welfare';

const TRANSIENT = 1000;
const PRINTED_ROWS = 20;

const chaosCost = defineStudy({
  summary: 'Mean profits and consumer surplus along a sweep, against their Nash values',
  input: costInput,
  async *run(input): AsyncGenerator<Step<never>, CostPoint[]> {
    const { sweep, columns, samples } = input;
    const gameAt = gamesAlong(input, sweep.parameter, await loadGameMaker(input));
    const games = {
      positions: range(columns),
      gameAt: (column: number) => gameAt(valueAlong(sweep, column, columns)),
    };
    const points: CostPoint[] = [];
    for (const { position, game, record } of followSweep(games, { transient: TRANSIENT, samples })) {
      const nash = nashPoint(game);
      const mean: Welfare | null = record && meanWelfare(game, record);
      points.push({
        value: valueAlong(sweep, position, columns),
        mean,
        nash: nash && meanWelfare(game, Float64Array.from(nash.outputs)),
      });
      yield { progress: position / columns };
    }
    return points;
  },
  report(points: CostPoint[], input) {
    const stride = Math.ceil(points.length / PRINTED_ROWS);
    const label = axisLabel(parameterAt(input, input.sweep.parameter));
    return {
      json: { parameter: input.sweep.parameter, points },
      summary:
        'Dollars a round, on average and at the Nash point. A blank means a collapse, or no Nash point.',
      tables: [
        costTable(
          label,
          input,
          points.filter((_, at) => at % stride === stride >> 1),
        ),
      ],
    };
  },
});

export default chaosCost;

declare module '../registry' {
  interface Studies {
    'chaos-cost': typeof chaosCost;
  }
}
