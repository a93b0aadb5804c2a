import { labelOf } from '../../studies/chaos/names';
import { parameterAt, parametersOf } from '../../studies/chaos/parameters';
import { t } from '../../text/t';
import type { FieldNames } from '../shared/field-names';
import { gridFieldNames } from '../shared/network/grid-field-names';
import type { ChaosState } from './state';

export const START_RULES = {
  'near-nash': t('1% below Nash'),
  chosen: t('A chosen point'),
  continue: t('The last column'),
};

export const RULE_NAMES = { gradient: t('Marginal profit'), 'best-reply': t('Best reply') };
export const DEMAND_NAMES = { linear: t('Linear'), isoelastic: t('Isoelastic') };

/** Those that the present market may lack, while a pinned one has them. */
const OPTIONAL: FieldNames = {
  'firms.N.speed': (at) => t('Speed of firm {firm}', { firm: at + 1 }),
  'firms.N.weight': (at) => t('Weight of firm {firm}', { firm: at + 1 }),
  lineLimit: { label: t('Line limit'), unit: 'MW', blank: t('unlimited') },
  parameters: t('Parameters'),
  starts: t('Start'),
};

export function fieldNames(state: ChaosState): FieldNames {
  const parameters = parametersOf(state)
    .map(({ path }) => path.replace(/\.\d+\./, '.N.'))
    .map((pattern) => [
      pattern,
      (at: number) => {
        const parameter = parameterAt(state, pattern.replace('.N.', `.${at}.`));
        return { label: labelOf(state, parameter), unit: parameter.unit };
      },
    ]);
  return {
    ...Object.fromEntries(parameters),
    ...gridFieldNames(state.network),
    ...OPTIONAL,
    firms: t('Firms'),
    'firms.N.area': (at) => t('Area of firm {firm}', { firm: at + 1 }),
    'firms.N.bus': (at) => t('Bus of firm {firm}', { firm: at + 1 }),
    'firms.N.rule': (at) => ({ label: t('Rule of firm {firm}', { firm: at + 1 }), options: RULE_NAMES }),
    demandCurve: { label: t('Demand'), options: DEMAND_NAMES },
    demands: t('Demands'),
    proposal: t('Grid'),
    equations: t('Equations'),
    typed: t('Equations'),
    startRule: { label: t('Start from'), options: START_RULES },
    holdOutputs: t('Hold outputs within limits'),
    sweep: t('Sweep'),
    'sweep.from': t('Sweep from'),
    'sweep.to': t('Sweep to'),
    plotted: t('Plot'),
    zooms: t('Zooms'),
    mapZooms: t('Zooms'),
    basinZooms: t('Zooms'),
    map: t('Axes of the map'),
    startGap: { label: t('First gap'), unit: state.equations === null ? 'MWh' : '' },
  };
}
