import * as z from 'zod';
import type { ReserveMarket } from '../../engine/market/reserves/market';
import { sixUnitDay } from '../../examples/reserves.examples';
import { hourOfDay, reserveModelsInput, reservesInput } from '../../studies/reserves/inputs';
import { createScreenStore } from '../shared/screen-store';

const schema = reserveModelsInput.extend({
  view: z.enum(['day', 'moves', 'schedules', 'capability', 'models']).default('day'),
  hour: hourOfDay.default(12),
  product: reservesInput.shape.product,
});

export type ReservesState = z.infer<typeof schema>;

export const store = createScreenStore({
  screen: 'reserves',
  schema,
  initial: sixUnitDay,
  lookingAt: ['hour', 'product'],
  built: ['units', 'loadMw'],
  study: ({ view }) => (view === 'models' ? 'reserve-models' : 'reserves'),
});

/** Without the fields that only choose what to look at, so that changing those clears nothing again. */
export function marketOf(state: ReservesState): ReserveMarket {
  const { units, loadMw, reserveShare, regulationShare, regulationMarket, rampUp, rampDown, knee } = state;
  return { units, loadMw, reserveShare, regulationShare, regulationMarket, rampUp, rampDown, knee };
}
