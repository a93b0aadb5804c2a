import { type ReactElement } from 'react';
import { MIN_TOLERANCE_MW } from '../../../engine/congestion/memberships';
import { MAX_MW, type CurtailmentInput } from '../../../studies/congestion/inputs';
import { t } from '../../../text/t';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { store } from '../store';

type Table = CurtailmentInput['table'];
type Trade = Table['trades'][number];
type Line = Table['lines'][number];

const MW = { min: 0, max: MAX_MW } as const;

const nameColumn = <Row extends { name: string }>(): Column<Row> => ({
  label: t('Name'),
  value: ({ name }) => name,
  edit: { kind: 'text', set: (row, name) => (row.name = name) },
});

const LINE_COLUMNS: Column<Line>[] = [
  nameColumn(),
  {
    label: t('Limit'),
    unit: 'MW',
    value: ({ limitMw }) => limitMw,
    edit: { kind: 'number', ...MW, set: (line, mw) => (line.limitMw = mw) },
  },
  {
    label: t('Tolerance'),
    unit: 'MW',
    value: ({ toleranceMw }) => toleranceMw,
    edit: { kind: 'number', ...MW, min: MIN_TOLERANCE_MW, set: (line, mw) => (line.toleranceMw = mw) },
  },
];

const tradeColumns = (lines: Line[]): Column<Trade>[] => [
  nameColumn(),
  {
    label: t('Size'),
    unit: 'MW',
    value: ({ mw }) => mw,
    edit: { kind: 'number', ...MW, set: (trade, mw) => (trade.mw = mw) },
  },
  ...lines.map(({ name }, at): Column<Trade> => ({
    label: t('On {line}', { line: name }),
    unit: '%',
    value: ({ factorsPercent }) => factorsPercent[at],
    edit: {
      kind: 'number',
      min: -100,
      max: 100,
      set: (trade, percent) => (trade.factorsPercent[at] = percent),
    },
  })),
];

/** A new line starts with no trade on it. */
function editLines(change: (lines: Line[]) => void): void {
  store.update(({ table }) => {
    change(table.lines);
    for (const { factorsPercent } of table.trades)
      while (factorsPercent.length < table.lines.length) factorsPercent.push(0);
  });
}

function removeLine(at: number): void {
  store.update(({ table }) => {
    table.lines.splice(at, 1);
    for (const { factorsPercent } of table.trades) factorsPercent.splice(at, 1);
  });
}

export function TableLines(): ReactElement {
  const lines = store.use(({ table }) => table.lines);
  return (
    <DataTable
      title={t('Lines')}
      rows={lines}
      columns={LINE_COLUMNS}
      rowName={({ name }) => t('line {line}', { line: name })}
      onEdit={editLines}
      newRow={(rows) => ({ name: `L${rows.length + 1}`, limitMw: 100, toleranceMw: 20 })}
      addLabel={t('Add a line')}
      onRemove={removeLine}
    />
  );
}

export function TableTrades(): ReactElement {
  const { trades, lines } = store.use(({ table }) => table);
  return (
    <DataTable
      title={t('Trades and their transfer factors')}
      rows={trades}
      columns={tradeColumns(lines)}
      rowName={({ name }) => t('trade {name}', { name })}
      onEdit={(change) => store.update(({ table }) => change(table.trades))}
      newRow={(rows) => ({ name: `T${rows.length + 1}`, mw: 50, factorsPercent: lines.map(() => 0) })}
      addLabel={t('Add a trade')}
      onRemove={(at) => store.update(({ table }) => table.trades.splice(at, 1))}
    />
  );
}
