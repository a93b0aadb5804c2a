import * as z from 'zod';
import type { ClassEvent } from '../../engine/class/events';
import {
  MOST_BUSES,
  MOST_FIRMS,
  MOST_PLANTS,
  MOST_PLANTS_A_FIRM,
  MOST_ROUNDS,
  MOST_STUDENTS,
  PRICINGS,
  type Setup,
} from '../../engine/class/setup';
import { isCurrency } from '../currency';
import { networkSchema } from '../network-schema';
import { because } from '../parse-with';

export const MOST_PRICE = 1e6;
export const MOST_CARBON_PRICE = 1000;
export const MOST_MW = 1e7;
export const TIMER_SECONDS = { min: 1, max: 3600 };

const position = z.int().min(0).max(1e9);
const name = z.string().max(200);
const pricing = z.enum(PRICINGS);
const carbonPrice = z.number().min(0).max(MOST_CARBON_PRICE);
const priceCap = z.number().min(1).max(MOST_PRICE);
const contractShare = z.number().min(0).max(1);
const lineLimit = z.object({ line: position, limitMw: z.number().positive().max(MOST_MW).nullable() });

const anySetup = {
  rounds: z.int().min(1).max(MOST_ROUNDS),
  seed: z.int().min(0).max(1e9).default(1),
  markets: z.int().min(1).max(MOST_STUDENTS).nullable().default(null),
};

const plant = z.object({
  name: z.string().max(210),
  bus: z.int(),
  firm: position.max(MOST_FIRMS - 1),
  capacityMw: z.number().positive().max(MOST_MW),
  cost: z.number().min(-MOST_PRICE).max(MOST_PRICE),
  tonnesPerMwh: z.number().min(0).max(10).default(0),
});

export const setupSchema: z.ZodType<Setup> = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('pool'),
    ...anySetup,
    grid: networkSchema.refine(
      ({ buses, branches }) => buses.length <= MOST_BUSES && branches.length <= 4 * MOST_BUSES,
      because({ code: 'class-grid-too-large', mostBuses: MOST_BUSES, mostPlants: MOST_PLANTS }),
    ),
    plants: z.array(plant).min(2).max(MOST_PLANTS),
    loadShares: z.array(z.number().min(0.01).max(10)).min(1).max(MOST_ROUNDS),
    terms: z.object({
      pricing,
      lineLimits: z.array(lineLimit).max(4 * MOST_BUSES),
      carbonPrice,
      priceCap,
      contractShare,
    }),
  }),
  z.object({
    kind: z.literal('cournot'),
    ...anySetup,
    groupSize: z.int().min(2).max(5),
    intercept: z.number().min(1).max(MOST_PRICE),
    slope: z.number().min(1e-3).max(1e3),
    cost: z.number().min(0).max(MOST_PRICE),
  }),
]);

const message = <Type extends string, Fields extends z.ZodRawShape>(
  type: Type,
  fields: Fields,
): z.ZodObject<z.core.util.Writeable<{ type: z.ZodLiteral<Type> } & Fields>> =>
  z.object({ type: z.literal(type), ...fields });

export const moveValues = z.array(z.number()).max(MOST_PLANTS_A_FIRM);
const move = { round: position, values: moveValues };
const vote = { poll: position, choice: position };
const ticket = z.string().min(16).max(64).optional();

const teacherEvents = [
  message('setup', { setup: setupSchema }),
  message('next', {
    from: z.object({ phase: z.enum(['lobby', 'moving', 'results', 'finished']), round: position }).optional(),
  }),
  message('change', {
    pricing: pricing.optional(),
    lineLimit: lineLimit.optional(),
    carbonPrice: carbonPrice.optional(),
    priceCap: priceCap.optional(),
    contractShare: contractShare.optional(),
  }).strict(),
  message('finish', {}),
  message('reopen', { rounds: z.int().min(1).max(MOST_ROUNDS).default(1) }),
  message('timer', { seconds: z.number().min(TIMER_SECONDS.min).max(TIMER_SECONDS.max).nullable() }),
  message('lock', { locked: z.boolean() }),
  message('rename', { student: position, name }),
  message('remove', { student: position }),
  message('hand-back', { student: position, former: position }),
  message('dismiss', {}),
  message('ask', { question: z.string().max(2000), choices: z.array(z.string().max(300)).min(2).max(10) }),
  message('answer', { answer: position.nullable().default(null) }),
  message('end-poll', {}),
] as const;

/** A line of a log. A released format, in files and in saved scenarios. */
export const eventSchema: z.ZodType<ClassEvent> = z.discriminatedUnion('type', [
  message('join', { name, seat: position.optional(), ticket }),
  message('move', { student: position, ...move }),
  message('vote', { student: position, ...vote }),
  ...teacherEvents,
]);

export const showingFields = {
  game: position.min(1).optional(),
  round: position.min(1).optional(),
  market: position.optional(),
};

const secret = z.string().max(200);

/** Whatever a socket may send. Released: add to it, and rename nothing. */
export const requestSchema = z.discriminatedUnion('type', [
  message('join', { code: secret, name, ticket }),
  message('resume', { token: secret }),
  message('move', move),
  message('vote', vote),
  message('ping', {}),
  message('teach', { key: secret, currency: z.string().refine(isCurrency).optional() }),
  message('show', showingFields),
  message('export', { table: z.enum(['moves', 'votes']).default('moves'), game: showingFields.game }),
  ...teacherEvents,
]);

export type Request = z.infer<typeof requestSchema>;
