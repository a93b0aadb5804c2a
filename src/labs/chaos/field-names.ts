import { labelOf } from '../../studies/chaos/names';
import { parameterAt } from '../../studies/chaos/parameters';
import { t } from '../../text/t';
import type { FieldNames } from '../shared/field-names';
import { gridFieldNames } from '../shared/network/grid-field-names';
import type { ChaosState } from './state';

export const START_RULES = {
  'near-nash': t('1% below Nash'),
  chosen: t('A chosen point'),
  continue: t('The last column'),
};

/** Each with N for a position. */
const PARAMETERS = [
  'firms.N.speed',
  'firms.N.cost',
  'firms.N.start',
  'demands.N.intercept',
  'demands.N.slope',
  'demandIntercept',
  'demandSlope',
  'lineLimit',
  'feedback',
  'minOutput',
  'maxOutput',
];

export function fieldNames(state: ChaosState): FieldNames {
  const parameters = PARAMETERS.map((pattern) => [
    pattern,
    (at: number) => {
      const parameter = parameterAt(state, pattern.replace('N', String(at)));
      return { label: labelOf(state, parameter), unit: parameter.unit, blank: t('unlimited') };
    },
  ]);
  return {
    ...gridFieldNames(state.network),
    ...Object.fromEntries(parameters),
    firms: t('Firms'),
    'firms.N.area': (at) => t('Area of firm {firm}', { firm: at + 1 }),
    'firms.N.bus': (at) => t('Bus of firm {firm}', { firm: at + 1 }),
    demands: t('Demands'),
    proposal: t('Grid'),
    startRule: { label: t('Start from'), options: START_RULES },
    holdOutputs: t('Hold outputs within limits'),
    sweep: t('Sweep'),
    'sweep.from': t('Sweep from'),
    'sweep.to': t('Sweep to'),
    plotted: t('Plot'),
    zooms: t('Zooms'),
    map: t('Axes of the map'),
    startGap: { label: t('First gap'), unit: 'MWh' },
  };
}
