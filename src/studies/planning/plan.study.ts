import { loadSolver } from '../../engine/numerics/solver';
import { Appraiser } from '../../engine/planning/appraiser';
import { NOTHING_BUILT } from '../../engine/planning/problem';
import { t } from '../../text/t';
import { defineStudy } from '../study';
import { planInput } from './inputs';
import { planSentence } from './sentences';
import { appraisalJson, builtTable, comparisonTable } from './tables';

const plan = defineStudy({
  summary: t('Score an expansion plan of your own'),
  input: planInput,
  async *run(input) {
    const appraiser = new Appraiser(await loadSolver(), input);
    const before = appraiser.appraise(NOTHING_BUILT);
    yield { progress: 0.5 };
    return { before, after: appraiser.appraise(input.plan) };
  },
  report({ before, after }, input) {
    const built = builtTable(input, after);
    const compared = [
      { name: t('Before'), appraisal: before },
      { name: t('After'), appraisal: after },
    ];
    return {
      json: { ...appraisalJson(input, after), before: appraisalJson(input, before) },
      summary: planSentence(after),
      tables: [...(built.rows.length > 0 ? [built] : []), comparisonTable(compared)],
    };
  },
});

export default plan;

declare module '../registry' {
  interface Studies {
    plan: typeof plan;
  }
}
