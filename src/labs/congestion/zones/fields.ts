import { MAX_BUSES, MAX_PRICE, MAX_SAMPLES, MAX_SEED } from '../../../studies/congestion/inputs';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import type { NamedQuantity } from '../../../ui/controls/NumberField';

export type ZoneField = NamedQuantity & {
  path: string;
  min: number;
  max: number;
  step: number;
  integer?: boolean;
};

const PERCENT = { unit: '%', min: 0, max: 100, step: 1 };
const PRICE = { unit: inCurrency('$/MWh'), min: 0, max: MAX_PRICE, step: 0.1 };
const SHARE = { min: 0, max: 1, step: 0.01 };
const COUNT = { min: 1, step: 1, integer: true };

export const SAMPLING: ZoneField[] = [
  { path: 'deviationPercent.offers', label: t('Deviation of offers'), ...PERCENT },
  { path: 'deviationPercent.loads', label: t('Deviation of loads'), ...PERCENT },
  { path: 'deviationPercent.trades', label: t('Deviation of trades'), ...PERCENT },
  { path: 'samples', label: t('Most samples'), ...COUNT, max: MAX_SAMPLES },
  { path: 'targetErrorPercent', label: t('Stop at an error of'), ...PERCENT },
  { path: 'seed', label: t('Seed'), ...COUNT, min: 0, max: MAX_SEED },
];
export const KEEPING: ZoneField[] = [
  { path: 'keep.minProbabilityPercent', label: t('Least probability'), ...PERCENT },
  { path: 'keep.minShadowPrice', label: t('Least shadow price'), ...PRICE },
];
export const CHOOSING: ZoneField[] = [
  { path: 'criteria.minCompactness', label: t('Compactness over'), ...SHARE },
  { path: 'criteria.minIsolation', label: t('Isolation over'), ...SHARE },
  { path: 'criteria.minBuses', label: t('Fewest buses'), ...COUNT, max: MAX_BUSES },
  { path: 'criteria.maxPriceSpread', label: t('Price spread under'), ...PRICE },
];
