import * as z from 'zod';
import type { CapacityMarket } from '../../engine/capacity/capacity-mix';
import { capacityMixInput, MAX_TECHNOLOGIES } from '../../studies/capacity/inputs';
import { expansionInput, MAX_LEVELS, planFields } from '../../studies/planning/inputs';

const { corridors, growth, population, generations } = expansionInput.shape;

export const stateSchema = expansionInput.safeExtend({
  ...planFields,
  ...capacityMixInput.shape,
  view: z.enum(['search', 'compare', 'hand', 'mix']).default('search'),
  /** What the maps show: a position in `levels`, and which of the two searched plans. */
  shownLevel: z
    .int()
    .min(0)
    .max(MAX_LEVELS - 1)
    .default(0),
  showShifters: z.boolean().default(true),
  /** The one whose costs the sliders set. */
  shownTechnology: z
    .int()
    .min(0)
    .max(MAX_TECHNOLOGIES - 1)
    .default(0),
  /** What was proposed for a network that came without candidates. Whatever differs from it is the user's. */
  proposed: z
    .object({ corridors, growth, population, generations, limitsAdded: z.int().min(0) })
    .nullable()
    .default(null),
});

export type PlanningState = z.infer<typeof stateSchema>;

/** The settings of "Which plants get built", which stay when the grid changes. */
export function mixOf(state: PlanningState): CapacityMarket {
  const { technologies, loadMw, windMw, solarMw, lostLoadPrice, priceCap, capacityPayment } = state;
  return { technologies, loadMw, windMw, solarMw, lostLoadPrice, priceCap, capacityPayment };
}
