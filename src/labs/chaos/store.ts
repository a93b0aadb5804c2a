import { duopoly } from '../../examples/cournot.examples';
import { cournotInput } from '../../studies/chaos/inputs';
import { createLabStore } from '../shared/lab-store';

export const store = createLabStore({
  screen: 'chaos',
  schema: cournotInput,
  initial: duopoly,
  study: () => 'orbit',
});
