import { isPenalised, type Appraisal } from '../../../engine/planning/outcome';
import { comparedPlans, comparisonTable, unpenalised } from '../../../studies/planning/tables';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { foldedTable } from '../../shared/ResultTable';
import type { Measure, View, ViewParts } from '../../shared/view';
import { BeforeAndAfter, Changes, PriceBars } from '../BeforeAndAfter';
import type { Search } from '../use-search';
import { EDITORS, useSearchParts } from './common-parts';

function gainMeasures(before: Appraisal, after: Appraisal): Measure[] {
  const yearly = { unit: t('k$/year'), decimals: 0 };
  return [
    { id: 'investment', label: t('Investment'), value: after.investment, ...yearly },
    {
      id: 'gain',
      label: t('Welfare gained'),
      value: [before, after].some(isPenalised) ? null : after.welfare - before.welfare,
      ...yearly,
    },
    {
      id: 'spread',
      label: t('Spread of prices after'),
      value: unpenalised(after, 'priceSpread'),
      unit: inCurrency('$/MWh'),
      decimals: 1,
    },
  ];
}

function useCompareView(search: Search): ViewParts {
  const { before, best, input, result } = search;
  const plans = result && comparedPlans(result);
  return {
    ...useSearchParts(search),
    figure: <BeforeAndAfter before={before} after={best} />,
    measures: () => (before && best ? gainMeasures(before.appraisal, best.appraisal) : []),
    beside: before && best && <Changes before={before.appraisal} after={best.appraisal} />,
    moreFigures: plans && <PriceBars problem={input} plans={plans} />,
    details: [plans && foldedTable('comparison', comparisonTable(plans)), ...EDITORS],
  };
}

export default { useParts: useCompareView } satisfies View<Search>;
