import type { ReactElement } from 'react';
import type { GeneratorPosition, Retailer } from '../../../engine/bidding/participants';
import { generatorName } from '../../../engine/grid/names';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { useOnMyGrid } from '../../shared/screen-store';
import type { Folded } from '../../shared/view';
import { conductColumns, nameColumn, numberColumn } from '../columns';
import { store } from '../store';

function conducts<Row extends GeneratorPosition | Retailer>(decreases: boolean): Column<Row>[] {
  return [
    ...conductColumns<Row>('offer', ({ offer }) => offer),
    ...(decreases ? conductColumns<Row>('bid', ({ bid }) => bid) : []),
  ];
}

function Generators(): ReactElement {
  const { network, generators, decreases, contractsFrom } = store.use(({ balancing }) => balancing);
  const nameOf = (_: unknown, at: number): string => generatorName(network, at);
  const columns: Column<GeneratorPosition>[] = [
    { label: t('Name'), value: nameOf },
    { label: t('Bus'), value: (_, at) => String(network.generators[at].bus) },
    {
      label: t('Capacity'),
      unit: 'MW',
      value: (_, at) =>
        network.generators[at].inService
          ? (network.generators[at].maxMw ?? t('unlimited'))
          : t('out of service'),
    },
    ...(contractsFrom === 'table'
      ? [numberColumn<'contractMw', GeneratorPosition>('contractMw', t('Contract'), 'MW', 'volume')]
      : []),
    numberColumn('shortfallMw', t('Shortfall'), 'MW', 'volume'),
    ...conducts<GeneratorPosition>(decreases),
  ];
  return (
    <DataTable
      title={t('Generators')}
      rows={generators}
      columns={columns}
      rowName={nameOf}
      onEdit={(change) => store.update((draft) => change(draft.balancing.generators))}
    />
  );
}

function Retailers(): ReactElement {
  const { retailers, decreases, contractsFrom } = store.use(({ balancing }) => balancing);
  const onMyGrid = useOnMyGrid(store);
  const load = numberColumn<'loadMw', Retailer>('loadMw', t('Expected load'), 'MW', 'volume');
  const columns: Column<Retailer>[] = [
    nameColumn(),
    { label: t('Bus'), value: ({ bus }) => String(bus) },
    ...(contractsFrom === 'table'
      ? [
          onMyGrid ? { ...load, edit: undefined } : load,
          numberColumn<'contractMw', Retailer>('contractMw', t('Contract'), 'MW', 'volume'),
        ]
      : []),
    numberColumn('flexibleMw', t('Flexible'), 'MW', 'volume'),
    numberColumn('loadValue', t('Its worth'), inCurrency('$/MWh'), 'price'),
    ...conducts<Retailer>(decreases),
  ];
  return (
    <DataTable
      title={t('Retailers')}
      rows={retailers}
      columns={columns}
      rowName={({ name }) => name}
      onEdit={(change) => store.update((draft) => change(draft.balancing.retailers))}
    />
  );
}

export const PARTICIPANT_TABLES: Folded[] = [
  { id: 'generators', title: t('Generators'), content: <Generators /> },
  { id: 'retailers', title: t('Retailers'), content: <Retailers /> },
];
