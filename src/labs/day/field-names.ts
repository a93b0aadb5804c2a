import { sizesOf } from '../../engine/market/day/market';
import { inCurrency } from '../../text/currency';
import { inMw } from '../../text/quantities';
import { t } from '../../text/t';
import type { FieldNames } from '../shared/field-names';
import { gridFieldNames } from '../shared/network/grid-field-names';
import type { DayState } from './store';

export function fieldNames({ network }: DayState): FieldNames {
  const own = sizesOf(network);
  const ramp = { percent: true, blank: t('unlimited') };
  return {
    ...gridFieldNames(network),
    carbonPrice: { label: t('Carbon price'), unit: inCurrency('$/t') },
    windMw: { label: t('Wind'), unit: 'MW', blank: inMw(own.windMw) },
    solarMw: { label: t('Solar'), unit: 'MW', blank: inMw(own.solarMw) },
    batteryMw: { label: t('Battery'), unit: 'MW', blank: inMw(own.batteryMw) },
    commitment: t('Commitment'),
    secure: t('Security'),
    hours: t('Hours to schedule'),
    loadScale: { label: t('Load'), percent: true },
    lostLoadPrice: { label: t('Value of lost load'), unit: inCurrency('$/MWh'), blank: t('never shed') },
    'profiles.load': t('Load profile'),
    'profiles.wind': t('Wind profile'),
    'profiles.solar': t('Solar profile'),
    rampUp: { ...ramp, label: t('Ramp up') },
    rampDown: { ...ramp, label: t('Ramp down') },
    knee: { label: t('Knee'), percent: true },
    reserveShare: { label: t('Reserve needed'), percent: true },
    regulationShare: { label: t('Regulation needed'), percent: true },
    standbyOffers: t('Reserve and regulation offers'),
    gap: { label: t('Gap'), percent: true, blank: t('automatic') },
    searchSeconds: { label: t('Search time'), unit: 's' },
  };
}
