import type { ReactNode } from 'react';
import { chosenPlan, type Appraisal } from '../../../engine/planning/outcome';
import { expansionSentence, searchingSentence, troubleSentence } from '../../../studies/planning/sentences';
import { t } from '../../../text/t';
import type { Folded, Measure, ViewParts } from '../../shared/view';
import { LevelChoice, ScaleSliders, SearchSettings, SheddingAndShifters, ShiftersChoice } from '../Controls';
import { CandidateTable, LevelTable } from '../Editors';
import { EQUATIONS } from '../equations';
import { ExamplePicker } from '../ExamplePicker';
import type { Search } from '../use-search';

export const EDITORS: Folded[] = [
  { id: 'candidates', title: t('Candidate circuits and phase shifters'), content: <CandidateTable /> },
  { id: 'levels', title: t('Load levels'), content: <LevelTable /> },
];

export function problemParts(ownControls: ReactNode): Pick<ViewParts, 'controls' | 'settings' | 'equations'> {
  return {
    controls: (
      <>
        <ScaleSliders />
        {ownControls}
        <LevelChoice />
        <ExamplePicker />
      </>
    ),
    settings: [
      { id: 'shedding', title: t('Shedding and shifters'), content: <SheddingAndShifters /> },
      { id: 'search', title: t('Genetic search'), content: <SearchSettings /> },
    ],
    equations: EQUATIONS,
  };
}

export function costMeasures(appraisal: Appraisal | undefined): Measure[] {
  if (!appraisal) return [];
  const yearly = { unit: t('k$/year'), decimals: 0 };
  return [
    { id: 'investment', label: t('Investment'), value: appraisal.investment, ...yearly },
    { id: 'lost', label: t('Lost welfare'), value: appraisal.lostWelfare, ...yearly },
    { id: 'cost', label: t('Both together'), value: appraisal.yearlyCost, ...yearly },
  ];
}

/** What the two views of the search's plan have in common. */
export function searchParts({ run, input, history, result }: Search): Omit<ViewParts, 'figure' | 'measures'> {
  const point = history.at(-1);
  return {
    ...problemParts(<ShiftersChoice />),
    run,
    sentence: result ? expansionSentence(result, input) : point && searchingSentence(point),
    tone: result && troubleSentence(chosenPlan(result)) ? 'warning' : 'info',
  };
}
