import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import type { FieldNames } from '../shared/field-names';
import { gridFieldNames } from '../shared/network/grid-field-names';
import { MODEL_NAMES } from './Controls';
import type { NetworkState } from './store';

export function fieldNames({ network }: NetworkState): FieldNames {
  return {
    ...gridFieldNames(network),
    'network.baseMva': { label: t('Base power'), unit: 'MVA' },
    system: t('Grid'),
    warnings: t('Notes on the file'),
    model: { label: t('Network model'), options: MODEL_NAMES },
    loadScale: { label: t('Load'), percent: true },
    loadValue: { label: t('Value of fixed load'), unit: inCurrency('$/MWh'), blank: t('automatic') },
    lostLoadPrice: { label: t('Value of lost load'), unit: inCurrency('$/MWh'), blank: t('never shed') },
    enforceReactiveLimits: t('Enforce reactive limits'),
  };
}
