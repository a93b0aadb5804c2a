import * as z from 'zod';
import { FIXED_COSTS, MAX_TRADERS } from '../../engine/bidding/bilateral';
import { STRATEGIES } from '../../engine/bidding/game';
import { childCount, TIE_RULES } from '../../engine/bidding/learner';
import { SWEEPS } from '../../engine/bidding/sweeps';
import { MAX_BUSES, networkWithoutLinksSchema } from '../../formats/network-schema';
import { because } from '../../formats/parse-with';

export const MAX_ROUNDS = 1000;
export const MAX_TRIALS = 1000;
export const MAX_PRICE = 1e5;
export const MAX_VOLUME = 1e6;
export const MAX_SWEEP_POINTS = 30;

const price = z.number().min(-MAX_PRICE).max(MAX_PRICE);
const volume = z.number().min(0).max(MAX_VOLUME);
const name = z.string().max(200);
const trials = z.int().min(1).max(MAX_TRIALS);

const conduct = z.object({
  strategy: z.enum(STRATEGIES).default('learner'),
  price: price.default(15),
  moves: z.array(price).max(MAX_ROUNDS).default([]),
});

const learner = z
  .object({
    chromosomes: z.int().min(2).max(100).default(20),
    bits: z.int().min(3).max(16).default(10),
    groups: z.int().min(2).max(8).default(4),
    groupSize: z.int().min(1).max(20).default(5),
    mutationRate: z.number().min(0).max(1).default(0.03),
    ties: z.enum(TIE_RULES).default('first'),
  })
  .superRefine(({ chromosomes, groups, groupSize }, context) => {
    if (groupSize > chromosomes)
      context.addIssue(because({ code: 'group-above-population', groupSize, chromosomes }));
    if (childCount(groups) > chromosomes)
      context.addIssue(
        because({
          code: 'children-above-population',
          parents: groups,
          children: childCount(groups),
          chromosomes,
        }),
      );
  });

export const rulesInput = z.object({
  seed: z
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .default(1),
  rounds: z.int().min(1).max(MAX_ROUNDS).default(100),
  trials: trials.default(1),
  learner: learner.prefault({}),
});

const cost = z.object({
  quadratic: z.number().min(0).max(1e3),
  linear: price,
  constant: z.number().min(0).max(1e8),
});

const bilateral = z.object({
  sellers: z
    .array(z.object({ name, quantityMwh: volume, cost, ...conduct.shape }))
    .min(1)
    .max(MAX_TRADERS),
  buyers: z
    .array(z.object({ name, quantityMwh: volume, resalePrice: price, ...conduct.shape }))
    .min(1)
    .max(MAX_TRADERS),
  priceRange: z.number().positive().max(MAX_PRICE).default(10),
  fixedCost: z.enum(FIXED_COSTS).default('avoidable'),
});

export const bilateralInput = rulesInput.extend({ bilateral });

const position = { contractMw: volume, offer: conduct.prefault({}), bid: conduct.prefault({}) };

const balancing = z
  .object({
    network: networkWithoutLinksSchema,
    /** In the order of the network's generators. */
    generators: z.array(z.object({ ...position, shortfallMw: volume.default(0) })).max(3 * MAX_BUSES),
    retailers: z
      .array(
        z.object({
          name,
          bus: z.int(),
          loadMw: volume,
          flexibleMw: volume.default(0),
          loadValue: price.default(15),
          ...position,
        }),
      )
      .max(4 * MAX_BUSES),
    clearing: z.enum(['merit-order', 'dc', 'linearised']).default('dc'),
    decreases: z.boolean().default(false),
    priceFloor: price.default(0),
    priceCeiling: price.default(20),
    contractsFrom: z.enum(['table', 'bilateral']).default('table'),
    forecastErrorPercent: z.number().min(-100).max(100).default(0),
    /** The position of the branch that the line limit applies to. */
    watchedLine: z.int().min(0).default(0),
  })
  .superRefine(({ network, generators, priceFloor, priceCeiling }, context) => {
    if (generators.length !== network.generators.length)
      context.addIssue(
        because({
          code: 'contracts-miscounted',
          generators: network.generators.length,
          contracts: generators.length,
        }),
      );
    if (priceFloor >= priceCeiling) context.addIssue(because({ code: 'price-range-empty' }));
  });

const { generators, retailers, clearing, priceFloor, priceCeiling, watchedLine } = balancing.shape;

export const proposalInput = z.object({
  generators,
  retailers,
  clearing,
  priceFloor,
  priceCeiling,
  watchedLine,
  watchedLimitMw: z.number().nullable(),
});

export const settlementInput = z.object({
  lossMultiplier: z.number().min(0.5).max(1.5).default(1),
  operatorContracts: z
    .array(
      z.object({
        name,
        side: z.enum(['buy', 'sell']),
        energyMwh: volume.default(0),
        price: price.default(0),
        feePerHour: z.number().min(0).max(1e8).default(0),
        heldMw: volume.default(0),
      }),
    )
    .max(50)
    .default([]),
});

const marketsInput = bilateralInput.extend({ balancing });

export const balancingInput = marketsInput.extend({ settlement: settlementInput.prefault({}) });

export const inspectInput = z.object({
  market: z.enum(['bilateral', 'balancing']).default('bilateral'),
  /** A position among that market's bidders. */
  bidder: z.int().min(0).default(0),
});

export const learnerInput = marketsInput.extend({ inspect: inspectInput.prefault({}) });

export const sweepSettings = z.object({
  sweep: z.enum(SWEEPS).default('demand'),
  /** Null takes values around the market's present one. */
  values: z.array(volume).min(1).max(MAX_SWEEP_POINTS).nullable().default(null),
  /** Without `values`, a balancing sweep takes round ones from the span in which it has a result. */
  fitValues: z.boolean().default(false),
  trials: trials.default(30),
});

export const sweepInput = marketsInput.extend({ experiment: sweepSettings.prefault({}) });

export type BilateralInput = z.infer<typeof bilateralInput>;
export type BalancingInput = z.infer<typeof balancingInput>;
export type SweepInput = z.infer<typeof sweepInput>;
