import type { BidderName, Strategy } from '../../engine/bidding/game';
import type { SweepLine } from '../../engine/bidding/sweep-result';
import type { SweptQuantity } from '../../engine/bidding/sweeps';
import { formatNumber } from '../../formats/numbers';
import { t } from '../../text/t';

export function bidderLabel({ name, side, twoSided }: BidderName): string {
  return twoSided ? t('{side, select, sell {{name} offer} other {{name} bid}}', { name, side }) : name;
}

/** For a message that calls a price an offer or a bid only where its owner has both. */
export function priceKind({ side, twoSided }: BidderName): BidderName['side'] | 'only' {
  return twoSided ? side : 'only';
}

export const STRATEGY_LABELS: Record<Strategy, string> = {
  learner: t('Learner'),
  cost: t('Its cost'),
  fixed: t('Fixed price'),
  student: t('You'),
};

export function lineLabel(line: SweepLine): string {
  if (typeof line !== 'string') return bidderLabel(line);
  return line === 'buyers' ? t('Buyers') : t('Sellers');
}

/** `phrase` stands inside a sentence. */
export const SWEEP_NAMES: Record<SweptQuantity, { label: string; phrase: string; unit: string }> = {
  demand: { label: t('Demand of each buyer'), phrase: t('the demand of each buyer'), unit: 'MWh' },
  supply: { label: t('Supply of each seller'), phrase: t('the supply of each seller'), unit: 'MWh' },
  buyers: { label: t('Number of buyers'), phrase: t('the number of buyers'), unit: '' },
  sellers: { label: t('Number of sellers'), phrase: t('the number of sellers'), unit: '' },
  lineLimit: { label: t('Line limit'), phrase: t('the line limit'), unit: 'MW' },
  load: { label: t('Load of each retailer'), phrase: t('the load of each retailer'), unit: 'MW' },
  contractedShare: {
    label: t('Contracted share of the load'),
    phrase: t('the contracted share of the load'),
    unit: '%',
  },
};

export function sweepLabel(sweep: SweptQuantity): string {
  const { label, unit } = SWEEP_NAMES[sweep];
  return unit ? `${label} (${unit})` : label;
}

export function sweptAmount(value: number, sweep: SweptQuantity): string {
  const { unit } = SWEEP_NAMES[sweep];
  return [formatNumber(value), unit].filter(Boolean).join(unit === '%' ? '' : ' ');
}

export const TIE_LABELS = { first: t('First listed'), keenest: t('Keenest price') };
export const FIXED_COST_LABELS = { avoidable: t('Avoidable'), sunk: t('Sunk') };
