import * as z from 'zod';
import { FIRST_WIDTH } from '../../engine/congestion/scale-space';
import { openingScenario } from '../../examples/congestion.examples';
import { costSharingInput, curtailmentInput, zonesInput } from '../../studies/congestion/inputs';
import { createScreenStore } from '../shared/screen-store';

const STUDY_OF_VIEW = {
  relieve: 'redispatch',
  pay: 'cost-sharing',
  cut: 'curtailment',
  zones: 'zones',
} as const;

export const MAX_SCALE = 10;

const schema = z.object({
  ...curtailmentInput.shape,
  ...costSharingInput.shape,
  ...zonesInput.shape,
  view: z.enum(['relieve', 'pay', 'cut', 'zones']).default('relieve'),
  scaleToTotal: z.boolean().default(false),
  /** Whether the map shows the chosen zones, or the clusters at the width `scale`. */
  zoneMap: z.enum(['chosen', 'scale']).default('chosen'),
  scale: z.number().min(FIRST_WIDTH).max(MAX_SCALE).default(0.06),
});

export type CongestionState = z.output<typeof schema>;

export const store = createScreenStore({
  screen: 'congestion',
  schema,
  initial: openingScenario,
  lookingAt: ['scaleToTotal'],
  built: ['network', 'participants', 'table'],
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
