import type { ReactElement } from 'react';
import type { Range } from '../../../engine/dynamics/axes';
import type { CournotMarket, Firm, LinearDemand } from '../../../engine/dynamics/market';
import { onBuses } from '../../../engine/dynamics/network-market';
import type { Branch, Network } from '../../../engine/grid/network';
import { LIMITS } from '../../../studies/chaos/parameters';
import { inCurrency } from '../../../text/currency';
import { lineName, linesNamed } from '../../../text/grid-words';
import { t } from '../../../text/t';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import type { Folded } from '../../shared/view';
import { restructure } from '../edits';
import { useMarket } from '../use-market';

type Parts = ReturnType<typeof onBuses>;

function asNetwork(market: CournotMarket): Parts {
  const parts = onBuses(market);
  return market.network ? parts : { ...parts, network: { ...parts.network, name: t('Two areas') } };
}

/** The first edit turns two areas into two buses. */
const edit = (change: (parts: Parts) => unknown): void =>
  restructure((draft) => change(Object.assign(draft, asNetwork(draft))));

function numberColumn<Field extends string>(
  label: string,
  unit: string,
  field: Field,
  [min, max]: Range,
): Column<Record<Field, number>> {
  return {
    label,
    unit,
    value: (row) => row[field],
    edit: { kind: 'number', min, max, set: (row, value) => (row[field] = value) },
  };
}

function busColumn({ buses }: Network): Column<{ bus: number }> {
  const options = buses.map(({ id }) => ({ value: String(id), label: String(id) }));
  return {
    label: t('Bus'),
    value: ({ bus }) => String(bus),
    edit: { kind: 'select', options, set: (row, id) => (row.bus = Number(id)) },
  };
}

const LINE_COLUMNS: Column<Branch>[] = [
  { label: t('Line'), value: lineName },
  {
    label: t('Limit'),
    unit: 'MW',
    value: ({ limitMw }) => limitMw,
    edit: {
      kind: 'number-or-blank',
      blank: t('none'),
      min: 0,
      max: LIMITS.lineLimit[1],
      set: (line, limit) => (line.limitMw = limit),
    },
  },
  numberColumn(t('Reactance'), 'pu', 'reactancePu', [-100, 100]),
];

function FirmTable(): ReactElement {
  const { network, firms } = onBuses(useMarket());
  return (
    <DataTable<Firm>
      title={t('Firms')}
      rows={firms}
      rowName={(_, at) => t('firm {firm}', { firm: at + 1 })}
      columns={[
        { label: t('Firm'), value: (_, at) => String(at + 1) },
        busColumn(network),
        numberColumn(t('Cost'), inCurrency('$/MWh'), 'cost', LIMITS.cost),
        numberColumn(t('Cost curvature'), inCurrency('$/MWh²'), 'costCurvature', LIMITS.curvature),
        numberColumn(t('Speed'), '', 'speed', LIMITS.speed),
      ]}
      onEdit={(change) => edit((parts) => change(parts.firms))}
      newRow={(rows) => ({ ...rows[rows.length - 1] })}
      addLabel={t('Add a firm')}
      onRemove={firms.length > 2 ? (at) => edit((parts) => parts.firms.splice(at, 1)) : undefined}
    />
  );
}

function DemandTable(): ReactElement {
  const { network, firms, demands } = onBuses(useMarket());
  return (
    <DataTable<LinearDemand>
      title={t('Demands')}
      rows={demands}
      rowName={(_, at) => t('demand {demand}', { demand: at + 1 })}
      columns={[
        busColumn(network),
        numberColumn(t('Intercept'), inCurrency('$/MWh'), 'intercept', LIMITS.intercept),
        numberColumn(t('Slope'), inCurrency('$/MWh²'), 'slope', LIMITS.slope),
      ]}
      onEdit={(change) => edit((parts) => change(parts.demands))}
      newRow={(rows) => ({ bus: firms[0].bus, intercept: 60, slope: 1, ...rows.at(-1) })}
      addLabel={t('Add a demand')}
      onRemove={(at) => edit((parts) => parts.demands.splice(at, 1))}
    />
  );
}

function LineTable(): ReactElement {
  const { network } = onBuses(useMarket());
  return (
    <DataTable
      title={t('Lines')}
      rows={network.branches}
      rowName={(line) => linesNamed([line])}
      columns={LINE_COLUMNS}
      onEdit={(change) => edit((parts) => change(parts.network.branches))}
    />
  );
}

export const NETWORK_TABLES: Folded[] = [
  { id: 'firms', title: t('Table of firms'), content: <FirmTable /> },
  { id: 'demands', title: t('Demands'), content: <DemandTable /> },
  { id: 'lines', title: t('Lines'), content: <LineTable /> },
];
