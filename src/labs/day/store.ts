import * as z from 'zod';
import type { Network } from '../../engine/grid/network';
import { PROFILES } from '../../engine/market/day/market';
import { threeBusDay } from '../../examples/day.examples';
import { dayInput, MAX_HOURS, type DayInput } from '../../studies/day/inputs';
import { createScreenStore } from '../shared/screen-store';

export const stateSchema = dayInput.safeExtend({
  view: z.enum(['hours', 'grid', 'prices', 'earnings', 'profiles']).default('hours'),
  /** On the grid's diagram. Null follows the dearest hour. */
  hour: z.int().min(1).max(MAX_HOURS).nullable().default(null),
  /** The one being edited. */
  profile: z.enum(PROFILES).default('load'),
});

export type DayState = z.infer<typeof stateSchema>;

export const store = createScreenStore({
  screen: 'day',
  schema: stateSchema,
  initial: threeBusDay,
  lookingAt: ['hour', 'profile'],
  built: ['network', 'profiles'],
  study: () => 'day',
});

/** Without the fields that only choose what to look at, so that changing those schedules nothing again. */
export function inputOf(state: DayState): DayInput {
  return Object.fromEntries(Object.entries(state).filter(([field]) => field in dayInput.shape)) as DayInput;
}

/** On my grid, the change is made there too. */
export function editGrid(change: (network: Network) => unknown): void {
  store.update((draft) => change(draft.network), change);
}
