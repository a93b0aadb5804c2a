import { range } from 'd3-array';
import { Minus, Plus } from 'lucide-react';
import { type ReactElement } from 'react';
import { capacityMw, type Offer, type Unit } from '../../engine/market/reserves/market';
import { MAX_BLOCKS, MAX_MW, MAX_PRICE, MAX_UNITS } from '../../studies/reserves/inputs';
import { unitName } from '../../studies/reserves/names';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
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
      label: t('{product} price', { product: label }),
      unit: inCurrency('$/MWh'),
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

function useUnitRows(): { rows: Unit[]; rowName(unit: Unit, at: number): string; onEdit: typeof editUnits } {
  const units = store.use((state) => state.units);
  return { rows: units, rowName: (_, at) => unitName(units, at), onEdit: editUnits };
}

export function EnergyOffers(): ReactElement {
  const shared = useUnitRows();
  const units = shared.rows;
  const blockCount = Math.max(...units.map(({ blocks }) => blocks.length));
  const setBlockCount = (count: number): void =>
    editUnits((drafts) => drafts.forEach((unit) => padded(unit, count).splice(count)));
  return (
    <>
      <div className="row">
        {' '}
        <Button
          icon={Plus}
          variant="quiet"
          disabled={blockCount === MAX_BLOCKS}
          onClick={() => setBlockCount(blockCount + 1)}
        >
          {t('Add a block')}
        </Button>
        <Button
          icon={Minus}
          variant="quiet"
          disabled={blockCount === 1}
          onClick={() => setBlockCount(blockCount - 1)}
        >
          {t('Drop the last block')}
        </Button>
      </div>{' '}
      <DataTable
        title={t('Energy offers')}
        {...shared}
        newRow={units.length < MAX_UNITS ? newUnit : undefined}
        addLabel={t('Add a unit')}
        onRemove={units.length > 1 ? (at) => editUnits((drafts) => drafts.splice(at, 1)) : undefined}
        columns={[
          {
            label: t('Name'),
            value: (unit) => unit.name,
            edit: { kind: 'text', maxLength: 40, set: (unit, name) => (unit.name = name) },
          },
          {
            label: t('Minimum'),
            unit: 'MW',
            value: (unit) => unit.minMw,
            edit: { kind: 'number', ...MW, set: (unit, mw) => (unit.minMw = mw) },
          },
          ...range(blockCount).flatMap((at) =>
            offerColumns(
              t('Block {number}', { number: at + 1 }),
              -MAX_PRICE,
              (unit) => unit.blocks[at] ?? emptyBlock(unit),
              (unit) => padded(unit, at + 1)[at],
            ),
          ),
        ]}
      />
    </>
  );
}

export function StandbyOffers(): ReactElement {
  const shared = useUnitRows();
  const units = shared.rows;
  return (
    <DataTable
      title={t('Reserve and regulation offers')}
      {...shared}
      columns={[
        { label: t('Unit'), value: (_, at) => unitName(units, at) },
        { label: t('Capacity'), unit: 'MW', value: capacityMw },
        ...offerColumns(t('Reserve'), 0, (unit) => unit.reserve),
        ...offerColumns(t('Regulation'), 0, (unit) => unit.regulation),
      ]}
    />
  );
}

/** For typing exact values, or pasting a day from a spreadsheet. */
export function LoadTable(): ReactElement {
  const loadMw = store.use((state) => state.loadMw);
  const rows = loadMw.map((mw) => ({ mw }));
  return (
    <DataTable
      title={t('Hourly load')}
      rows={rows}
      rowName={(_, at) => t('hour {hour}', { hour: at + 1 })}
      visibleRows={8}
      onEdit={(change) => {
        const drafts = structuredClone(rows);
        change(drafts);
        store.set({ loadMw: drafts.map(({ mw }) => mw) });
      }}
      columns={[
        { label: t('Hour'), value: (_, at) => at + 1 },
        {
          label: t('Load'),
          unit: 'MW',
          value: ({ mw }) => mw,
          edit: { kind: 'number', ...MW, set: (row, mw) => (row.mw = mw) },
        },
      ]}
    />
  );
}
