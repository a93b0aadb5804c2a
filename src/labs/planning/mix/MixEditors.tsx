import type { ReactElement } from 'react';
import type { CapacityMarket } from '../../../engine/capacity/capacity-mix';
import {
  MAX_LOAD_POINTS,
  MAX_MW,
  MAX_PRICE,
  MAX_TECHNOLOGIES,
  MAX_YEARLY_COST,
} from '../../../studies/capacity/inputs';
import { technologyName } from '../../../studies/capacity/sentences';
import { inCurrency } from '../../../text/currency';
import { refusal } from '../../../text/explain';
import { t } from '../../../text/t';
import { NumberField } from '../../../ui/controls/NumberField';
import { Hint } from '../../../ui/layout/Hint';
import type { Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { store } from '../store';
import { YEARLY_UNIT } from './MixControls';

type Row = CapacityMarket['technologies'][number];

const TECHNOLOGY_COLUMNS: Column<Row>[] = [
  {
    label: t('Name'),
    aliases: t('Technology, Type'),
    value: ({ name }) => name,
    edit: { kind: 'text', maxLength: 40, set: (row, name) => void (row.name = name) },
  },
  {
    label: t('Yearly cost'),
    unit: YEARLY_UNIT,
    aliases: t('Fixed cost, Annual cost, Capital cost'),
    value: ({ yearlyCost }) => yearlyCost,
    edit: { kind: 'number', min: 0, max: MAX_YEARLY_COST, set: (row, cost) => void (row.yearlyCost = cost) },
  },
  {
    label: t('Running cost'),
    unit: inCurrency('$/MWh'),
    aliases: t('Variable cost, Marginal cost, Price'),
    value: ({ runningCost }) => runningCost,
    edit: { kind: 'number', min: 0, max: MAX_PRICE, set: (row, cost) => void (row.runningCost = cost) },
  },
];

type LoadRow = { mw: number; isEdited?: boolean };

/** A paste of this many loads is a whole curve, in which an old value left over could be a false peak. */
const WHOLE_CURVE = 24;

const LOAD_COLUMNS: Column<LoadRow>[] = [
  {
    label: t('Load'),
    unit: 'MW',
    value: ({ mw }) => mw,
    edit: {
      kind: 'number',
      min: 0,
      max: MAX_MW,
      set: (row, mw) => void Object.assign(row, { mw, isEdited: true }),
    },
  },
];

export function TechnologyTable(): ReactElement {
  const technologies = store.use((state) => state.technologies);
  const onEdit = (change: (rows: Row[]) => unknown): void =>
    store.update((state) => {
      change(state.technologies);
      if (state.technologies.length > MAX_TECHNOLOGIES)
        throw refusal(t('There can be at most {count} technologies.', { count: MAX_TECHNOLOGIES }));
    });
  return (
    <DataTable
      title={t('Technologies')}
      rows={technologies}
      columns={TECHNOLOGY_COLUMNS}
      rowName={(_, at) => technologyName({ technologies }, at)}
      addLabel={t('Add a technology')}
      newRow={() => ({ name: '', yearlyCost: 20_000, runningCost: 250 })}
      onEdit={onEdit}
      onRemove={technologies.length > 1 ? (at) => onEdit((rows) => rows.splice(at, 1)) : undefined}
    />
  );
}

export function LoadTable(): ReactElement {
  const loadMw = store.use((state) => state.loadMw);
  const onEdit = (change: (rows: LoadRow[]) => unknown): void =>
    store.update((state) => {
      const all: LoadRow[] = state.loadMw.map((mw) => ({ mw }));
      change(all);
      const edited = all.filter(({ isEdited }) => isEdited);
      const rows = edited.length >= WHOLE_CURVE ? edited : all;
      if (rows.length > MAX_LOAD_POINTS)
        throw refusal(
          t('The load can have at most {most, number} points, and this would give it {count, number}.', {
            most: MAX_LOAD_POINTS,
            count: rows.length,
          }),
        );
      state.loadMw = rows.map(({ mw }) => mw);
    });
  return (
    <>
      <Hint>
        {t(
          'These loads are sorted, spread evenly over the 8,760 hours of a year, and joined by straight lines. Paste a year of hourly loads to use your own: {count} or more replace them all.',
          { count: WHOLE_CURVE },
        )}
      </Hint>
      <DataTable
        title={t('Load through the year')}
        rows={loadMw.map((mw) => ({ mw }))}
        columns={LOAD_COLUMNS}
        addLabel={t('Add a point')}
        newRow={(rows) => ({ mw: rows[rows.length - 1].mw })}
        onEdit={onEdit}
        onRemove={loadMw.length > 2 ? (at) => onEdit((rows) => rows.splice(at, 1)) : undefined}
      />
    </>
  );
}

export function LostLoadField(): ReactElement {
  return (
    <NumberField
      control="lost-load-price"
      label={t('Value of lost load')}
      unit={inCurrency('$/MWh')}
      min={1}
      max={MAX_PRICE}
      value={store.use((state) => state.lostLoadPrice)}
      onChange={(lostLoadPrice) => store.set({ lostLoadPrice })}
    />
  );
}
