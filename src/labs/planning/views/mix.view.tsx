import { useMemo } from 'react';
import type { CapacityOutcome } from '../../../engine/capacity/capacity-mix';
import { marketSentence, mixSentence } from '../../../studies/capacity/sentences';
import { builtTable, pricesTable } from '../../../studies/capacity/tables';
import { t } from '../../../text/t';
import type { Equation } from '../../../ui/layout/Equations';
import { foldedTable } from '../../shared/ResultTable';
import { useStudy } from '../../shared/use-study';
import type { Measure, View, ViewParts } from '../../shared/view';
import { EarningsFigure } from '../mix/EarningsFigure';
import { MixControls } from '../mix/MixControls';
import { LoadTable, LostLoadField, TechnologyTable } from '../mix/MixEditors';
import { ScreeningFigure } from '../mix/ScreeningFigure';
import { mixOf } from '../state';
import { store } from '../store';
import type { Search } from '../use-search';

const EQUATIONS: Equation[] = [
  {
    text: t(
      'A screening curve is what one MW costs in a year if it runs for h hours: its yearly cost F, less any capacity payment K, plus its running cost c. Shedding costs nothing to build, and runs at the highest price allowed.',
    ),
    tex: String.raw`C_i(h) = F_i - K + c_i\,h, \qquad C_\text{shed}(h) = \min(V, \bar p)\,h`,
  },
  {
    text: t(
      'The load-duration curve gives the hours for which each MW of load is needed, after wind and solar. That MW goes to the lowest screening curve, so the mix changes where two of them cross.',
    ),
    tex: String.raw`h_{ij} = \frac{F_i - F_j}{c_j - c_i}`,
  },
  {
    text: t(
      'The price p is the running cost of the dearest plant in use. Whatever is built then exactly breaks even.',
    ),
    tex: String.raw`\int_0^{8760} \max\bigl(0,\ p(h) - c_i\bigr)\,dh + K = F_i`,
  },
  {
    text: t(
      'The missing money is what the cap takes from each MW in the hours of shortage of the cheapest mix, where the price would have been the value of lost load V.',
    ),
    tex: String.raw`K^\ast = (V - \bar p)\,h^\ast`,
  },
];

function measuresOf(outcome?: CapacityOutcome): Measure[] {
  if (!outcome) return [];
  return [
    { id: 'built', label: t('Built'), unit: 'MW', decimals: 1, value: outcome.totalMw },
    {
      id: 'shedding',
      label: t('Shedding'),
      unit: t('hours a year'),
      decimals: 1,
      value: outcome.sheddingHours,
    },
    {
      id: 'cost',
      label: t('Cost, without wind and solar'),
      unit: t('k$/year'),
      decimals: 0,
      value: outcome.cost / 1000,
    },
  ];
}

function useMixView(): ViewParts {
  const run = useStudy('capacity-mix', mixOf(store.use()));
  const latest = run.failure ? null : run.latest;
  const shown = useMemo(
    () => latest && { market: latest.input, outcome: latest.result, caption: marketSentence(latest.input) },
    [latest],
  );
  return {
    run,
    sentence: shown && mixSentence(shown.outcome, shown.market),
    figure: <ScreeningFigure shown={shown} />,
    measures: () => measuresOf(shown?.outcome),
    controls: <MixControls />,
    settings: [{ id: 'lost-load', title: t('Lost load'), content: <LostLoadField /> }],
    moreFigures: shown && (
      <>
        <ScreeningFigure shown={shown} closeUp />
        <EarningsFigure shown={shown} />
      </>
    ),
    details: [
      shown && foldedTable('mix', builtTable(shown.outcome, shown.market)),
      shown && foldedTable('prices', pricesTable(shown.outcome, shown.market)),
      { id: 'technologies', title: t('Technologies'), content: <TechnologyTable /> },
      { id: 'year', title: t('Load through the year'), content: <LoadTable /> },
    ],
    equations: EQUATIONS,
  };
}

export default { useParts: useMixView } satisfies View<Search>;
