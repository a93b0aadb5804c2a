import { range } from 'd3-array';
import { Minus, Plus } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { capacityMw, unitName, type Offer, type Unit } from '../../engine/market/reserves/market';
import { MAX_BLOCKS, MAX_MW, MAX_PRICE, MAX_UNITS } from '../../studies/reserves/inputs';
import { Button } from '../../ui/controls/Button';
import { Panel } from '../../ui/layout/Panel';
import type { Column } from '../../ui/table/columns';
import { DataTable } from '../../ui/table/DataTable';
import { store } from './store';

const MW = { min: 0, max: MAX_MW };

const emptyBlock = ({ blocks }: Unit): Offer => ({ mw: 0, price: blocks.at(-1)?.price ?? 0 });

/** Gives the unit at least `count` blocks. A file may hold units with different numbers of them. */
function padded(unit: Unit, count: number): Offer[] {
  while (unit.blocks.length < count) unit.blocks.push(emptyBlock(unit));
  return unit.blocks;
}

function offerColumns(
  label: string,
  lowestPrice: number,
  read: (unit: Unit) => Offer,
  draftOf: (unit: Unit) => Offer = read,
): Column<Unit>[] {
  return [
    {
      label,
      unit: 'MW',
      value: (unit) => read(unit).mw,
      edit: { kind: 'number', ...MW, set: (unit, mw) => (draftOf(unit).mw = mw) },
    },
    {
      label: `${label} price`,
      unit: '$/MWh',
      value: (unit) => read(unit).price,
      edit: {
        kind: 'number',
        min: lowestPrice,
        max: MAX_PRICE,
        set: (unit, price) => (draftOf(unit).price = price),
      },
    },
  ];
}

function newUnit(units: readonly Unit[]): Unit {
  return {
    name: `G${units.length + 1}`,
    minMw: 0,
    blocks: units[0].blocks.map((_, at) => ({ mw: 20, price: 30 + 5 * at })),
    reserve: { mw: 20, price: 4 },
    regulation: { mw: 10, price: 3 },
  };
}

const editUnits = (change: (units: Unit[]) => void): void => store.update((draft) => change(draft.units));

export const OfferTables = memo(function OfferTables(): ReactElement {
  const units = store.use((state) => state.units);
  const blockCount = Math.max(...units.map(({ blocks }) => blocks.length));
  const shared = { rows: units, rowName: (_: Unit, at: number) => unitName(units, at), onEdit: editUnits };
  const setBlockCount = (count: number): void =>
    editUnits((drafts) => drafts.forEach((unit) => padded(unit, count).splice(count)));
  return (
    <>
      <Panel
        title="Energy offers"
        wide
        actions={
          <>
            <Button
              icon={Plus}
              variant="quiet"
              disabled={blockCount === MAX_BLOCKS}
              onClick={() => setBlockCount(blockCount + 1)}
            >
              Add a block
            </Button>
            <Button
              icon={Minus}
              variant="quiet"
              disabled={blockCount === 1}
              onClick={() => setBlockCount(blockCount - 1)}
            >
              Drop the last block
            </Button>
          </>
        }
      >
        <DataTable
          title="Energy offers"
          {...shared}
          newRow={units.length < MAX_UNITS ? newUnit : undefined}
          addLabel="Add a unit"
          onRemove={units.length > 1 ? (at) => editUnits((drafts) => drafts.splice(at, 1)) : undefined}
          columns={[
            {
              label: 'Name',
              value: (unit) => unit.name,
              edit: { kind: 'text', maxLength: 40, set: (unit, name) => (unit.name = name) },
            },
            {
              label: 'Minimum',
              unit: 'MW',
              value: (unit) => unit.minMw,
              edit: { kind: 'number', ...MW, set: (unit, mw) => (unit.minMw = mw) },
            },
            ...range(blockCount).flatMap((at) =>
              offerColumns(
                `Block ${at + 1}`,
                -MAX_PRICE,
                (unit) => unit.blocks[at] ?? emptyBlock(unit),
                (unit) => padded(unit, at + 1)[at],
              ),
            ),
          ]}
        />
      </Panel>
      <Panel title="Reserve and regulation offers" wide>
        <DataTable
          title="Reserve and regulation offers"
          {...shared}
          columns={[
            { label: 'Unit', value: (_, at) => unitName(units, at) },
            { label: 'Capacity', unit: 'MW', value: capacityMw },
            ...offerColumns('Reserve', 0, (unit) => unit.reserve),
            ...offerColumns('Regulation', 0, (unit) => unit.regulation),
          ]}
        />
      </Panel>
    </>
  );
});

/** For typing exact values, or pasting a day from a spreadsheet. */
export function LoadTable(): ReactElement {
  const loadMw = store.use((state) => state.loadMw);
  const rows = loadMw.map((mw) => ({ mw }));
  return (
    <DataTable
      title="Hourly load"
      rows={rows}
      rowName={(_, at) => `hour ${at + 1}`}
      visibleRows={8}
      onEdit={(change) => {
        const drafts = structuredClone(rows);
        change(drafts);
        store.set({ loadMw: drafts.map(({ mw }) => mw) });
      }}
      columns={[
        { label: 'Hour', value: (_, at) => at + 1 },
        {
          label: 'Load',
          unit: 'MW',
          value: ({ mw }) => mw,
          edit: { kind: 'number', ...MW, set: (row, mw) => (row.mw = mw) },
        },
      ]}
    />
  );
}
