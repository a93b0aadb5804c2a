import { FailureError } from '../failure';
import { RADIANS_PER_DEGREE, susceptancePu } from '../grid/dc-branch';
import type { Network } from '../grid/network';
import type { Optimum, Programme, Solution } from '../numerics/programme';
import type { Solver } from '../numerics/solver';
import type { SolvedProblem } from './reasons';

/** Less than this is a solver's rounding. */
export const NEGLIGIBLE_MW = 1e-4;

export interface Overload {
  /** A position in the branch list. */
  branch: number;
  mw: number;
}

export function overloadOf(flowMw: number, limitMw: number | null): number {
  const excess = Math.abs(flowMw) - (limitMw ?? Infinity);
  return excess > NEGLIGIBLE_MW ? excess : 0;
}

/** The branches that these DC flows take past an angle limit, which nothing here holds. */
export function pastAngleLimits({ branches, baseMva }: Network, flowMw: number[]): { branch: number }[] {
  return branches.flatMap((line, branch) => {
    const acrossDeg = flowMw[branch] / (baseMva * susceptancePu(line) * RADIANS_PER_DEGREE) + line.shiftDeg;
    const beyondDeg = Math.max(
      (line.minAngleDeg ?? -Infinity) - acrossDeg,
      acrossDeg - (line.maxAngleDeg ?? Infinity),
    );
    return line.inService && beyondDeg > 1e-3 ? [{ branch }] : [];
  });
}

export function optimumOf(solution: Solution, problem: SolvedProblem): Optimum {
  if (solution.status === 'optimal') return solution;
  if (solution.status === 'unbounded')
    throw new FailureError('bad-input', { code: 'congestion-unbounded', problem });
  throw new FailureError('not-converged', { code: 'congestion-not-converged', problem });
}

/** The least that each of these rows must be overstepped by, whatever it costs. Uses the programme up. */
export function leastExcesses(solver: Solver, programme: Programme, rows: number[]): number[] {
  programme.cost.fill(0);
  programme.quadratic.fill(0);
  const slacks = rows.map((row) =>
    [1, -1].map((sign) => {
      const slack = programme.addVariable({ cost: 1 });
      programme.addTerm(row, slack, sign);
      return slack;
    }),
  );
  const { values } = optimumOf(solver.solve(programme), 'overload');
  return slacks.map(([up, down]) => values[up] + values[down]);
}
