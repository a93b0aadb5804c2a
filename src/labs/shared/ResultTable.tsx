import type { ReactElement } from 'react';
import type { Cell, Table } from '../../formats/table';
import { DataTable } from '../../ui/table/DataTable';
import type { Folded } from './view';

/** Shows a table that the command line also prints. */
export function ResultTable({ table: { title = '', columns, rows } }: { table: Table }): ReactElement {
  return (
    <DataTable<Cell[]>
      title={title}
      rows={rows}
      columns={columns.map((label, at) => ({ label, value: (row) => row[at] }))}
    />
  );
}

export function foldedTable(id: string, table: Table): Folded {
  return { id, title: table.title ?? '', content: <ResultTable table={table} /> };
}
