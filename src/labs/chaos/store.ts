import { duopoly } from '../../examples/cournot.examples';
import type { StudyName } from '../../studies/registry';
import { createScreenStore } from '../shared/screen-store';
import { stateSchema, type ChaosState } from './state';

/** What the command line runs on a saved scenario. */
const STUDY_OF_VIEW: Partial<Record<ChaosState['view'], StudyName>> = {
  map: 'stability-map',
  drift: 'drift',
  cost: 'chaos-cost',
};

export const store = createScreenStore({
  screen: 'chaos',
  schema: stateSchema,
  initial: duopoly,
  // Not the zooms: they are ranges of the swept parameter and the plotted quantity, which a pinned state need not share.
  lookingAt: ['mapColours', 'roundsShown', 'round', 'cobwebSteps', 'line'],
  built: ['network', 'demands'],
  study: ({ view }) => STUDY_OF_VIEW[view] ?? 'orbit',
});
