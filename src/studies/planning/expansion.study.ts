import { loadSolver } from '../../engine/numerics/solver';
import { Appraiser } from '../../engine/planning/appraiser';
import { chosenPlan } from '../../engine/planning/outcome';
import { searchPlans } from '../../engine/planning/search';
import { t } from '../../text/t';
import { defineStudy } from '../study';
import { expansionInput } from './inputs';
import { expansionSentence } from './sentences';
import { appraisalJson, builtTable, comparedPlans, comparisonTable } from './tables';

const expansion = defineStudy({
  summary: t('Search for the new circuits and phase shifters that add the most welfare'),
  input: expansionInput,
  async *run(input) {
    return yield* searchPlans(new Appraiser(await loadSolver(), input), input);
  },
  report(result, input) {
    const after = chosenPlan(result);
    const built = builtTable(input, after);
    return {
      json: {
        ...appraisalJson(input, after),
        before: appraisalJson(input, result.before),
        linesOnly: appraisalJson(input, result.linesOnly),
        plansDispatched: result.plansDispatched,
      },
      summary: expansionSentence(result, input),
      tables: [...(built.rows.length > 0 ? [built] : []), comparisonTable(comparedPlans(result))],
    };
  },
});

export default expansion;

declare module '../registry' {
  interface Studies {
    expansion: typeof expansion;
  }
}
