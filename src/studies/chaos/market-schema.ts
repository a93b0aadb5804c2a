import * as z from 'zod';
import type { Range } from '../../engine/dynamics/axes';
import { statedValues } from '../../engine/dynamics/equations/own-map';
import { readMap } from '../../engine/dynamics/equations/read-map';
import {
  DEMAND_CURVES,
  MAX_FIRMS,
  MAX_GAME_BUSES,
  MAX_GAME_LINES,
  needsOneMarket,
  PLAIN_FIRM,
  RULES,
  type CournotMarket,
} from '../../engine/dynamics/market';
import { toFailure, type Reason } from '../../engine/failure';
import { networkWithoutLinksSchema } from '../../formats/network-schema';
import { because } from '../../formats/parse-with';
import { LIMITS } from './parameters';

export const within = ([least, most]: Range): z.ZodNumber => z.number().min(least).max(most);

/** Later checks take a sound market for granted, so they do not run. */
export const refuse = (context: z.RefinementCtx, reason: Reason): void =>
  context.addIssue({ ...because(reason), continue: false });

const firm = z.object({
  cost: within(LIMITS.cost),
  speed: within(LIMITS.speed),
  area: z.literal([1, 2]).default(1),
  bus: z.int().default(1),
  start: within(LIMITS.output).default(20),
  rule: z.enum(RULES).default(PLAIN_FIRM.rule),
  weight: within(LIMITS.weight).default(PLAIN_FIRM.weight),
  costCurvature: within(LIMITS.curvature).default(PLAIN_FIRM.costCurvature),
});

export const firms = z.array(firm).min(2).max(MAX_FIRMS);
export const demands = z
  .array(z.object({ bus: z.int(), intercept: within(LIMITS.intercept), slope: within(LIMITS.slope) }))
  .max(MAX_GAME_BUSES);
export const gameNetwork = networkWithoutLinksSchema.refine(
  ({ buses, branches }) => buses.length <= MAX_GAME_BUSES && branches.length <= MAX_GAME_LINES,
  because({ code: 'game-too-large', mostBuses: MAX_GAME_BUSES, mostLines: MAX_GAME_LINES }),
);

export const outputLimitFields = {
  holdOutputs: z.boolean().default(false),
  minOutput: within(LIMITS.output).default(1),
  maxOutput: within(LIMITS.output).default(200),
};

const byName = z.record(z.string(), within(LIMITS.setting)).default({});

const marketFields = {
  firms,
  commonWeight: within(LIMITS.weight).default(1),
  demandCurve: z.enum(DEMAND_CURVES).default('linear'),
  spending: within(LIMITS.spending).default(1000),
  demandIntercept: within(LIMITS.intercept).default(60),
  demandSlope: within(LIMITS.slope).default(0.5),
  lineLimit: within(LIMITS.lineLimit).nullable().default(null),
  network: gameNetwork.nullable().default(null),
  demands: demands.default([]),
  feedback: within(LIMITS.feedback).default(0),
  startRule: z.enum(['near-nash', 'chosen', 'continue']).default('near-nash'),
  ...outputLimitFields,
  equations: z.string().nullable().default(null),
  parameters: byName,
  starts: byName,
};

/** Whatever has no value gets the one in the text. */
function completeMap(market: CournotMarket, equations: string): Reason | null {
  const { parameters, variables } = readMap(equations);
  for (const [field, settings] of [
    ['parameters', parameters],
    ['starts', variables],
  ] as const) {
    const stated = statedValues(settings);
    const name = Object.keys(market[field]).find((given) => !Object.hasOwn(stated, given));
    if (name !== undefined) return { code: 'map-name-unknown', name, known: Object.keys(stated) };
    market[field] = { ...stated, ...market[field] };
  }
  return market.network && { code: 'map-without-market' };
}

function problemWith(market: CournotMarket): Reason | null {
  const { minOutput, maxOutput, equations, network, lineLimit } = market;
  if (minOutput > maxOutput) return { code: 'game-output-limits-crossed' };
  if ((network || lineLimit !== null) && needsOneMarket(market)) return { code: 'game-needs-one-market' };
  try {
    return equations === null ? null : completeMap(market, equations);
  } catch (error) {
    return toFailure(error).reason;
  }
}

/** A Cournot market, or a map in its place. Parsing the Chaos screen's state with it leaves just that. */
export const marketSchema = z.object(marketFields).superRefine((market, context) => {
  const problem = problemWith(market);
  if (problem) refuse(context, problem);
});

export const MARKET_KEYS = Object.keys(marketFields) as (keyof CournotMarket)[];
