import * as z from 'zod';
import type { SearchSettings } from '../../engine/planning/genetic-search';
import { HOURS_IN_LEAP_YEAR } from '../../engine/planning/problem';
import { networkWithoutLinksSchema } from '../../formats/network-schema';
import { because } from '../../formats/parse-with';
import { t } from '../../text/t';

const MAX_PLANNED_BUSES = 3000;
export const MAX_CORRIDORS = 200;
export const MAX_CIRCUITS = 8;
export const MAX_LEVELS = 8;
export const MAX_GROWTH = 200;
export const MAX_COST = 1e8;
/** Network elements × load levels × population × generations. */
const MAX_SEARCH_WORK = 2e7;
/** What the search on a newly chosen network starts with. */
const COMFORTABLE_WORK = 6e5;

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
  network: networkWithoutLinksSchema.refine(
    ({ buses }) => buses.length <= MAX_PLANNED_BUSES,
    because({ code: 'too-large-to-plan', mostBuses: MAX_PLANNED_BUSES }),
  ),
  corridors: z.array(corridor).max(MAX_CORRIDORS),
  levels: z
    .array(level)
    .min(1)
    .max(MAX_LEVELS)
    .default([{ name: t('All year'), hours: 8760, loadFactor: 1 }]),
  sheddingPrice: z.number().min(1).max(1e5).default(1000),
  shifterRangeDeg: z.number().min(0).max(60).default(15),
  growth: z.number().min(0.01).max(MAX_GROWTH).default(1),
  loadScale: z.number().min(0.01).max(10).default(1),
  costScale: z.number().min(0).max(100).default(1),
});

const searchFields = {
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
function planWork({ network, levels }: Pick<SearchInput, 'network' | 'levels'>): number {
  const { buses, branches, generators, demands } = network;
  return (buses.length + branches.length + generators.length + demands.length) * levels.length;
}

export function comfortableSearch(problem: Pick<SearchInput, 'network' | 'levels'>): SearchSettings {
  const side = Math.round(Math.sqrt(COMFORTABLE_WORK / planWork(problem)));
  const within = (least: number, most: number): number => Math.min(most, Math.max(least, side));
  return { population: within(6, 30), generations: within(4, 40) };
}

export function fitsOneSearch(input: SearchInput): boolean {
  return planWork(input) * input.population * input.generations <= MAX_SEARCH_WORK;
}

export const expansionInput = searchInput.refine(fitsOneSearch, because({ code: 'plan-search-too-long' }));

export const planInput = problemInput.extend(planFields);
