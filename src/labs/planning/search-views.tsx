import type { ReactElement } from 'react';
import { chosenPlan } from '../../engine/planning/outcome';
import { expansionSentence, money, troubleSentence } from '../../studies/planning/sentences';
import { builtTable, comparedPlans, comparisonTable } from '../../studies/planning/tables';
import { ResultTable } from '../shared/ResultTable';
import { StudyVerdict } from '../shared/StudyVerdict';
import { BeforeAndAfter, Changes, PriceBars } from './Comparison';
import { LevelChoice, ShiftersChoice } from './Controls';
import { Convergence } from './Convergence';
import { PlanMap } from './PlanMap';
import type { View } from './PlanningLayout';
import type { Search } from './use-search';

function SearchVerdict({ search: { run, best, history } }: { search: Search }): ReactElement {
  const ended = run.streamed ? null : run.latest;
  const point = history.at(-1);
  const troubled = ended && troubleSentence(chosenPlan(ended.result)) !== '';
  return (
    <StudyVerdict run={run} tone={troubled ? 'warning' : 'info'}>
      {ended
        ? expansionSentence(ended.result, ended.input)
        : best &&
          point &&
          `Searching with ${point.stage === 'lines' ? 'lines only' : 'lines and shifters'}, generation ${point.generation}. The best plan so far costs ${money(best.appraisal.yearlyCost)} k$ a year in investment and lost welfare.`}
    </StudyVerdict>
  );
}

const controls = (
  <>
    <ShiftersChoice />
    <LevelChoice />
  </>
);

export function searchView(search: Search): View {
  const { best, history, input } = search;
  const built = best && builtTable(best.problem, best.appraisal);
  return {
    verdict: <SearchVerdict search={search} />,
    children: <PlanMap title="Best plan" shown={best} />,
    controls,
    beside: <Convergence history={history} input={input} />,
    details: built && built.rows.length > 0 && <ResultTable table={built} />,
  };
}

export function compareView(search: Search): View {
  const { run, best } = search;
  const { latest } = run;
  const before = latest && !run.failure && { problem: latest.input, appraisal: latest.result.before };
  return {
    verdict: <SearchVerdict search={search} />,
    children: <BeforeAndAfter before={before || null} after={best} />,
    controls,
    beside: before && best && <Changes before={before.appraisal} after={best.appraisal} />,
    details: latest && (
      <>
        <ResultTable table={comparisonTable(comparedPlans(latest.result))} />
        <PriceBars problem={latest.input} plans={comparedPlans(latest.result)} />
      </>
    ),
  };
}
