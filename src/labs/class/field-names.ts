import { PRICING_NAMES } from '../../studies/class/names';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import type { FieldNames } from '../shared/field-names';

export const fieldNames = (): FieldNames => ({
  setup: t('Game'),
  'setup.rounds': t('Rounds'),
  'setup.seed': t('Seed'),
  'setup.groupSize': t('Firms in a group'),
  'setup.plants': t('Plants'),
  'setup.terms.pricing': { label: t('Pricing'), options: PRICING_NAMES },
  'setup.terms.priceCap': { label: t('Price cap'), unit: inCurrency('$/MWh') },
  'setup.terms.carbonPrice': { label: t('Carbon price'), unit: inCurrency('$/t') },
  'setup.terms.contractShare': { label: t('Sold forward'), percent: true },
  'setup.terms.lineLimits': t('Line limits'),
  firm: t('Your firm'),
  teams: t('Teams'),
  ...Object.fromEntries(['practice', 'hand', 'draft', 'typed'].map((field) => [field, t('Moves')])),
});
