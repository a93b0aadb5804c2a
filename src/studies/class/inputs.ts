import * as z from 'zod';
import type { ClassEvent } from '../../engine/class/events';
import { firmCount, MOST_FIRMS } from '../../engine/class/setup';
import { eventSchema, setupSchema, showingFields } from '../../formats/class/events';

export const MOST_TEAMS = 60;
/** Room for the largest class to play the longest game. */
const MOST_EVENTS = 400_000;

const events = z.array(eventSchema).max(MOST_EVENTS).default([]);

export const classGameInput = z.object({
  view: z.enum(['practice', 'hand', 'live']).default('practice'),
  /** The next game. One that has begun keeps its own, at the head of its log. */
  setup: setupSchema,
  /** The seat to practise in. */
  firm: z
    .int()
    .min(0)
    .max(MOST_FIRMS - 1)
    .default(1),
  /** The names of the teams that play by hand. Null gives one to each firm. */
  teams: z.array(z.string().max(200)).min(1).max(MOST_TEAMS).nullable().default(null),
  practice: events,
  hand: events,
  showing: z.object(showingFields).prefault({}),
});

export type ClassGameInput = z.infer<typeof classGameInput>;

export const teamsIn = ({ teams, setup }: Pick<ClassGameInput, 'teams' | 'setup'>): string[] =>
  teams ?? Array.from({ length: firmCount(setup) }, (_, at) => String(at + 1));

/** The log that a view plays. Until a round is played, it follows from the settings. */
export function logOf(input: Omit<ClassGameInput, 'showing'>): ClassEvent[] {
  const { view, setup, firm } = input;
  const opening: ClassEvent = { type: 'setup', setup };
  if (view === 'live') return [opening];
  if (input[view].length > 0) return input[view];
  if (view === 'practice')
    return [opening, { type: 'join', name: '★', seat: Math.min(firm, firmCount(setup) - 1) }];
  return [opening, ...teamsIn(input).map((name): ClassEvent => ({ type: 'join', name }))];
}
