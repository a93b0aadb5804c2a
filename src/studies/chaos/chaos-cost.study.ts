import { loadGameMaker } from '../../engine/dynamics/game';
import { welfareAlong, type CostPoint } from '../../engine/dynamics/welfare';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';
import { costInput } from './inputs';
import { gamesAlong } from './sweeping';
import { costTable } from './tables';

const PRINTED_ROWS = 20;

const chaosCost = defineStudy({
  summary: t('Mean profits and consumer surplus along a sweep, against their Nash values'),
  input: costInput,
  async *run(input): AsyncGenerator<Step<never>, CostPoint[]> {
    const gameAt = gamesAlong(input, input.sweep.parameter, await loadGameMaker(input));
    return yield* welfareAlong(gameAt, input.sweep, input);
  },
  report(points: CostPoint[], input) {
    const stride = Math.ceil(points.length / PRINTED_ROWS);
    return {
      json: { parameter: input.sweep.parameter, points },
      summary: t(
        'Dollars a round, on average and at the Nash point. A blank means a collapse, or no Nash point.',
      ),
      tables: [
        costTable(
          input,
          input.sweep.parameter,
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
