import { range } from 'd3-array';
import * as z from 'zod';
import type { ClassEvent } from '../../engine/class/events';
import { firmCount, MOST_FIRMS } from '../../engine/class/setup';
import { eventSchema, setupSchema, showingFields } from '../../formats/class/events';
import { t } from '../../text/t';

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

export const teamName = (at: number): string => t('Team {number}', { number: at + 1 });

export const teamsIn = ({ teams, setup }: Pick<ClassGameInput, 'teams' | 'setup'>): string[] =>
  teams ?? range(firmCount(setup)).map(teamName);

/** The log of a game that has yet to begin: its setup, and whoever plays it in this view. */
export function openingLog(input: Pick<ClassGameInput, 'view' | 'setup' | 'firm' | 'teams'>): ClassEvent[] {
  const { view, setup, firm } = input;
  const joins: Record<typeof view, ClassEvent[]> = {
    live: [],
    practice: [
      {
        type: 'join',
        name: t('You'),
        seat: setup.kind === 'pool' ? Math.min(firm, firmCount(setup) - 1) : 0,
      },
    ],
    hand: teamsIn(input).map((name) => ({ type: 'join', name })),
  };
  return [{ type: 'setup', setup }, ...joins[view]];
}
