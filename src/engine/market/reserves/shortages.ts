import { max } from 'd3-array';
import { FailureError } from '../../failure';
import type { Solver } from '../../numerics/solver';
import { formulate, scheduleAt } from './formulation';
import { PRODUCTS, type ByProduct, type ReserveMarket } from './market';
import type { InfeasibleDay, Shortage } from './outcome';

/** The penalty for a missing MW, in multiples of the dearest offer: load is served first, then regulation. */
const PENALTY: ByProduct<number> = { energy: 1e6, regulation: 1.1e3, reserve: 1e3 };
/** Earlier hours weigh a little more, so the blame falls on the hour that the units cannot reach. */
const EARLIER_HOUR_WEIGHT = 1e-3;
const LEAST_SHORTAGE_MW = 1e-8;

export function notConverged(): FailureError {
  return new FailureError('not-converged', { code: 'day-not-cleared' });
}

/** Lets each requirement be missed at a penalty, and reads off which are. */
export function findShortages(solver: Solver, market: ReserveMarket): InfeasibleDay {
  const formulation = formulate(market);
  const { programme, requirementRows } = formulation;
  const dearest = max(programme.cost, Math.abs) || 1;
  programme.cost.forEach((cost, variable) => (programme.cost[variable] = cost / dearest));

  const slacks = market.loadMw.flatMap((_, at, { length }) =>
    PRODUCTS.flatMap((product) =>
      (product === 'energy' ? [1, -1] : [1]).map((sign) => {
        const variable = programme.addVariable({
          cost: PENALTY[product] * (1 + EARLIER_HOUR_WEIGHT * (length - at)),
        });
        programme.addTerm(requirementRows[product][at], variable, sign);
        return { hour: at + 1, product, sign, variable };
      }),
    ),
  );
  const solution = solver.solve(programme);
  if (solution.status !== 'optimal') throw notConverged();
  const shortages: Shortage[] = slacks
    .filter(({ variable }) => solution.values[variable] > LEAST_SHORTAGE_MW)
    .map(({ hour, product, sign, variable }) => ({ hour, product, mw: sign * solution.values[variable] }));
  if (shortages.length === 0) throw notConverged();
  return {
    status: 'infeasible',
    scheduleMw: scheduleAt(formulation, market.units, solution.values),
    shortages,
  };
}
