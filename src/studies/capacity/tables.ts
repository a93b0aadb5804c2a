import type { CapacityMarket, CapacityOutcome, PriceStep } from '../../engine/capacity/capacity-mix';
import type { Table } from '../../formats/table';
import { t } from '../../text/t';
import { technologyName } from './sentences';

export function setterName(market: CapacityMarket, setBy: PriceStep['setBy']): string {
  if (typeof setBy === 'number') return technologyName(market, setBy);
  return setBy === 'shedding' ? t('Shedding') : t('Spare wind and solar');
}

export function builtTable({ built, cheapest }: CapacityOutcome, market: CapacityMarket): Table {
  return {
    title: t('What is built, and what one MW earns in a year'),
    columns: [
      t('Technology'),
      t('Built (MW)'),
      t('Cheapest mix (MW)'),
      t('Output (GWh)'),
      t('Market rent ($)'),
      t('Payment ($)'),
      t('Yearly cost ($)'),
      t('Profit ($)'),
    ],
    rows: built.map(({ mw, energyMwh, marketRent, payment, profit }, at) => [
      technologyName(market, at),
      mw,
      cheapest.built[at].mw,
      energyMwh / 1000,
      marketRent,
      payment,
      market.technologies[at].yearlyCost,
      profit,
    ]),
  };
}

export function pricesTable({ prices }: CapacityOutcome, market: CapacityMarket): Table {
  return {
    title: t('Prices through the year'),
    columns: [t('Set by'), t('Price ($/MWh)'), t('Hours'), t('From hour'), t('To hour')],
    rows: prices.map(({ setBy, price, fromHours, toHours }) => [
      setterName(market, setBy),
      price,
      toHours - fromHours,
      fromHours,
      toHours,
    ]),
  };
}
