import { FailureError } from '../failure';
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
