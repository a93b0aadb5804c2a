import type { ReactNode } from 'react';
import { chosenPlan, mostMw, type Appraisal } from '../../../engine/planning/outcome';
import { buildsNothing } from '../../../engine/planning/problem';
import { formatNumber } from '../../../formats/numbers';
import { expansionSentence, searchingSentence, troubleSentence } from '../../../studies/planning/sentences';
import { unpenalised } from '../../../studies/planning/tables';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { useOnMyGrid } from '../../shared/screen-store';
import type { Folded, Measure, ViewParts } from '../../shared/view';
import {
  LevelChoice,
  OtherScaleSlider,
  ScaleSliders,
  SearchSettings,
  SheddingAndShifters,
  ShiftersChoice,
} from '../Controls';
import { CandidateTable, LevelTable } from '../Editors';
import { EQUATIONS } from '../equations';
import { ExamplePicker, TestSystemPicker } from '../ExamplePicker';
import { store } from '../store';
import type { Search } from '../use-search';

const SYSTEMS: Folded = { id: 'systems', title: t('Test systems'), content: <TestSystemPicker /> };

const SETTINGS: Folded[] = [
  { id: 'shedding', title: t('Shedding and shifters'), content: <SheddingAndShifters /> },
  { id: 'search', title: t('Genetic search'), content: <SearchSettings /> },
];

export const EDITORS: Folded[] = [
  { id: 'candidates', title: t('Candidate circuits and phase shifters'), content: <CandidateTable /> },
  {
    id: 'levels',
    title: t('Load levels'),
    content: (
      <>
        <LevelTable />
        <OtherScaleSlider />
      </>
    ),
  },
];

export function useProblemParts(
  ownControls: ReactNode,
): Pick<ViewParts, 'controls' | 'settings' | 'equations'> {
  const onMyGrid = useOnMyGrid(store);
  return {
    controls: (
      <>
        <ScaleSliders />
        {ownControls}
        <LevelChoice />
        <ExamplePicker />
      </>
    ),
    settings: [!onMyGrid && SYSTEMS, ...SETTINGS],
    equations: EQUATIONS,
  };
}

export function costMeasures(appraisal: Appraisal | undefined): Measure[] {
  if (!appraisal) return [];
  const yearly = { unit: t('k$/year'), decimals: 0 };
  return [
    { id: 'investment', label: t('Investment'), value: appraisal.investment, ...yearly },
    { id: 'lost', label: t('Lost welfare'), value: appraisal.congestionCost, ...yearly },
    { id: 'cost', label: t('Both together'), value: unpenalised(appraisal, 'yearlyCost'), ...yearly },
    { id: 'shed', label: t('Load shed'), value: mostMw(appraisal, 'shedMw'), unit: 'MW', decimals: 1 },
  ];
}

/** What the two views of the search's plan have in common. */
export function useSearchParts({
  run,
  input,
  history,
  result,
}: Search): Omit<ViewParts, 'figure' | 'measures'> {
  const proposedGrowth = store.use((state) => state.proposed?.growth ?? 0);
  const point = history.at(-1);
  const advice =
    result &&
    buildsNothing(chosenPlan(result).plan) &&
    input.growth < proposedGrowth &&
    t('Try a growth of {growth}.', { growth: formatNumber(proposedGrowth) });
  return {
    ...useProblemParts(<ShiftersChoice />),
    run,
    sentence: result
      ? sentences(expansionSentence(result, input), advice)
      : point && searchingSentence(point),
    tone: result && troubleSentence(chosenPlan(result)) ? 'warning' : 'info',
  };
}
