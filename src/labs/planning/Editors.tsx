import { Plus } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { lineName } from '../../engine/grid/elements';
import type { Network } from '../../engine/grid/network';
import { corridorLike } from '../../engine/planning/candidates';
import {
  corridorKey,
  existingCircuits,
  HOURS_IN_LEAP_YEAR,
  type Corridor,
  type LoadLevel,
} from '../../engine/planning/problem';
import { MAX_CIRCUITS, MAX_CORRIDORS, MAX_COST, MAX_LEVELS } from '../../studies/planning/inputs';
import { Button } from '../../ui/controls/Button';
import type { NumberRules } from '../../ui/controls/NumberInput';
import { Panel } from '../../ui/layout/Panel';
import type { Column } from '../../ui/table/columns';
import { DataTable } from '../../ui/table/DataTable';
import { levelName } from './PlanMap';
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

/** Beside an existing line if one is not yet a candidate, and otherwise between two buses that are not. */
function newCorridor({ buses, branches, baseMva }: Network, corridors: readonly Corridor[]): Corridor {
  const taken = new Set(corridors.map(corridorKey));
  const isFree = (ends: { from: number; to: number }): boolean =>
    ends.from !== ends.to && !taken.has(corridorKey(ends));
  const line = branches.find((branch) => branch.inService && isFree(branch));
  if (line) return corridorLike(line, baseMva);
  const ids = buses
    .filter(({ inService }) => inService)
    .slice(0, MAX_CORRIDORS)
    .map(({ id }) => id);
  const ends = ids.flatMap((from) => ids.map((to) => ({ from, to }))).find(isFree) ?? {
    from: ids[0] ?? 1,
    to: ids[1] ?? 2,
  };
  return {
    ...(corridors.at(-1) ?? corridorLike({ ...ends, reactancePu: 0.1, limitMw: 100 }, baseMva)),
    ...ends,
  };
}

export const CandidateTable = memo(function CandidateTable(): ReactElement {
  const network = store.use((state) => state.network);
  const corridors = store.use((state) => state.corridors);
  const room = Math.min(MAX_CORRIDORS, (network.buses.length * (network.buses.length - 1)) / 2);
  return (
    <Panel title="Candidate circuits and phase shifters" wide>
      <DataTable<Corridor>
        title="Candidates"
        rows={corridors}
        rowName={(corridor) => `corridor ${lineName(corridor)}`}
        onEdit={(change) => store.update((draft) => change(draft.corridors))}
        newRow={corridors.length < room ? (rows) => newCorridor(network, rows) : undefined}
        addLabel="Add a corridor"
        onRemove={(at) =>
          store.update(({ corridors: rows, plan }) =>
            [rows, plan.circuits, plan.shifters].forEach((list) => list.splice(at, 1)),
          )
        }
        columns={[
          numberColumn('from', 'From bus', '', { integer: true }),
          numberColumn('to', 'To bus', '', { integer: true }),
          { label: 'Existing', value: (corridor) => existingCircuits(network, corridor) },
          numberColumn('maxCircuits', 'Most new', '', { integer: true, min: 0, max: MAX_CIRCUITS }),
          numberColumn('reactancePu', 'Reactance', 'pu', { min: 1e-5, max: 100 }),
          blankableColumn('limitMw', 'Limit', 'MW', { min: 0.001, max: 1e6, blank: 'unlimited' }),
          numberColumn('circuitCost', 'Circuit cost', 'k$/year', { min: 0, max: MAX_COST }),
          blankableColumn('shifterCost', 'Shifter cost', 'k$/year', { min: 0, max: MAX_COST, blank: 'none' }),
        ]}
      />
      <p className="hint">
        A corridor with a shifter cost may get one phase shifter, which turns all of its circuits together.
      </p>
    </Panel>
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
    <Panel
      title="Load levels"
      wide
      actions={
        <Button
          icon={Plus}
          variant="quiet"
          disabled={levels.length === MAX_LEVELS}
          onClick={() => onEdit(addLevel)}
        >
          Add a level
        </Button>
      }
    >
      <DataTable<LoadLevel>
        title="Load levels"
        rows={levels}
        rowName={(_, at) => levelName({ levels }, at)}
        onEdit={onEdit}
        onRemove={levels.length > 1 ? (at) => onEdit((rows) => rows.splice(at, 1)) : undefined}
        columns={[
          {
            label: 'Name',
            value: ({ name }) => name,
            edit: { kind: 'text', maxLength: 40, set: (level, name) => (level.name = name) },
          },
          numberColumn('hours', 'Duration', 'hours a year', { min: 1, max: HOURS_IN_LEAP_YEAR }),
          numberColumn('loadFactor', 'Load factor', '', { min: 0.01, max: 10 }),
        ]}
      />
    </Panel>
  );
});
