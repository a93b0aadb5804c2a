import { greatest, max, sum } from 'd3-array';
import type { Branch, Network } from '../grid/network';
import type { Plan } from './problem';

/** Less than these is the solver's rounding. */
export const NOTICEABLE_MW = 0.005;
export const NOTICEABLE_MONEY = 0.05;

/** The market at one load level. Branches are those of `builtNetwork`. */
export interface LevelOutcome {
  /** Accepted bids, less accepted offers, less the price of what is shed or spilled, $/h. */
  welfare: number;
  /** What is shed or spilled, at the shedding price, $/h. It steers the search, and nobody pays it. */
  penalty: number;
  /** What loads pay less what generators earn, $/h, at the prices that the offers set for the load that is served. */
  congestionRent: number;
  /** By bus. */
  shedMw: number[];
  spilledMw: number[];
  nodalPrice: (number | null)[];
  generatorMw: number[];
  demandMw: number[];
  flowMw: number[];
  shadowPrice: number[];
  /** By corridor: the phase shifter's angle from `from` to `to`, or 0. */
  shiftDeg: number[];
}

/** A plan and its year. Money is in k$ a year. */
export interface Appraisal {
  plan: Plan;
  investment: number;
  welfare: number;
  /** Against a network with no limits and no islands. It and `welfare` include the penalty. */
  lostWelfare: number;
  penalty: number;
  /** What the limits cost on the load that is served: the lost welfare, if nothing is shed or spilled. */
  congestionCost: number;
  /** The score: investment plus lost welfare. The plan with the least has the most welfare net of its investment. */
  yearlyCost: number;
  congestionRent: number;
  /** The highest nodal price less the lowest, averaged over the hours, $/MWh. */
  priceSpread: number;
  shedMwh: number;
  /** Ids of the buses outside the largest island. */
  cutOffBuses: number[];
  levels: LevelOutcome[];
}

export type SearchStage = 'lines' | 'shifters';

export interface SearchPoint {
  stage: SearchStage;
  /** From 1. The point after the last generation is the local search. */
  generation: number;
  bestCost: number;
  meanCost: number | null;
}

export interface SearchUpdate {
  point: SearchPoint;
  /** In the first update only. */
  before: Appraisal | null;
  /** Present when it has changed. */
  best: Appraisal | null;
}

export interface Expansion {
  before: Appraisal;
  linesOnly: Appraisal;
  /** Null where no corridor may have a phase shifter. */
  withShifters: Appraisal | null;
  history: SearchPoint[];
  /** Different plans for which a market was cleared. */
  plansDispatched: number;
}

export function chosenPlan({ linesOnly, withShifters }: Expansion): Appraisal {
  return withShifters ?? linesOnly;
}

/** Whether its score is partly a penalty, and so no sum of money. */
export function isPenalised(appraisal: Appraisal): boolean {
  return Math.max(mostMw(appraisal, 'shedMw'), mostMw(appraisal, 'spilledMw')) > NOTICEABLE_MW;
}

/** At the load level where it is greatest. */
export function mostMw({ levels }: Appraisal, lost: 'shedMw' | 'spilledMw'): number {
  return max(levels, (level) => sum(level[lost])) ?? 0;
}

/** The existing line that comes nearest to its limit at any load level. Undefined where none has a limit. */
export function busiestLine(
  { branches }: Network,
  { levels }: Appraisal,
): { line: Branch; shareOfLimit: number } | undefined {
  const limited = branches.flatMap((line, at) => {
    if (!line.inService || line.limitMw === null) return [];
    const mw = max(levels, ({ flowMw }) => Math.abs(flowMw[at])) ?? 0;
    return { line, shareOfLimit: mw > line.limitMw - NOTICEABLE_MW ? 1 : mw / line.limitMw };
  });
  return greatest(limited, ({ shareOfLimit }) => shareOfLimit);
}

/** How much more a plan costs than the search's, or zero where they are as good as equal. */
export function marginOver(mine: Appraisal, searched: Appraisal): number {
  const margin = mine.yearlyCost - searched.yearlyCost;
  return Math.abs(margin) < NOTICEABLE_MONEY ? 0 : margin;
}
