import { greatestIndex, max, range } from 'd3-array';
import { badInput } from '../failure';
import { fixedLoadMw } from '../grid/dc-branch';
import { topologyOf } from '../grid/islands';
import type { Network } from '../grid/network';
import type { Solver } from '../numerics/solver';
import { Appraiser } from './appraiser';
import { islandsOf } from './built-network';
import { suggestCorridors } from './candidates';
import { checkProblem } from './check-problem';
import { NOTICEABLE_MONEY, NOTICEABLE_MW, type Appraisal, type LevelOutcome } from './outcome';
import {
  corridorKey,
  existingCircuits,
  fittedPlan,
  NOTHING_BUILT,
  type Corridor,
  type Plan,
  type PlanningProblem,
} from './problem';

/** Tried in turn, until something is worth building. Round ones would fill round limits exactly, where prices tie. */
const GROWTHS = [1, 1.3, 1.7, 2.2, 2.8, 3.6, 4.6, 6.5, 9, 13, 19, 28, 43, 65, 95];
/** Rather than grow a network beyond this, give limits to the lines that have none. */
const MOST_LIKELY_GROWTH = 5;
/** A proposed limit is the first of these, times a power of ten, that leaves this much room over today's peak flow. */
const RATINGS = [1, 1.5, 2, 3, 5, 7, 10];
const HEADROOM = 1.1;
/** A nearly idle line is rated as if it carried this share of the largest flow. */
const LEAST_FLOW_SHARE = 0.2;
const BOTTLENECKS_TRIED = 6;

/** What makes a planning problem of a bare network. */
export interface ExpansionProposal {
  /** With the limits that were added. */
  network: Network;
  limitsAdded: number;
  corridors: Corridor[];
  growth: number;
}

interface Trial {
  proposal: ExpansionProposal;
  pays: boolean;
  peak: LevelOutcome;
}

function checkUse(network: Network): void {
  const { islandOf, demandBus } = topologyOf(network);
  const live = network.buses.filter((_, at) => islandOf[at] >= 0);
  const hasLoad =
    live.some((bus) => fixedLoadMw(bus) > 0) ||
    network.demands.some(({ maxMw }, at) => demandBus[at] >= 0 && maxMw > 0);
  if (!hasLoad) throw badInput({ code: 'no-load-to-plan-for' });
  if (live.length < 2) throw badInput({ code: 'one-bus-to-plan' });
}

/** One item at each bottleneck, and then a circuit at all of them, since lines in a row must be doubled together. */
function obviousPlans({ network, corridors }: PlanningProblem, { levels }: Appraisal): Plan[] {
  const full = network.branches.filter(
    ({ limitMw }, at) =>
      limitMw !== null && levels.some(({ flowMw }) => Math.abs(flowMw[at]) > limitMw - NOTICEABLE_MW),
  );
  const fullKeys = new Set(full.map(corridorKey));
  const bottlenecks = range(corridors.length).filter(
    (at) => fullKeys.has(corridorKey(corridors[at])) || existingCircuits(network, corridors[at]) === 0,
  );
  const planOf = (circuits: number[], shifters: number[]): Plan =>
    fittedPlan(corridors, {
      circuits: corridors.map((_, at) => Number(circuits.includes(at))),
      shifters: corridors.map((_, at) => shifters.includes(at)),
    });
  return [
    ...bottlenecks.slice(0, BOTTLENECKS_TRIED).flatMap((at) => [planOf([at], []), planOf([], [at])]),
    planOf(bottlenecks, []),
  ];
}

function* tryOut(
  solver: Solver,
  bare: PlanningProblem,
  limitsAdded: number,
): Generator<undefined, Trial, void> {
  const { network, levels, growth } = bare;
  const before = new Appraiser(solver, bare).appraise(NOTHING_BUILT);
  yield;
  const peak = before.levels[greatestIndex(levels, ({ loadFactor }) => loadFactor) ?? 0];
  const corridors = suggestCorridors(network, islandsOf(network), peak);
  const trial = { proposal: { network, limitsAdded, corridors, growth }, peak, pays: false };
  const toBeat = before.yearlyCost - NOTICEABLE_MONEY;
  if (
    corridors.every(
      ({ circuitCost, shifterCost }) => Math.min(circuitCost, shifterCost ?? Infinity) >= toBeat,
    )
  )
    return trial;
  const appraiser = new Appraiser(solver, { ...bare, corridors });
  for (const plan of obviousPlans(appraiser.problem, before))
    if ((yield* appraiser.yearlyCost(plan, toBeat)) < toBeat) return { ...trial, pays: true };
  return trial;
}

function ratingFor(flowMw: number): number {
  const needed = HEADROOM * flowMw;
  const decade = 10 ** Math.floor(Math.log10(needed));
  return Number((decade * (RATINGS.find((rating) => rating * decade >= needed) ?? 10)).toPrecision(2));
}

/** Rates the lines in service that have no limit by what they carry. */
function withLimits(network: Network, { flowMw }: LevelOutcome): { network: Network; limitsAdded: number } {
  const { branchFrom } = topologyOf(network);
  const largestMw = max(flowMw, Math.abs) ?? 0;
  const branches = network.branches.map((branch, at) =>
    branch.limitMw === null && branchFrom[at] >= 0 && largestMw > NOTICEABLE_MW
      ? { ...branch, limitMw: ratingFor(Math.max(Math.abs(flowMw[at]), LEAST_FLOW_SHARE * largestMw)) }
      : branch,
  );
  return {
    network: { ...network, branches },
    limitsAdded: branches.filter((branch, at) => branch !== network.branches[at]).length,
  };
}

/**
 * Candidates for a problem that has none, at the least growth for which one of the obvious plans pays. Where no growth
 * does that, the network stays as it is today. It yields between dispatches.
 */
export function* propose(
  solver: Solver,
  bare: PlanningProblem,
): Generator<undefined, ExpansionProposal, void> {
  checkProblem(bare);
  checkUse(bare.network);
  const today = yield* tryOut(solver, { ...bare, growth: 1 }, 0);
  if (today.pays) return today.proposal;

  const asDrawn = { network: bare.network, limitsAdded: 0 };
  const limited = withLimits(bare.network, today.peak);
  const canFill = bare.network.branches.some(({ inService, limitMw }) => inService && limitMw !== null);
  const attempts = [
    ...GROWTHS.slice(1)
      .filter((growth) => limited.limitsAdded === 0 || (canFill && growth <= MOST_LIKELY_GROWTH))
      .map((growth) => ({ ...asDrawn, growth })),
    ...(limited.limitsAdded > 0 ? GROWTHS.slice(1).map((growth) => ({ ...limited, growth })) : []),
  ];
  for (const { limitsAdded, ...grown } of attempts) {
    const { pays, proposal } = yield* tryOut(solver, { ...bare, ...grown }, limitsAdded);
    if (pays) return proposal;
  }
  return today.proposal;
}
