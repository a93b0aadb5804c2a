import type { ReactElement } from 'react';
import {
  corridorInvestment,
  existingCircuits,
  fittedPlan,
  type Corridor,
} from '../../engine/planning/problem';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';
import { NumberInput } from '../../ui/controls/NumberInput';
import { DataTable } from '../../ui/table/DataTable';
import { editPlan, store } from './store';

/** The plan built by hand. Its cells are drawn here because each corridor has its own bounds. */
export function PlanTable(): ReactElement {
  const state = store.use();
  const { network, corridors } = state;
  const plan = fittedPlan(corridors, state.plan);
  return (
    <DataTable<Corridor>
      title={t('Your plan')}
      rows={corridors}
      columns={[
        { label: t('Corridor'), value: lineName },
        { label: t('Existing'), value: (corridor) => existingCircuits(network, corridor) },
        {
          label: t('New circuits'),
          value: (_, at) => plan.circuits[at],
          render: (corridor, at) => (
            <NumberInput
              label={t('New circuits on {corridor}', { corridor: lineName(corridor) })}
              value={plan.circuits[at]}
              integer
              min={0}
              max={corridor.maxCircuits}
              step={1}
              onChange={(count) => editPlan(({ circuits }) => (circuits[at] = count ?? 0))}
            />
          ),
        },
        {
          label: t('Phase shifter'),
          value: (_, at) => plan.shifters[at],
          render: (corridor, at) =>
            corridor.shifterCost === null ? (
              '–'
            ) : (
              <input
                type="checkbox"
                aria-label={t('Phase shifter on {corridor}', { corridor: lineName(corridor) })}
                checked={plan.shifters[at]}
                onChange={({ target }) => editPlan(({ shifters }) => (shifters[at] = target.checked))}
              />
            ),
        },
        { label: t('Cost'), unit: t('k$/year'), value: (_, at) => corridorInvestment(state, plan, at) },
      ]}
    />
  );
}
