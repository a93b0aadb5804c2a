import { billOf } from '../../engine/market/reserves/bill';
import { clearDay } from '../../engine/market/reserves/clear-day';
import { fourModels, priceSummaries, type ComparedModel } from '../../engine/market/reserves/models';
import { loadSolver } from '../../engine/numerics/solver';
import { t } from '../../text/t';
import { defineStudy } from '../study';
import { reserveModelsInput } from './inputs';
import { modelTitle } from './names';
import { comparisonSentence } from './sentences';
import { modelsTable } from './tables';

const reserveModels = defineStudy({
  summary: t('Compare a reserve market with and without ramp limits and capability curves'),
  input: reserveModelsInput,
  async *run(input) {
    const solver = await loadSolver();
    const compared: ComparedModel[] = [];
    for (const model of fourModels(input))
      compared.push({ ...model, day: yield* clearDay(solver, { ...input, ...model.limits }, null) });
    return compared;
  },
  report: (compared, input) => ({
    json: {
      models: compared.map(({ id, limits, day }) => ({
        name: modelTitle(id),
        ...limits,
        status: day.status,
        cost: day.status === 'optimal' ? day.cost : null,
        costParts: day.status === 'optimal' ? billOf(day, input).cost : null,
        consumersPay: day.status === 'optimal' ? billOf(day, input).consumersPay : null,
        prices: priceSummaries(day),
      })),
    },
    summary: comparisonSentence(compared, input),
    tables: [modelsTable(compared, input)],
    failed: compared[0].day.status === 'infeasible',
  }),
});

export default reserveModels;

declare module '../registry' {
  interface Studies {
    'reserve-models': typeof reserveModels;
  }
}
