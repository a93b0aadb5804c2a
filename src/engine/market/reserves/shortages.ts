import type { Solver } from '../../numerics/solver';
import { scheduleAt } from '../day/formulation';
import { addSlacks, notConverged } from '../day/slacks';
import { formulate } from './formulation';
import type { ReserveMarket } from './market';
import type { InfeasibleDay } from './outcome';

/** The schedule that comes closest, and what it leaves unmet. */
export function findShortages(solver: Solver, market: ReserveMarket): InfeasibleDay {
  const formulation = formulate(market);
  const shortagesAt = addSlacks(formulation);
  const solution = solver.solve(formulation.programme);
  if (solution.status !== 'optimal') throw notConverged();
  const shortages = shortagesAt(solution.values).map(({ hour, product, mw }) => ({ hour, product, mw }));
  if (shortages.length === 0) throw notConverged();
  return { status: 'infeasible', scheduleMw: scheduleAt(formulation, solution.values), shortages };
}
