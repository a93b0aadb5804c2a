import type { Conduct } from '../../engine/bidding/game';
import { MAX_PRICE, MAX_VOLUME } from '../../studies/bidding/inputs';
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
    label: 'Name',
    value: ({ name }) => name,
    edit: { kind: 'text', set: (row, name) => (row.name = name) },
  };
}

/** Who sets a price, and its value where it is fixed. */
export function conductColumns<Row>(noun: string, conductOf: (row: Row) => Conduct): Column<Row>[] {
  return [
    {
      label: `${noun} set by`,
      value: (row) => conductOf(row).strategy,
      edit: {
        kind: 'select',
        options: STRATEGY_OPTIONS,
        set: (row, value) => assignStrategy(conductOf(row), value),
      },
    },
    {
      label: `Fixed ${noun.toLowerCase()}`,
      unit: '$/MWh',
      value: (row) => conductOf(row).price,
      edit: { kind: 'number', ...LIMITS.price, set: (row, price) => (conductOf(row).price = price) },
    },
  ];
}

/** The first of G1, G2, … that is free. */
export function freeName(prefix: string, rows: readonly { name: string }[]): string {
  let number = rows.length + 1;
  while (rows.some(({ name }) => name === `${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}
