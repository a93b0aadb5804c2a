import * as z from 'zod';
import { CURTAILMENT_METHODS, MIN_TOLERANCE_MW } from '../../engine/congestion/memberships';
import type { MarketProposal } from '../../engine/congestion/proposal';
import { LEAST_CHANGES, MARKET_DESIGNS, RULES } from '../../engine/congestion/rules';
import { curveSchema, networkWithoutLinksSchema } from '../../formats/network-schema';
import { because } from '../../formats/parse-with';

export const MAX_BUSES = 3000;
const MAX_PARTICIPANTS = 2000;
const MAX_TRADES = 100;
const MAX_TABLE_LINES = 20;
export const MAX_SAMPLES = 5000;
export const MAX_SEED = 2 ** 31 - 1;
export const MAX_MW = 1e6;
export const MAX_PRICE = 1e6;

const name = z.string().max(200);
const mw = z.number().min(0).max(MAX_MW);
const price = z.number().min(-MAX_PRICE).max(MAX_PRICE);
const percent = z.number().min(0).max(100);
/** As wide as a network's own, whose generators become participants. */
const unitLimit = z.number().min(-1e15).max(1e15);

const network = networkWithoutLinksSchema.refine(
  ({ buses, branches, generators, demands }) =>
    buses.length <= MAX_BUSES &&
    branches.length <= 2 * MAX_BUSES &&
    generators.length + demands.length <= MAX_PARTICIPANTS,
  because({
    code: 'congestion-too-large',
    buses: MAX_BUSES,
    lines: 2 * MAX_BUSES,
    participants: MAX_PARTICIPANTS,
  }),
);

const adjustment = z.object({ upPrice: price, downPrice: price }).nullable().default(null);
const willingness = z.number().min(0.001).max(1000).default(1);
const contracts = z.array(z.object({ name: name.min(1), from: z.int(), to: z.int(), mw })).max(MAX_TRADES);

const participant = z.object({
  name: name.default(''),
  role: z.enum(['seller', 'buyer']),
  bus: z.int(),
  trade: name.default(''),
  minMw: unitLimit.default(0),
  maxMw: unitLimit.nullable(),
  curve: curveSchema.nullable(),
  adjustment,
  willingness,
  partOf: name.default(''),
});

const marketInput = z.object({
  network,
  participants: z
    .array(participant)
    .max(MAX_PARTICIPANTS)
    .refine(
      (parties) => new Set(['', ...parties.map(({ trade }) => trade)]).size <= MAX_TRADES + 1,
      because({ code: 'too-many-trades', most: MAX_TRADES }),
    )
    .nullable()
    .default(null),
  contracts: contracts.nullable().default(null),
  terms: z
    .array(z.object({ partOf: name, trade: name, adjustment, willingness }))
    .max(MAX_PARTICIPANTS)
    .default([]),
  limitCapMw: mw.nullable().default(null),
  market: z.enum(MARKET_DESIGNS).default('mixed'),
  pooledTrades: z.array(name).max(MAX_PARTICIPANTS).default([]),
});

export const comparisonInput = marketInput.omit({ market: true }).extend({
  zones: z
    .array(z.array(z.int()).max(MAX_BUSES))
    .max(MAX_BUSES)
    .refine(
      (zones) => zones.flat().length <= MAX_BUSES,
      because({ code: 'zones-too-large', most: MAX_BUSES }),
    )
    .nullable()
    .default(null),
  overbid: z
    .object({
      seller: z.int().min(0).max(MAX_PARTICIPANTS).default(0),
      markup: z.number().min(0).max(MAX_PRICE).default(0),
    })
    .prefault({}),
  leastChange: z.enum(LEAST_CHANGES).default('scheduled'),
});

export const redispatchInput = comparisonInput.extend({
  market: marketInput.shape.market,
  rule: z.int().min(1).max(RULES.length).default(1),
});

export const costSharingInput = redispatchInput.extend({
  points: z.int().min(1).max(20).default(6),
  refine: z.boolean().default(true),
});

const factorTable = z
  .object({
    lines: z
      .array(z.object({ name, limitMw: mw, toleranceMw: mw.min(MIN_TOLERANCE_MW) }))
      .max(MAX_TABLE_LINES),
    trades: z
      .array(
        z.object({ name, mw, factorsPercent: z.array(z.number().min(-100).max(100)).max(MAX_TABLE_LINES) }),
      )
      .max(MAX_TRADES),
  })
  .refine(
    ({ lines, trades }) => trades.every(({ factorsPercent }) => factorsPercent.length === lines.length),
    because({ code: 'trade-lacks-factors' }),
  );

export const curtailmentInput = marketInput.extend({
  network: network.nullable().default(null),
  tradeSource: z.enum(['table', 'network']).default('network'),
  table: factorTable.prefault({ lines: [], trades: [] }),
  method: z.enum(CURTAILMENT_METHODS).default('threshold'),
  thresholdPercent: percent.default(5),
  fullPercent: percent.default(10),
  /** Of each line's limit, on a network. A table gives its own in MW. */
  tolerancePercent: percent.min(1).default(20),
  objectiveGoal: mw.default(55),
  objectiveTolerance: z.number().min(0.01).max(MAX_MW).default(35),
});

export const zonesInput = marketInput.extend({
  /** Such as "64-65, 30-38". Naming lines skips the sampling. */
  lines: z.string().max(400).default(''),
  seed: z.int().min(0).max(MAX_SEED).default(1),
  samples: z.int().min(1).max(MAX_SAMPLES).default(MAX_SAMPLES),
  targetErrorPercent: percent.default(1),
  deviationPercent: z
    .object({ offers: percent.default(5), loads: percent.default(10), trades: percent.default(7) })
    .prefault({}),
  keep: z
    .object({
      minProbabilityPercent: percent.default(10),
      minShadowPrice: z.number().min(0).max(MAX_PRICE).default(0.1),
    })
    .prefault({}),
  criteria: z
    .object({
      minCompactness: z.number().min(0).max(1).default(0.9),
      minIsolation: z.number().min(0).max(1).default(0.9),
      minBuses: z.int().min(1).max(MAX_BUSES).default(4),
      maxPriceSpread: z.number().min(0).max(MAX_PRICE).default(1),
    })
    .prefault({}),
});

export const proposalInput = z.object({ network });

export const proposalSchema: z.ZodType<MarketProposal> = z.object({
  contracts,
  seller: z.int(),
  tightening: z.object({ busiestMw: z.number().positive(), capMw: z.number().positive() }).nullable(),
  thresholdPercent: z.number(),
  objectiveGoal: z.number(),
  objectiveTolerance: z.number(),
  minBuses: z.int(),
  maxPriceSpread: z.number(),
});

export type ComparisonInput = z.output<typeof comparisonInput>;
export type RedispatchInput = z.output<typeof redispatchInput>;
export type CostSharingInput = z.output<typeof costSharingInput>;
export type CurtailmentInput = z.output<typeof curtailmentInput>;
export type ZonesInput = z.output<typeof zonesInput>;
