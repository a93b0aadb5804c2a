import { t } from '../../../text/t';
import type { NumberRules } from '../../../ui/controls/NumberInput';
import type { Column } from '../../../ui/table/columns';

/** One editable property: a column in the tables, and a field in the inspector. */
export interface Field<Row> extends Column<Row> {
  /** The inspector shows the `first` at once, folds the `further` away, and has its own editors for the rest. */
  rank: 'first' | 'further' | 'curve' | 'plant';
}

type KeyHolding<Row, Value> = { [Key in keyof Row]: Row[Key] extends Value ? Key : never }[keyof Row];

export function number<Row>(
  key: KeyHolding<Row, number | null>,
  label: string,
  unit?: string,
  { blank, ...rules }: NumberRules = {},
): Field<Row> {
  const set = (row: Row, value: number | null): void => void Object.assign(row as object, { [key]: value });
  return {
    label,
    unit,
    rank: 'further',
    value: (row) => row[key] as number | null,
    edit: blank ? { kind: 'number-or-blank', blank, set, ...rules } : { kind: 'number', set, ...rules },
  };
}

export const first = <Row>(field: Field<Row>): Field<Row> => ({ ...field, rank: 'first' });
export const alias = <Row>(field: Field<Row>, aliases: string): Field<Row> => ({ ...field, aliases });
export const UNLIMITED = { blank: t('unlimited') };
export const WHOLE = { integer: true };

export const name: Field<{ name: string }> = {
  label: t('Name'),
  rank: 'further',
  value: (row) => row.name,
  edit: { kind: 'text', set: (row, value) => void (row.name = value) },
};

export const inService: Field<{ inService: boolean }> = {
  label: t('In service'),
  rank: 'further',
  value: (row) => row.inService,
  edit: { kind: 'toggle', set: (row, value) => void (row.inService = value) },
};
