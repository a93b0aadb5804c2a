import { useState, type ReactElement } from 'react';
import { newStorage } from '../../../engine/grid/elements';
import type { Branch, Bus, DcLink, Demand, Generator, Network, Storage } from '../../../engine/grid/network';
import { t } from '../../../text/t';
import { Choice } from '../../../ui/controls/Choice';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import type { GridPart } from '../../shared/network/content';
import { editGrid, remove, select } from './editor';
import { editBuses, LIST_OF, nextBranch, nextBus, nextDemand, nextGenerator, nextLink } from './edits';
import { BRANCH_FIELDS, BUS_FIELDS, DEMAND_FIELDS, GENERATOR_FIELDS } from './fields';
import { LINK_FIELDS } from './link-fields';
import { partName } from './part-names';
import { STORAGE_FIELDS } from './plant-fields';

type List = 'buses' | 'branches' | 'generators' | 'demands' | 'storage' | 'links';
type Row = Bus | Branch | Generator | Demand | Storage | DcLink;

/** Read-only columns of the current result, for each list. */
export type ResultColumns = Partial<Record<List, Column<unknown>[]>>;

interface Sheet {
  kind: GridPart['kind'];
  title: string;
  addLabel: string;
  fields: Column<Row>[];
  newRow(network: Network, rows: readonly Row[]): Row;
}

const idAt = ({ buses }: Network, index: number): number => buses.at(index)?.id ?? 1;

const SHEETS: Record<List, Sheet> = {
  buses: {
    kind: 'bus',
    title: t('Buses'),
    addLabel: t('Add a bus'),
    fields: BUS_FIELDS,
    newRow: (_, rows) => nextBus(rows as Bus[], null),
  },
  branches: {
    kind: 'branch',
    title: t('Lines'),
    addLabel: t('Add a line'),
    fields: BRANCH_FIELDS,
    newRow: (network) => nextBranch(idAt(network, 0), idAt(network, -1)),
  },
  generators: {
    kind: 'generator',
    title: t('Generators'),
    addLabel: t('Add a generator'),
    fields: GENERATOR_FIELDS,
    newRow: (network) => nextGenerator(idAt(network, 0)),
  },
  demands: {
    kind: 'demand',
    title: t('Flexible loads'),
    addLabel: t('Add a flexible load'),
    fields: DEMAND_FIELDS,
    newRow: (network) => nextDemand(idAt(network, 0)),
  },
  storage: {
    kind: 'storage',
    title: t('Batteries'),
    addLabel: t('Add a battery'),
    fields: STORAGE_FIELDS,
    newRow: (network) => newStorage(idAt(network, 0)),
  },
  links: {
    kind: 'link',
    title: t('DC links'),
    addLabel: t('Add a DC link'),
    fields: LINK_FIELDS,
    newRow: (network) => nextLink(network, idAt(network, 0), idAt(network, -1)),
  },
};
const LISTS = Object.entries(SHEETS).map(([list, { title }]) => ({ value: list as List, label: title }));
const MODES = [
  { value: false, label: t('Data') },
  { value: true, label: t('Results') },
];
/** The leading fields that say which row is which. */
const NAMING_FIELDS = 2;

interface Props {
  network: Network;
  selected: GridPart | null;
  results: ResultColumns;
}

export function GridTables({ network, selected, results }: Props): ReactElement {
  const [list, setList] = useState<List>('buses');
  const [showResults, setShowResults] = useState(false);
  const { kind, title, addLabel, fields, newRow } = SHEETS[list];
  const shared = {
    rows: (network[list] ?? []) as Row[],
    rowName: (_: Row, index: number) => partName(network, { kind, index }),
    selected: selected && LIST_OF[selected.kind] === list ? selected.index : undefined,
    onSelect: (index: number) => select({ kind, index }),
  };
  const naming = fields.slice(0, NAMING_FIELDS).map((field) => ({ ...field, edit: undefined }));

  return (
    <>
      <div className="row grid-tables">
        <Choice tabs label={t('Table')} value={list} options={LISTS} onChange={setList} />
        <Choice tabs label={t('Contents')} value={showResults} options={MODES} onChange={setShowResults} />
      </div>
      {showResults ? (
        <DataTable
          key={`${list}:results`}
          {...shared}
          title={t('{title}: results', { title })}
          columns={[...naming, ...(results[list] ?? [])]}
        />
      ) : (
        <DataTable
          key={list}
          {...shared}
          {...{ title, addLabel }}
          columns={fields}
          newRow={(rows) => newRow(network, rows)}
          onEdit={(change) =>
            editGrid((grid) => (list === 'buses' ? editBuses(grid, change) : change((grid[list] ??= []))))
          }
          onRemove={(index) => remove({ kind, index })}
        />
      )}
    </>
  );
}
