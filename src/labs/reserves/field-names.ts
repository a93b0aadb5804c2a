import { unitName } from '../../studies/reserves/names';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import type { FieldNames } from '../shared/field-names';
import type { ReservesState } from './store';

export function fieldNames({ units }: ReservesState): FieldNames {
  const unit = (at: number): { unit: string } => ({ unit: unitName(units, at) });
  const limits = {
    rampUp: { label: t('Ramp up'), percent: true, blank: t('unlimited') },
    rampDown: { label: t('Ramp down'), percent: true, blank: t('unlimited') },
    knee: { label: t('Knee'), percent: true },
  };
  return {
    ...limits,
    ...Object.fromEntries(Object.entries(limits).map(([field, name]) => [`standby.${field}`, name])),
    reserveShare: { label: t('Reserve needed'), percent: true },
    regulationShare: { label: t('Regulation needed'), percent: true },
    regulationMarket: t('Regulation market'),
    'loadMw.N': (at) => ({ label: t('Load in hour {hour}', { hour: at + 1 }), unit: 'MW' }),
    units: t('Units'),
    'units.N': (at) => t('Offers of {unit}', unit(at)),
    'units.N.minMw': (at) => ({ label: t('Minimum of {unit}', unit(at)), unit: 'MW' }),
    'units.N.blocks.N.price': (at, block) => ({
      label: t('Price of block {block} of {unit}', { unit: unitName(units, at), block: block + 1 }),
      unit: inCurrency('$/MWh'),
    }),
    'units.N.reserve.price': (at) => ({
      label: t('Reserve price of {unit}', unit(at)),
      unit: inCurrency('$/MWh'),
    }),
  };
}
