import type { ReactNode } from 'react';
import { formatNumber } from '../../formats/numbers';
import { t } from '../../text/t';
import { NumberInput } from '../controls/NumberInput';
import { SelectInput } from '../controls/Select';
import { TextInput } from '../controls/TextInput';
import type { Column } from './columns';

interface Props<Row> {
  column: Column<Row>;
  row: Row;
  index: number;
  label: string;
  onEdit(change: (row: Row) => void): void;
}

export function TableCell<Row>({ column, row, index, label, onEdit }: Props<Row>): ReactNode {
  if (column.render) return column.render(row, index);
  const value = column.value(row, index);
  const { edit } = column;
  const onChange = (next: unknown): void => onEdit((draft) => edit?.set(draft, next as never));
  if (!edit && typeof value === 'boolean') return value ? t('yes') : t('no');
  if (!edit) return typeof value === 'number' ? formatNumber(value, column.decimals) : String(value ?? '–');
  switch (edit.kind) {
    case 'text':
      return (
        <TextInput label={label} value={String(value ?? '')} maxLength={edit.maxLength} onChange={onChange} />
      );
    case 'toggle':
      return (
        <input
          type="checkbox"
          aria-label={label}
          checked={!!value}
          onChange={(event) => onChange(event.target.checked)}
        />
      );
    case 'select':
      return <SelectInput label={label} value={String(value)} options={edit.options} onChange={onChange} />;
    default:
      return (
        <NumberInput
          label={label}
          value={value as number | null}
          min={edit.min}
          max={edit.max}
          integer={edit.integer}
          blank={edit.blank}
          onChange={onChange}
        />
      );
  }
}
