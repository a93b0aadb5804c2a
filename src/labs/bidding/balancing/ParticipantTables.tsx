import { memo, type ReactElement } from 'react';
import type { GeneratorPosition, Retailer } from '../../../engine/bidding/participants';
import { generatorName } from '../../../engine/grid/names';
import { Panel } from '../../../ui/layout/Panel';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { conductColumns, nameColumn, numberColumn } from '../columns';
import { store } from '../store';

export const ParticipantTables = memo(function ParticipantTables(): ReactElement {
  const { network, generators, retailers, decreases, contractsFrom } = store.use(
    ({ balancing }) => balancing,
  );
  const ownContracts = contractsFrom === 'table';
  const nameOf = (_: unknown, at: number): string => generatorName(network, at);
  const conducts = <Row extends GeneratorPosition | Retailer>(): Column<Row>[] => [
    ...conductColumns<Row>('Offer', ({ offer }) => offer),
    ...(decreases ? conductColumns<Row>('Bid', ({ bid }) => bid) : []),
  ];
  const generatorColumns: Column<GeneratorPosition>[] = [
    { label: 'Name', value: nameOf },
    { label: 'Bus', value: (_, at) => String(network.generators[at].bus) },
    {
      label: 'Capacity',
      unit: 'MW',
      value: (_, at) =>
        network.generators[at].inService ? (network.generators[at].maxMw ?? 'unlimited') : 'out of service',
    },
    ...(ownContracts
      ? [numberColumn<'contractMw', GeneratorPosition>('contractMw', 'Contract', 'MW', 'volume')]
      : []),
    numberColumn('shortfallMw', 'Shortfall', 'MW', 'volume'),
    ...conducts<GeneratorPosition>(),
  ];
  const retailerColumns: Column<Retailer>[] = [
    nameColumn(),
    { label: 'Bus', value: ({ bus }) => String(bus) },
    ...(ownContracts
      ? [
          numberColumn<'loadMw', Retailer>('loadMw', 'Expected load', 'MW', 'volume'),
          numberColumn<'contractMw', Retailer>('contractMw', 'Contract', 'MW', 'volume'),
        ]
      : []),
    numberColumn('flexibleMw', 'Flexible', 'MW', 'volume'),
    numberColumn('loadValue', 'Its worth', '$/MWh', 'price'),
    ...conducts<Retailer>(),
  ];
  return (
    <>
      <Panel title="Generators" wide className="editing-only">
        <DataTable
          title="Generators"
          rows={generators}
          columns={generatorColumns}
          rowName={nameOf}
          onEdit={(change) => store.update((draft) => change(draft.balancing.generators))}
        />
      </Panel>
      <Panel title="Retailers" wide className="editing-only">
        <DataTable
          title="Retailers"
          rows={retailers}
          columns={retailerColumns}
          rowName={({ name }) => name}
          onEdit={(change) => store.update((draft) => change(draft.balancing.retailers))}
        />
      </Panel>
    </>
  );
});
