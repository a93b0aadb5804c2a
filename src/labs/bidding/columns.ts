import type { Conduct } from '../../engine/bidding/game';
import { MAX_PRICE, MAX_VOLUME } from '../../studies/bidding/inputs';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import type { Column } from '../../ui/table/columns';
import { assignStrategy, STRATEGY_OPTIONS } from './seats';

const LIMITS = { volume: { min: 0, max: MAX_VOLUME }, price: { min: -MAX_PRICE, max: MAX_PRICE } };

export function numberColumn<Field extends string, Row extends Record<Field, number>>(
  field: Field,
  label: string,
  unit: string,
  kind: keyof typeof LIMITS,
): Column<Row> {
  return {
    label,
    unit,
    value: (row) => row[field],
    edit: { kind: 'number', ...LIMITS[kind], set: (row, value) => Object.assign(row, { [field]: value }) },
  };
}

export function nameColumn<Row extends { name: string }>(): Column<Row> {
  return {
    label: t('Name'),
    value: ({ name }) => name,
    edit: { kind: 'text', set: (row, name) => (row.name = name) },
  };
}

const CONDUCT_LABELS = {
  price: { setBy: t('Price set by'), fixed: t('Fixed price') },
  offer: { setBy: t('Offer set by'), fixed: t('Fixed offer') },
  bid: { setBy: t('Bid set by'), fixed: t('Fixed bid') },
};

/** Who sets a price, and its value where it is fixed. */
export function conductColumns<Row>(
  kind: keyof typeof CONDUCT_LABELS,
  conductOf: (row: Row) => Conduct,
): Column<Row>[] {
  return [
    {
      label: CONDUCT_LABELS[kind].setBy,
      value: (row) => conductOf(row).strategy,
      edit: {
        kind: 'select',
        options: STRATEGY_OPTIONS,
        set: (row, value) => assignStrategy(conductOf(row), value),
      },
    },
    {
      label: CONDUCT_LABELS[kind].fixed,
      unit: inCurrency('$/MWh'),
      value: (row) => conductOf(row).price,
      edit: { kind: 'number', ...LIMITS.price, set: (row, price) => (conductOf(row).price = price) },
    },
  ];
}

/** The first numbered name, from the new row's number on, that no row has. */
export function freeName(nameAt: (number: number) => string, rows: readonly { name: string }[]): string {
  let number = rows.length + 1;
  while (rows.some(({ name }) => name === nameAt(number))) number++;
  return nameAt(number);
}
