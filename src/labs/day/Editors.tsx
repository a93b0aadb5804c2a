import type { ReactElement } from 'react';
import { newStorage } from '../../engine/grid/elements';
import { generatorName, storageName } from '../../engine/grid/names';
import { sizesOf, type Sizes } from '../../engine/market/day/market';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { Hint } from '../../ui/layout/Hint';
import { DataTable } from '../../ui/table/DataTable';
import { nextGenerator } from '../network/editing/edits';
import { BRANCH_FIELDS, GENERATOR_FIELDS } from '../network/editing/fields';
import { STORAGE_FIELDS } from '../network/editing/plant-fields';
import type { Folded } from '../shared/view';
import { assumeTechnologies, unstatedCount } from './assume-technologies';
import { editGrid, store } from './store';

/** Those that only a power flow reads. */
const ELECTRICAL_UNITS = ['Mvar', 'pu'];
const UNIT_FIELDS = GENERATOR_FIELDS.filter(
  ({ unit = '', label }) => !ELECTRICAL_UNITS.includes(unit) && label !== t('Scheduled output'),
);
/** Its ends and its limit. */
const LINE_FIELDS = BRANCH_FIELDS.slice(0, 3);

/** One click gives a bare grid what the carbon price and commitment act on. */
export function AssumeTechnologies(): ReactElement | null {
  const count = store.use(({ network }) => unstatedCount(network));
  if (count === 0) return null;
  return (
    <Hint className="day-assume">
      {t(
        '{count, plural, one {# unit has} other {# units have}} no technology, so no emissions or least times.',
        { count },
      )}{' '}
      <Button className="editing-only" onClick={() => editGrid(assumeTechnologies)}>
        {t('Assume from prices')}
      </Button>
    </Hint>
  );
}

function Scaled({ sizes }: { sizes: (keyof Sizes)[] }): ReactElement | null {
  const isScaled = store.use((state) =>
    sizes.some((size) => (state[size] ?? sizesOf(state.network)[size]) !== sizesOf(state.network)[size]),
  );
  return isScaled ? (
    <Hint>{t('These are the grid’s own sizes. The sliders scale them, or add what the grid lacks.')}</Hint>
  ) : null;
}

function Units(): ReactElement {
  const network = store.use((state) => state.network);
  return (
    <>
      <Scaled sizes={['windMw', 'solarMw']} />
      <DataTable
        title={t('Units')}
        rows={network.generators}
        rowName={(_, at) => generatorName(network, at)}
        columns={UNIT_FIELDS}
        addLabel={t('Add a generator')}
        newRow={() => nextGenerator(network.buses[0]?.id ?? 1)}
        onEdit={(change) => editGrid((grid) => change(grid.generators))}
        onRemove={(at) => editGrid((grid) => grid.generators.splice(at, 1))}
      />
    </>
  );
}

function Batteries(): ReactElement {
  const network = store.use((state) => state.network);
  return (
    <>
      <Scaled sizes={['batteryMw']} />
      <DataTable
        title={t('Batteries')}
        rows={network.storage ?? []}
        rowName={(_, at) => storageName(network, at)}
        columns={STORAGE_FIELDS}
        addLabel={t('Add a battery')}
        newRow={() => newStorage(network.buses[0]?.id ?? 1)}
        onEdit={(change) => editGrid((grid) => change((grid.storage ??= [])))}
        onRemove={(at) => editGrid((grid) => grid.storage?.splice(at, 1))}
      />
    </>
  );
}

function Lines(): ReactElement {
  return (
    <DataTable
      title={t('Lines')}
      rows={store.use((state) => state.network.branches)}
      rowName={(line) => t('line {line}', { line: lineName(line) })}
      columns={LINE_FIELDS}
      onEdit={(change) => editGrid((grid) => change(grid.branches))}
    />
  );
}

export const EDITORS: Folded[] = [
  { id: 'units', title: t('Units'), content: <Units /> },
  { id: 'batteries', title: t('Batteries'), content: <Batteries /> },
  { id: 'lines', title: t('Lines'), content: <Lines /> },
];
