import type * as z from 'zod';
import { openingScenario } from '../../examples/congestion.examples';
import { createScreenStore } from '../shared/screen-store';
import { stateSchema, type CongestionState } from './state';

const STUDY_OF_VIEW = {
  relieve: 'redispatch',
  pay: 'cost-sharing',
  cut: 'curtailment',
  zones: 'zones',
} as const;

export const store = createScreenStore({
  screen: 'congestion',
  schema: stateSchema,
  initial: openingScenario,
  lookingAt: ['scaleToTotal'],
  built: ['network', 'participants', 'contracts', 'terms', 'table'],
  study: ({ view }) => STUDY_OF_VIEW[view],
});

/** The fields that a study reads, so that a change to any other does not run it again. */
export function inputFor<Shape extends z.ZodRawShape>(
  input: z.ZodObject<Shape>,
  state: CongestionState,
): Pick<CongestionState, keyof Shape & keyof CongestionState> {
  return Object.fromEntries(
    Object.entries(state).filter(([field]) => field in input.shape),
  ) as CongestionState;
}
