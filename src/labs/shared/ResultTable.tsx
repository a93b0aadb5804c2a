import type { ReactElement } from 'react';
import type { Cell, Table } from '../../formats/table';
import { Panel } from '../../ui/layout/Panel';
import { DataTable } from '../../ui/table/DataTable';

/** Shows a table that the command line also prints. */
export function ResultTable({ table: { title = '', columns, rows } }: { table: Table }): ReactElement {
  return (
    <Panel title={title} wide>
      <DataTable<Cell[]>
        title={title}
        rows={rows}
        columns={columns.map((label, at) => ({ label, value: (row) => row[at] }))}
      />
    </Panel>
  );
}
