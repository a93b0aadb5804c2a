import * as z from 'zod';
import { fittedPlan, type Plan, type PlanningProblem } from '../../engine/planning/problem';
import { garver } from '../../examples/planning.examples';
import { expansionInput, MAX_LEVELS, planFields } from '../../studies/planning/inputs';
import { createScreenStore } from '../shared/screen-store';

const schema = expansionInput.safeExtend({
  ...planFields,
  view: z.enum(['search', 'compare', 'hand']).default('search'),
  /** What the maps show: a position in `levels`, and which of the two searched plans. */
  shownLevel: z
    .int()
    .min(0)
    .max(MAX_LEVELS - 1)
    .default(0),
  showShifters: z.boolean().default(true),
});

export type PlanningState = z.infer<typeof schema>;

export const store = createScreenStore({
  screen: 'planning',
  schema,
  initial: garver,
  lookingAt: ['shownLevel', 'showShifters'],
  built: ['corridors', 'levels', 'plan'],
  study: ({ view }) => (view === 'hand' ? 'plan' : 'expansion'),
});

/** Without the fields that only choose what to look at, so that changing those starts no search. */
export function problemOf(state: PlanningState): PlanningProblem {
  const { network, corridors, levels, sheddingPrice, shifterRangeDeg, loadScale, costScale } = state;
  return { network, corridors, levels, sheddingPrice, shifterRangeDeg, loadScale, costScale };
}

/** Changes the plan built by hand, which `change` gets with one entry for each corridor. */
export function editPlan(change: (plan: Plan) => unknown): void {
  const { corridors, plan } = store.get();
  const edited = fittedPlan(corridors, plan);
  change(edited);
  store.set({ plan: edited });
}
