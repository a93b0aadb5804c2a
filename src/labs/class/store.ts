import * as z from 'zod';
import { poolClass } from '../../examples/class.examples';
import { moveValues } from '../../formats/class/events';
import { classGameInput } from '../../studies/class/inputs';
import { createScreenStore } from '../shared/screen-store';
import { useTeacherKey } from './live/teacher-key';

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
  // Practice shows every firm's costs, so a teacher who opens another experiment must not land on it.
  initial: { setup: poolClass, view: useTeacherKey.getState() ? 'live' : 'practice' },
  lookingAt: ['showing'],
  built: ['hand', 'teams'],
  study: () => 'class-game',
});
