import { range } from 'd3-array';
import { badInput } from '../failure';
import { checkNetwork, refuseProblems } from '../grid/check-network';
import type { Solver } from '../numerics/solver';
import { PoolOperator, roundGrid } from './pool-operator';
import { firmCount, MOST_PLANTS_A_FIRM, plantsOf, type Setup } from './setup';

/** Throws unless every round can be cleared. Whether one can does not depend on the offers. */
export function checkSetup(solver: Solver | null, setup: Setup): void {
  if (setup.kind === 'cournot') {
    if (setup.cost >= setup.intercept) throw badInput({ code: 'class-cost-above-demand' });
    return;
  }
  const { grid, plants, terms, loadShares } = setup;
  for (const firm of range(Math.max(2, firmCount(setup)))) {
    const { length } = plantsOf(setup, firm);
    if (length === 0) throw badInput({ code: 'class-firm-without-plant', firm });
    if (length > MOST_PLANTS_A_FIRM)
      throw badInput({ code: 'class-firm-too-large', firm, most: MOST_PLANTS_A_FIRM });
  }
  const stray = plants.find(({ bus }) => !grid.buses.some(({ id, inService }) => id === bus && inService));
  if (stray) throw badInput({ code: 'class-plant-off-grid', name: stray.name, bus: stray.bus });
  if (terms.lineLimits.some(({ line }) => !grid.branches[line]))
    throw badInput({ code: 'class-no-such-line' });
  refuseProblems(checkNetwork(roundGrid(setup, 1)));
  // What is feasible at the least and the most load is so in between.
  for (const share of new Set([Math.min(...loadShares), Math.max(...loadShares)])) {
    const operator = new PoolOperator(solver as Solver, setup, 1 + loadShares.indexOf(share));
    try {
      operator.clear(
        plants.map(() => 0),
        true,
      );
    } finally {
      operator.dispose();
    }
  }
}
