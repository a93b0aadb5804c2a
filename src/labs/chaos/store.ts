import { coexisting, duopoly, fiveBus, fullLineExample } from '../../examples/cournot.examples';
import { withValueAt } from '../../formats/dotted-path';
import type { StudyName } from '../../studies/registry';
import { createScreenStore } from '../shared/screen-store';
import { stateSchema, type ChaosState } from './state';

/** What the command line runs on a saved scenario. */
const STUDY_OF_VIEW: Partial<Record<ChaosState['view'], StudyName>> = {
  map: 'stability-map',
  drift: 'drift',
  cost: 'chaos-cost',
};

const appliesTo = ({ view, equations, map }: ChaosState): boolean =>
  equations === null || (view !== 'cost' && (view !== 'map' || map.x.parameter !== map.y.parameter));

const chaotic = withValueAt(duopoly, 'firms.1.speed', 0.19);

export const store = createScreenStore({
  screen: 'chaos',
  schema: stateSchema,
  initial: duopoly,
  openings: {
    attractor: chaotic,
    drift: chaotic,
    taming: chaotic,
    basins: coexisting,
    line: fullLineExample,
    network: fiveBus,
  },
  // Not the zooms: they are ranges of the swept parameter and the plotted quantity, which a pinned state need not share.
  lookingAt: ['mapColours', 'roundsShown', 'round', 'cobwebSteps', 'line'],
  built: ['network', 'demands', 'equations', 'typed'],
  study: (state) => (appliesTo(state) && STUDY_OF_VIEW[state.view]) || 'orbit',
});
