import { memo, type ReactElement } from 'react';
import { floorPrice, type Buyer, type Seller } from '../../../engine/bidding/bilateral';
import { Panel } from '../../../ui/layout/Panel';
import { notify } from '../../../ui/notices';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { conductColumns, freeName, nameColumn, numberColumn } from '../columns';
import { store } from '../store';

function costColumn(term: keyof Seller['cost'], label: string, unit: string, max: number): Column<Seller> {
  return {
    label,
    unit,
    value: ({ cost }) => cost[term],
    edit: { kind: 'number', min: 0, max, set: ({ cost }, value) => (cost[term] = value) },
  };
}

const SELLER_COLUMNS: Column<Seller>[] = [
  nameColumn(),
  numberColumn('quantityMwh', 'Quantity', 'MWh', 'volume'),
  costColumn('quadratic', 'Cost a', '$/MWh²', 1e3),
  costColumn('linear', 'Cost b', '$/MWh', 1e5),
  costColumn('constant', 'Cost c', '$', 1e8),
  { label: 'Floor', value: floorPrice },
  ...conductColumns<Seller>('Price', (seller) => seller),
];

const BUYER_COLUMNS: Column<Buyer>[] = [
  nameColumn(),
  numberColumn('quantityMwh', 'Quantity', 'MWh', 'volume'),
  numberColumn('resalePrice', 'Resale price', '$/MWh', 'price'),
  ...conductColumns<Buyer>('Price', (buyer) => buyer),
];

interface Props<Trader> {
  side: 'sellers' | 'buyers';
  title: string;
  noun: string;
  prefix: string;
  columns: Column<Trader>[];
}

function TraderTable<Trader extends Seller | Buyer>({
  side,
  title,
  noun,
  prefix,
  columns,
}: Props<Trader>): ReactElement {
  const traders = store.use(({ bilateral }) => bilateral[side]) as Trader[];
  const edit = (change: (rows: Trader[]) => void): void =>
    store.update((draft) => change(draft.bilateral[side] as Trader[]));
  return (
    <Panel title={title} wide className="editing-only">
      <DataTable
        title={title}
        rows={traders}
        columns={columns}
        rowName={({ name }) => name}
        onEdit={edit}
        addLabel={`Add a ${noun}`}
        newRow={(rows) => ({
          ...structuredClone(traders[traders.length - 1]),
          name: freeName(prefix, rows),
          strategy: 'learner',
          moves: [],
        })}
        onRemove={(at) =>
          traders.length > 1
            ? edit((rows) => rows.splice(at, 1))
            : notify('problem', `The market needs at least one ${noun}.`)
        }
      />
    </Panel>
  );
}

export const TraderTables = memo(function TraderTables(): ReactElement {
  return (
    <>
      <TraderTable side="sellers" title="Sellers" noun="seller" prefix="G" columns={SELLER_COLUMNS} />
      <TraderTable side="buyers" title="Buyers" noun="buyer" prefix="R" columns={BUYER_COLUMNS} />
    </>
  );
});
