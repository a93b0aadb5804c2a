import { modelTitle } from '../../../studies/reserves/names';
import { comparisonSentence } from '../../../studies/reserves/sentences';
import { modelsTable } from '../../../studies/reserves/tables';
import { inCurrency } from '../../../text/currency';
import { foldedTable } from '../../shared/ResultTable';
import { useStudy } from '../../shared/use-study';
import type { View, ViewParts } from '../../shared/view';
import { ModelsFigure } from '../ModelsFigure';
import { marketOf, store } from '../store';
import { marketParts, OFFERS } from './common-parts';

function useModelsView(): ViewParts {
  const state = store.use();
  const run = useStudy('reserve-models', { ...marketOf(state), standby: state.standby });
  const { latest } = run;
  const compared = latest?.result ?? [];
  return {
    ...marketParts(),
    run,
    sentence: latest && comparisonSentence(compared, latest.input),
    tone: compared.every(({ day }) => day.status === 'optimal') ? 'info' : 'warning',
    figure: <ModelsFigure compared={compared} market={latest?.input ?? state} />,
    measures: () =>
      compared.map(({ id, day }) => ({
        id,
        label: modelTitle(id),
        value: day.status === 'optimal' ? day.cost : null,
        unit: inCurrency('$'),
        decimals: 0,
      })),
    details: [latest && foldedTable('models', modelsTable(compared, latest.input)), ...OFFERS],
  };
}

export default { useParts: useModelsView } satisfies View;
