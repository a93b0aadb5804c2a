import type { ReactElement } from 'react';
import { lineName } from '../../engine/grid/elements';
import {
  corridorInvestment,
  existingCircuits,
  fittedPlan,
  type Corridor,
} from '../../engine/planning/problem';
import { NumberInput } from '../../ui/controls/NumberInput';
import { Panel } from '../../ui/layout/Panel';
import { DataTable } from '../../ui/table/DataTable';
import { editPlan, store } from './store';

/** The plan built by hand. Its cells are drawn here because each corridor has its own bounds. */
export function PlanTable(): ReactElement {
  const state = store.use();
  const { network, corridors } = state;
  const plan = fittedPlan(corridors, state.plan);
  return (
    <Panel title="Your plan, corridor by corridor" wide>
      <DataTable<Corridor>
        title="Your plan"
        rows={corridors}
        columns={[
          { label: 'Corridor', value: lineName },
          { label: 'Existing', value: (corridor) => existingCircuits(network, corridor) },
          {
            label: 'New circuits',
            value: (_, at) => plan.circuits[at],
            render: (corridor, at) => (
              <NumberInput
                label={`New circuits on ${lineName(corridor)}`}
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
            label: 'Phase shifter',
            value: (_, at) => plan.shifters[at],
            render: (corridor, at) =>
              corridor.shifterCost === null ? (
                '–'
              ) : (
                <input
                  type="checkbox"
                  aria-label={`Phase shifter on ${lineName(corridor)}`}
                  checked={plan.shifters[at]}
                  onChange={({ target }) => editPlan(({ shifters }) => (shifters[at] = target.checked))}
                />
              ),
          },
          { label: 'Cost', unit: 'k$/year', value: (_, at) => corridorInvestment(state, plan, at) },
        ]}
      />
    </Panel>
  );
}
