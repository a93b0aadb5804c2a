import { buildsNothing } from '../../../engine/planning/problem';
import { builtTable } from '../../../studies/planning/tables';
import { t } from '../../../text/t';
import { foldedTable } from '../../shared/ResultTable';
import type { View, ViewParts } from '../../shared/view';
import { Convergence } from '../Convergence';
import { PlanMap } from '../PlanMap';
import type { Search } from '../use-search';
import { costMeasures, EDITORS, useSearchParts } from './common-parts';

function useSearchView(search: Search): ViewParts {
  const { best, history, input } = search;
  return {
    ...useSearchParts(search),
    figure: <PlanMap title={t('Best plan')} shown={best} />,
    measures: () => costMeasures(best?.appraisal),
    beside: <Convergence history={history} input={input} />,
    details: [
      best && !buildsNothing(best.appraisal.plan) && foldedTable('built', builtTable(input, best.appraisal)),
      ...EDITORS,
    ],
  };
}

export default { useParts: useSearchView } satisfies View<Search>;
