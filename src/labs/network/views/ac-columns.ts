import type { AcState } from '../../../engine/grid/ac/ac-state';
import { t } from '../../../text/t';
import type { Amounts } from '../../shared/network/content';
import type { ResultColumns } from '../editing/GridTables';
import { resultColumn } from './showing';

export function lineLossesMw({ flowMw, toFlowMw }: Partial<AcState>): number[] | undefined {
  return toFlowMw && flowMw?.map((mw, at) => mw + toFlowMw[at]);
}

/** The columns of a solved network. A DC solution has only some of them. */
export function acColumns(
  state: Partial<AcState>,
  loading: Amounts,
): Required<Omit<ResultColumns, 'storage'>> {
  const percentages = Array.from(loading, (share) => share && 100 * share);
  return {
    buses: [
      ...resultColumn(t('Voltage'), 'pu', state.voltagePu, 4),
      ...resultColumn(t('Angle'), '°', state.angleDeg, 3),
    ],
    branches: [
      ...resultColumn(t('Flow'), 'MW', state.flowMw),
      ...resultColumn(t('Reactive flow'), 'Mvar', state.flowMvar),
      ...resultColumn(t('Loss'), 'MW', lineLossesMw(state), 3),
      ...resultColumn(t('Loading'), '%', percentages, 1),
    ],
    generators: [
      ...resultColumn(t('Output'), 'MW', state.generatorMw),
      ...resultColumn(t('Reactive output'), 'Mvar', state.generatorMvar),
    ],
    demands: resultColumn(t('Taken'), 'MW', state.demandMw),
    links: [
      ...resultColumn(t('Flow'), 'MW', state.linkMw),
      ...resultColumn(
        t('From end'),
        'Mvar',
        state.linkMvar?.map(([from]) => from),
      ),
      ...resultColumn(
        t('To end'),
        'Mvar',
        state.linkMvar?.map(([, to]) => to),
      ),
    ],
  };
}
