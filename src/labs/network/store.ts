import * as z from 'zod';
import { threeBus } from '../../examples/systems/small-systems';
import { networkSchema } from '../../formats/network-schema';
import { createLabStore } from '../shared/lab-store';

export const store = createLabStore({
  screen: 'network',
  schema: z.object({ network: networkSchema }),
  initial: { network: threeBus.network },
  study: () => 'layout',
});
