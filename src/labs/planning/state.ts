import * as z from 'zod';
import { expansionInput, MAX_LEVELS, planFields } from '../../studies/planning/inputs';

const { corridors, growth, population, generations } = expansionInput.shape;

export const stateSchema = expansionInput.safeExtend({
  ...planFields,
  view: z.enum(['search', 'compare', 'hand']).default('search'),
  /** What the maps show: a position in `levels`, and which of the two searched plans. */
  shownLevel: z
    .int()
    .min(0)
    .max(MAX_LEVELS - 1)
    .default(0),
  showShifters: z.boolean().default(true),
  /** What was proposed for a network that came without candidates. Whatever differs from it is the user's. */
  proposed: z
    .object({ corridors, growth, population, generations, limitsAdded: z.int().min(0) })
    .nullable()
    .default(null),
});

export type PlanningState = z.infer<typeof stateSchema>;
