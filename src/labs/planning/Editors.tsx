import { Plus } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { newCorridor } from '../../engine/planning/candidates';
import {
  existingCircuits,
  HOURS_IN_LEAP_YEAR,
  type Corridor,
  type LoadLevel,
} from '../../engine/planning/problem';
import { MAX_CIRCUITS, MAX_CORRIDORS, MAX_COST, MAX_LEVELS } from '../../studies/planning/inputs';
import { levelName } from '../../studies/planning/sentences';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import type { NumberRules } from '../../ui/controls/NumberInput';
import { Hint } from '../../ui/layout/Hint';
import type { Column } from '../../ui/table/columns';
import { DataTable } from '../../ui/table/DataTable';
import { store } from './store';

type Bounds = Omit<NumberRules, 'blank'>;

function numberColumn<Key extends string>(
  key: Key,
  label: string,
  unit: string,
  bounds: Bounds,
): Column<Record<Key, number>> {
  return {
    label,
    unit,
    value: (row) => row[key],
    edit: { kind: 'number', ...bounds, set: (row, value) => (row[key] = value) },
  };
}

function blankableColumn(
  key: 'limitMw' | 'shifterCost',
  label: string,
  unit: string,
  rules: Bounds & { blank: string },
): Column<Corridor> {
  return {
    label,
    unit,
    value: (row) => row[key],
    edit: { kind: 'number-or-blank', ...rules, set: (row, value) => (row[key] = value) },
  };
}

export const CandidateTable = memo(function CandidateTable(): ReactElement {
  const network = store.use((state) => state.network);
  const corridors = store.use((state) => state.corridors);
  const room = Math.min(MAX_CORRIDORS, (network.buses.length * (network.buses.length - 1)) / 2);
  return (
    <>
      <DataTable<Corridor>
        title={t('Candidates')}
        rows={corridors}
        rowName={(corridor) => t('corridor {name}', { name: lineName(corridor) })}
        onEdit={(change) => store.update((draft) => change(draft.corridors))}
        newRow={corridors.length < room ? (rows) => newCorridor(network, rows) : undefined}
        addLabel={t('Add a corridor')}
        onRemove={(at) =>
          store.update(({ corridors: rows, plan }) =>
            [rows, plan.circuits, plan.shifters].forEach((list) => list.splice(at, 1)),
          )
        }
        columns={[
          numberColumn('from', t('From bus'), '', { integer: true }),
          numberColumn('to', t('To bus'), '', { integer: true }),
          { label: t('Existing'), value: (corridor) => existingCircuits(network, corridor) },
          numberColumn('maxCircuits', t('Most new'), '', { integer: true, min: 0, max: MAX_CIRCUITS }),
          numberColumn('reactancePu', t('Reactance'), 'pu', { min: 1e-5, max: 100 }),
          blankableColumn('limitMw', t('Limit'), 'MW', { min: 0.001, max: 1e6, blank: t('unlimited') }),
          numberColumn('circuitCost', t('Circuit cost'), t('k$/year'), { min: 0, max: MAX_COST }),
          blankableColumn('shifterCost', t('Shifter cost'), t('k$/year'), {
            min: 0,
            max: MAX_COST,
            blank: t('none'),
          }),
        ]}
      />
      <Hint>
        {t(
          'A corridor with a shifter cost may get one phase shifter, which turns all of its circuits together.',
        )}
      </Hint>
    </>
  );
});

/** Takes half of the longest level's hours, so that the year stays whole. */
function addLevel(levels: LoadLevel[]): void {
  const longest = levels.reduce((one, other) => (other.hours > one.hours ? other : one));
  const hours = Math.max(1, Math.floor(longest.hours / 2));
  longest.hours = Math.max(1, longest.hours - hours);
  levels.push({ name: '', hours, loadFactor: Math.max(0.01, Number((0.7 * longest.loadFactor).toFixed(2))) });
}

export const LevelTable = memo(function LevelTable(): ReactElement {
  const levels = store.use((state) => state.levels);
  const onEdit = (change: (rows: LoadLevel[]) => void): void => store.update((draft) => change(draft.levels));
  return (
    <>
      <DataTable<LoadLevel>
        title={t('Load levels')}
        rows={levels}
        rowName={(_, at) => levelName({ levels }, at)}
        onEdit={onEdit}
        onRemove={levels.length > 1 ? (at) => onEdit((rows) => rows.splice(at, 1)) : undefined}
        columns={[
          {
            label: t('Name'),
            value: ({ name }) => name,
            edit: { kind: 'text', maxLength: 40, set: (level, name) => (level.name = name) },
          },
          numberColumn('hours', t('Duration'), t('hours a year'), { min: 1, max: HOURS_IN_LEAP_YEAR }),
          numberColumn('loadFactor', t('Load factor'), '', { min: 0.01, max: 10 }),
        ]}
      />
      <div className="row">
        <Button
          icon={Plus}
          variant="quiet"
          disabled={levels.length === MAX_LEVELS}
          onClick={() => onEdit(addLevel)}
        >
          {t('Add a level')}
        </Button>
      </div>
    </>
  );
});
