import type { ReactElement } from 'react';
import { floorPrice, type Buyer, type Seller } from '../../../engine/bidding/bilateral';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { notify } from '../../../ui/notices';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import type { Folded } from '../../shared/view';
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
  numberColumn('quantityMwh', t('Quantity'), 'MWh', 'volume'),
  costColumn('quadratic', t('Cost a'), inCurrency('$/MWh²'), 1e3),
  costColumn('linear', t('Cost b'), inCurrency('$/MWh'), 1e5),
  costColumn('constant', t('Cost c'), inCurrency('$'), 1e8),
  { label: t('Floor'), value: floorPrice },
  ...conductColumns<Seller>('price', (seller) => seller),
];

const BUYER_COLUMNS: Column<Buyer>[] = [
  nameColumn(),
  numberColumn('quantityMwh', t('Quantity'), 'MWh', 'volume'),
  numberColumn('resalePrice', t('Resale price'), inCurrency('$/MWh'), 'price'),
  ...conductColumns<Buyer>('price', (buyer) => buyer),
];

interface Props<Row> {
  side: 'sellers' | 'buyers';
  title: string;
  prefix: string;
  columns: Column<Row>[];
}

function TraderTable<Row extends Seller | Buyer>({ side, title, prefix, columns }: Props<Row>): ReactElement {
  const traders = store.use(({ bilateral }) => bilateral[side]) as Row[];
  const edit = (change: (rows: Row[]) => void): void =>
    store.update((draft) => change(draft.bilateral[side] as Row[]));
  return (
    <DataTable
      title={title}
      rows={traders}
      columns={columns}
      rowName={({ name }) => name}
      onEdit={edit}
      addLabel={side === 'sellers' ? t('Add a seller') : t('Add a buyer')}
      newRow={(rows) => ({
        ...structuredClone(traders[traders.length - 1]),
        name: freeName((number) => prefix + number, rows),
        strategy: 'learner',
        moves: [],
      })}
      onRemove={(at) =>
        traders.length > 1
          ? edit((rows) => rows.splice(at, 1))
          : notify(
              'problem',
              t('The market needs at least one {side, select, sellers {seller} other {buyer}}.', { side }),
            )
      }
    />
  );
}

export const TRADER_TABLES: Folded[] = [
  {
    id: 'sellers',
    title: t('Sellers'),
    content: <TraderTable side="sellers" title={t('Sellers')} prefix="G" columns={SELLER_COLUMNS} />,
  },
  {
    id: 'buyers',
    title: t('Buyers'),
    content: <TraderTable side="buyers" title={t('Buyers')} prefix="R" columns={BUYER_COLUMNS} />,
  },
];
