import type { NamedUnit } from '../../engine/market/reserves/reasons';
import { formatNumber } from '../../formats/numbers';
import { t } from '../t';
import type { Wordings } from '../wordings';

export const unitCalled = ({ name, at }: NamedUnit): string =>
  name.trim() || t('Unit {number}', { number: at + 1 });

/** Enough to show two amounts apart, however close the user typed them. */
const typed = (value: number): string => formatNumber(value, 6);

export const reservesReasons = {
  'unit-minimum-above-blocks': ({ unit, minMw, capacityMw }) =>
    t('{unit} has a minimum of {minimum} MW, but its energy blocks add up to only {capacity} MW.', {
      unit: unitCalled(unit),
      minimum: typed(minMw),
      capacity: typed(capacityMw),
    }),
  'unit-prices-fall': ({ unit, price, priceBefore }) =>
    t(
      '{unit} offers a block at {price} $/MWh after one at {before} $/MWh. Above its minimum output, a unit’s prices must not fall.',
      { unit: unitCalled(unit), price: typed(price), before: typed(priceBefore) },
    ),
  'day-not-cleared': () =>
    t('The solver could not clear this day. Look for extreme sizes or prices among the offers.'),
} satisfies Partial<Wordings>;
