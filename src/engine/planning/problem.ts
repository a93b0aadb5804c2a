import { sum } from 'd3-array';
import type { Branch, Generator, Network } from '../grid/network';

// Yearly sums of money are in thousands of dollars, k$.

export const HOURS_IN_LEAP_YEAR = 8784;

/** Where the planner may build. */
export interface Corridor {
  from: number;
  to: number;
  /** Of each new circuit. */
  reactancePu: number;
  limitMw: number | null;
  circuitCost: number;
  maxCircuits: number;
  /** Of one phase shifter for all the corridor's circuits, old and new. Null where none may be built. */
  shifterCost: number | null;
}

export interface LoadLevel {
  name: string;
  /** In a year. */
  hours: number;
  /** Multiplies fixed loads, and the quantities that buyers bid for. */
  loadFactor: number;
}

export interface PlanningProblem {
  network: Network;
  corridors: Corridor[];
  levels: LoadLevel[];
  /** $/MWh for load that is shed, and for output that must run and cannot be used. */
  sheddingPrice: number;
  /** How far a phase shifter turns either way. */
  shifterRangeDeg: number;
  /** Multiplies the loads and the generators together, and leaves the lines as they are. */
  growth: number;
  /** Multiply every level's load, and every candidate's cost. */
  loadScale: number;
  costScale: number;
}

/** Both lists follow the corridors. */
export interface Plan {
  circuits: number[];
  shifters: boolean[];
}

export const NOTHING_BUILT: Plan = { circuits: [], shifters: [] };

export function buildsNothing({ circuits, shifters }: Plan): boolean {
  return !circuits.some(Boolean) && !shifters.some(Boolean);
}

export function allowsShifters({ corridors }: Pick<PlanningProblem, 'corridors'>): boolean {
  return corridors.some(({ shifterCost }) => shifterCost !== null);
}

type Ends = Pick<Branch, 'from' | 'to'>;

/** The same for both directions. */
export function corridorKey({ from, to }: Ends): string {
  return from < to ? `${from} ${to}` : `${to} ${from}`;
}

/** One entry for each corridor, cut back to what that corridor allows. */
export function fittedPlan(corridors: readonly Corridor[], { circuits, shifters }: Plan): Plan {
  return {
    circuits: corridors.map(({ maxCircuits }, at) => Math.min(maxCircuits, circuits[at] ?? 0)),
    shifters: corridors.map(({ shifterCost }, at) => shifterCost !== null && (shifters[at] ?? false)),
  };
}

export function corridorInvestment(
  { corridors, costScale }: PlanningProblem,
  plan: Plan,
  at: number,
): number {
  const { circuitCost, shifterCost } = corridors[at];
  return costScale * (plan.circuits[at] * circuitCost + (plan.shifters[at] ? (shifterCost ?? 0) : 0));
}

export function investmentOf(problem: PlanningProblem, plan: Plan): number {
  return sum(problem.corridors, (_, at) => corridorInvestment(problem, plan, at));
}

export function existingCircuits({ branches }: Network, corridor: Ends): number {
  const key = corridorKey(corridor);
  return branches.filter((branch) => branch.inService && corridorKey(branch) === key).length;
}

/** Then the only prices are nothing and that of shed load, and they say little. */
export function hasFreeEnergy({ generators, demands }: Network): boolean {
  const isFree = ({ offer }: Generator): boolean =>
    offer?.kind === 'polynomial' && offer.linear === 0 && offer.quadratic === 0;
  return demands.length === 0 && generators.every(isFree);
}
