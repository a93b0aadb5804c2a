import { fittedPlan, type Plan, type PlanningProblem } from '../../engine/planning/problem';
import { garver } from '../../examples/planning.examples';
import { createScreenStore } from '../shared/screen-store';
import { stateSchema, type PlanningState } from './state';

export const store = createScreenStore({
  screen: 'planning',
  schema: stateSchema,
  initial: garver,
  lookingAt: ['shownLevel', 'showShifters', 'shownTechnology'],
  built: ['corridors', 'levels', 'plan', 'technologies', 'loadMw'],
  study: ({ view }) => (view === 'mix' ? 'capacity-mix' : view === 'hand' ? 'plan' : 'expansion'),
});

/** Without the fields that only choose what to look at, so that changing those starts no search. */
export function problemOf(state: PlanningState): PlanningProblem {
  const { network, corridors, levels, sheddingPrice, shifterRangeDeg, growth, loadScale, costScale } = state;
  return { network, corridors, levels, sheddingPrice, shifterRangeDeg, growth, loadScale, costScale };
}

/** Changes the plan built by hand, which `change` gets with one entry for each corridor. */
export function editPlan(change: (plan: Plan) => unknown): void {
  const { corridors, plan } = store.get();
  const edited = fittedPlan(corridors, plan);
  change(edited);
  store.set({ plan: edited });
}
