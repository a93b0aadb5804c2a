import type { CostSharing, Payer } from '../../engine/congestion/cost-sharing';
import type { WatchedLine } from '../../engine/congestion/curtailment';
import type { MarketDesign } from '../../engine/congestion/rules';
import type { SharingMethod } from '../../engine/congestion/shares';
import { inCurrency } from '../../text/currency';
import { lineName } from '../../text/grid-words';
import { tradeCalled } from '../../text/reasons/congestion';
import { t } from '../../text/t';

const RULE_NAMES = [
  t('Pool'),
  t('Trades together'),
  t('Trades apart'),
  t('NERC'),
  t('Pool only'),
  t('England and Wales'),
  t('Nordic'),
  t('California'),
  t('PJM'),
];

const MARKET_NAMES: Record<MarketDesign, string> = {
  pool: t('Pool'),
  mixed: t('Mixed'),
  bilateral: t('Bilateral'),
};

const METHOD_NAMES: Record<SharingMethod, string> = {
  shadowPrice: t('Shadow price'),
  marginal: t('Marginal'),
  incremental: t('Incremental'),
  average: t('Mean of the two'),
  aumannShapley: t('Aumann-Shapley'),
};

export const ruleName = (rule: number): string => RULE_NAMES[rule - 1];

export const marketName = (market: MarketDesign): string => MARKET_NAMES[market];

export const sharingMethodName = (method: SharingMethod): string => METHOD_NAMES[method];

export const costUnitName = (unit: CostSharing['unit']): string =>
  unit === 'points' ? t('points') : inCurrency(unit);

export function payerName(payer: Payer): string {
  if (payer.kind === 'trade') return tradeCalled(payer.trade);
  return payer.kind === 'pool' ? t('Pool') : t('Phase shifters');
}

export const watchedLineName = ({ name }: Pick<WatchedLine, 'name'>): string =>
  typeof name === 'string' ? name : lineName(name);
