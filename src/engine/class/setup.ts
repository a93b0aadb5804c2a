import { max, min, range } from 'd3-array';
import type { Network } from '../grid/network';

export const MOST_STUDENTS = 3000;
export const MOST_ROUNDS = 60;
export const MOST_FIRMS = 12;
export const MOST_PLANTS = 120;
export const MOST_PLANTS_A_FIRM = 20;
export const MOST_BUSES = 300;
export const LONGEST_NAME = 24;
/** Markets times buses. It keeps the clearing of a round to about a second. */
const MOST_BUSES_CLEARED = 3000;

export const PRICINGS = ['uniform', 'nodal', 'payAsBid'] as const;
export type Pricing = (typeof PRICINGS)[number];

/** What the teacher can change between the rounds of an auction. */
export interface Terms {
  pricing: Pricing;
  /** In place of the grid's own limits. `line` is a position in its list. */
  lineLimits: { line: number; limitMw: number | null }[];
  /** $/t. */
  carbonPrice: number;
  priceCap: number;
  /** Of what each plant makes when all offer at cost. It is sold forward at the price that it then gets. */
  contractShare: number;
}

export interface ClassPlant {
  name: string;
  /** An id. */
  bus: number;
  /** From 0. */
  firm: number;
  capacityMw: number;
  /** $/MWh, before carbon. */
  cost: number;
  tonnesPerMwh: number;
}

interface AnySetup {
  rounds: number;
  seed: number;
  /** Once this many markets are full, students share seats as teams. Null opens as many as are needed. */
  markets: number | null;
}

export interface PoolSetup extends AnySetup {
  kind: 'pool';
  /** Its buses, lines and fixed loads. The plants stand in for its generators. */
  grid: Network;
  plants: ClassPlant[];
  /** Each round's load as a share of the grid's. The list repeats. */
  loadShares: number[];
  terms: Terms;
}

/** price = intercept − slope · total output */
export interface CournotSetup extends AnySetup {
  kind: 'cournot';
  groupSize: number;
  intercept: number;
  slope: number;
  cost: number;
}

export type Setup = PoolSetup | CournotSetup;

export function firmCount(setup: Setup): number {
  return setup.kind === 'cournot' ? setup.groupSize : 1 + (max(setup.plants, ({ firm }) => firm) ?? 0);
}

export function mostMarkets(setup: Setup): number {
  const affordable = setup.kind === 'pool' ? MOST_BUSES_CLEARED / setup.grid.buses.length : Infinity;
  return Math.min(setup.markets ?? Infinity, Math.floor(affordable));
}

/** Positions in the list of plants, in the order of that firm's moves. */
export function plantsOf({ plants }: PoolSetup, firm: number): number[] {
  return range(plants.length).filter((at) => plants[at].firm === firm);
}

export function costUnder({ carbonPrice }: Terms, { cost, tonnesPerMwh }: ClassPlant): number {
  return cost + carbonPrice * tonnesPerMwh;
}

/** The least and the most that each value of a move may be. */
export function moveRange(setup: Setup): [number, number] {
  if (setup.kind === 'cournot') return [0, setup.intercept / setup.slope];
  return [Math.min(0, min(setup.plants, ({ cost }) => cost) ?? 0), setup.terms.priceCap];
}

export const nashOutput = ({ intercept, slope, cost, groupSize }: CournotSetup): number =>
  (intercept - cost) / (slope * (groupSize + 1));

/** Each firm's share of what a monopolist would make. */
export const collusiveOutput = ({ intercept, slope, cost, groupSize }: CournotSetup): number =>
  (intercept - cost) / (2 * slope * groupSize);

/** The move of a seat that has never made one: its costs, or the Nash output. */
export function openingMove(setup: Setup, firm: number): number[] {
  if (setup.kind === 'cournot') return [nashOutput(setup)];
  const { plants, terms } = setup;
  return plantsOf(setup, firm).map((at) => Math.min(terms.priceCap, costUnder(terms, plants[at])));
}
