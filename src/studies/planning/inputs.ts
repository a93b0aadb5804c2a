import * as z from 'zod';
import { HOURS_IN_LEAP_YEAR } from '../../engine/planning/problem';
import { networkSchema } from '../../formats/network-schema';

export const MAX_PLANNED_BUSES = 3000;
export const MAX_CORRIDORS = 200;
export const MAX_CIRCUITS = 8;
export const MAX_LEVELS = 8;
export const MAX_COST = 1e8;
/** Network elements × load levels × population × generations. */
export const MAX_SEARCH_WORK = 2e7;

const cost = z.number().min(0).max(MAX_COST);

const corridor = z.object({
  from: z.int(),
  to: z.int(),
  reactancePu: z.number().min(1e-5).max(100),
  limitMw: z.number().min(0.001).max(1e6).nullable(),
  circuitCost: cost,
  maxCircuits: z.int().min(0).max(MAX_CIRCUITS),
  shifterCost: cost.nullable().default(null),
});

const level = z.object({
  name: z.string().max(40).default(''),
  hours: z.number().min(1).max(HOURS_IN_LEAP_YEAR),
  loadFactor: z.number().min(0.01).max(10),
});

export const problemInput = z.object({
  network: networkSchema.refine(
    ({ buses }) => buses.length <= MAX_PLANNED_BUSES,
    `Planning takes networks of up to ${MAX_PLANNED_BUSES} buses.`,
  ),
  corridors: z.array(corridor).max(MAX_CORRIDORS),
  levels: z
    .array(level)
    .min(1)
    .max(MAX_LEVELS)
    .default([{ name: 'All year', hours: 8760, loadFactor: 1 }]),
  sheddingPrice: z.number().min(1).max(1e5).default(1000),
  shifterRangeDeg: z.number().min(0).max(60).default(15),
  loadScale: z.number().min(0.01).max(10).default(1),
  costScale: z.number().min(0).max(100).default(1),
});

export const searchFields = {
  population: z.int().min(4).max(200).default(30),
  generations: z.int().min(1).max(500).default(40),
  seed: z
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .default(1),
};

export const planFields = {
  /** By position in `corridors`. Missing entries build nothing. */
  plan: z
    .object({
      circuits: z.array(z.int().min(0).max(MAX_CIRCUITS)).max(MAX_CORRIDORS).default([]),
      shifters: z.array(z.boolean()).max(MAX_CORRIDORS).default([]),
    })
    .prefault({}),
};

const searchInput = problemInput.extend(searchFields);
export type SearchInput = z.infer<typeof searchInput>;

/** The work of scoring one plan. */
export function planWork({ network, levels }: Pick<SearchInput, 'network' | 'levels'>): number {
  const { buses, branches, generators, demands } = network;
  return (buses.length + branches.length + generators.length + demands.length) * levels.length;
}

export const expansionInput = searchInput.refine(
  (input) => planWork(input) * input.population * input.generations <= MAX_SEARCH_WORK,
  'That search is too long for a network of this size. Use a smaller population, fewer generations or fewer load levels.',
);

export const planInput = problemInput.extend(planFields);
