import * as z from 'zod';
import { poolClass } from '../../examples/class.examples';
import { moveValues } from '../../formats/class/events';
import { classGameInput } from '../../studies/class/inputs';
import { createScreenStore } from '../shared/screen-store';

const schema = classGameInput.extend({
  /** The practice move that is being set. */
  draft: moveValues.nullable().default(null),
  /** The values typed in by hand for the open round, by "student.place". */
  typed: z.record(z.string().max(20), z.number().nullable()).default({}),
});

export type ClassState = z.infer<typeof schema>;

export const store = createScreenStore({
  screen: 'class',
  schema,
  initial: { setup: poolClass },
  lookingAt: ['showing'],
  built: ['hand', 'teams'],
  study: () => 'class-game',
});
