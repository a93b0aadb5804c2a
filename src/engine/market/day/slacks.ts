import { max } from 'd3-array';
import { FailureError } from '../../failure';
import { PRODUCTS, type ByProduct } from '../reserves/market';
import type { Shortage } from '../reserves/outcome';
import type { Formulation } from './formulation';

/** The penalty for a missing MW, in multiples of the dearest offer: load is served first, then regulation. */
const PENALTY: ByProduct<number> = { energy: 1e6, regulation: 1.1e3, reserve: 1e3 };
/** Earlier hours weigh a little more, so the blame falls on the hour that the units cannot reach. */
const EARLIER_HOUR_WEIGHT = 1e-3;
const LEAST_SHORTAGE_MW = 1e-8;

export interface PlacedShortage extends Shortage {
  /** For energy, a position in the list of buses. */
  bus: number;
}

export function notConverged(): FailureError {
  return new FailureError('not-converged', { code: 'day-not-cleared' });
}

/** Lets each requirement be missed at a penalty. The function returned reads off which are, in order of hour. */
export function addSlacks({
  programme,
  grids,
  standbyRows,
}: Formulation): (values: Float64Array) => PlacedShortage[] {
  const dearest = max(programme.cost, Math.abs) || 1;
  programme.cost.forEach((cost, variable) => (programme.cost[variable] = cost / dearest));
  const slacks = grids.flatMap(({ balanceRows }, at, { length }) =>
    PRODUCTS.flatMap((product) =>
      (product === 'energy' ? balanceRows : standbyRows[product].slice(at, at + 1)).flatMap((row, bus) =>
        (row < 0 ? [] : product === 'energy' ? [1, -1] : [1]).map((sign) => {
          const variable = programme.addVariable({
            cost: PENALTY[product] * (1 + EARLIER_HOUR_WEIGHT * (length - at)),
          });
          programme.addTerm(row, variable, sign);
          return { hour: at + 1, product, bus, sign, variable };
        }),
      ),
    ),
  );
  return (values) =>
    slacks
      .filter(({ variable }) => values[variable] > LEAST_SHORTAGE_MW)
      .map(({ sign, variable, ...where }) => ({ ...where, mw: sign * values[variable] }));
}
