import type { ReactElement } from 'react';
import type { Column } from '../../../ui/table/columns';
import { TableCell } from '../../../ui/table/TableCell';

interface Props<Row> {
  fields: Column<Row>[];
  row: Row;
  onEdit(change: (row: Row) => void): void;
}

/** One row of a table, as a form. */
export function FieldList<Row>({ fields, row, onEdit }: Props<Row>): ReactElement[] {
  return fields.map((field) => (
    <label key={field.label} className="field">
      <span>
        {field.label} {field.unit && <span className="unit">{field.unit}</span>}
      </span>
      <TableCell column={field} row={row} index={0} label={field.label} onEdit={onEdit} />
    </label>
  ));
}
