import { greatest } from 'd3-array';
import { badInput, FailureError } from '../failure';
import { refuseProblems } from '../grid/check-network';
import { topologyOf } from '../grid/islands';
import type { Network } from '../grid/network';
import { checkMarket } from '../market/check-market';
import { extremeFlowsMw } from './feasibility';
import { tradingOn } from './from-network';
import type { Rules } from './game';
import { runningGenerators } from './participants';
import { MOST_FITTED_VALUES } from './sweeps';
import type { BalancingStage } from './trading-day';
import { balancingWork, MAX_WORK } from './work';

/** A flow that moves less than this with the prices is set by the loads. */
const STEERED_MW = 1e-3;

/** The fullest line of those whose flow the operator can steer: tightening any other only cuts off a load. */
function lineToWatch(network: Network, [atCost, reversed]: [number[], number[]]): number {
  const { branchFrom } = topologyOf(network);
  const claims = network.branches.map(({ limitMw }, at) => {
    const swingMw = Math.abs(atCost[at] - reversed[at]);
    const percentFull = (flowMw: number): number => (limitMw ? Math.round((100 * flowMw) / limitMw) : 0);
    const peakMw = Math.max(atCost[at], reversed[at]);
    return [
      Number(branchFrom[at] >= 0),
      Number(swingMw > STEERED_MW),
      percentFull(peakMw),
      percentFull(atCost[at]),
      swingMw,
      peakMw,
    ];
  });
  const compare = (one: number, other: number): number =>
    claims[one].map((claim, rank) => claim - claims[other][rank]).find((lead) => lead !== 0) ?? 0;
  return greatest(claims.keys(), compare) ?? 0;
}

/**
 * A balancing market on a grid, which has a result and is quick enough to sweep under these rules. Throws a
 * FailureError that says what the grid lacks.
 */
export async function proposeOn(grid: Network, rules: Rules): Promise<BalancingStage> {
  if (runningGenerators(grid).length === 0)
    throw badInput({ code: 'bidding-grid-lacks', lacks: grid.buses.length === 0 ? 'buses' : 'generator' });
  refuseProblems(checkMarket(grid));
  const trading = {
    ...tradingOn(grid),
    forecastErrorPercent: 0,
    contractsFrom: 'table' as const,
    watchedLine: 0,
  };
  if (!trading.retailers.some(({ loadMw }) => loadMw > 0))
    throw badInput({ code: 'bidding-grid-lacks', lacks: 'load' });
  const stage = (['dc', 'merit-order'] as const)
    .map((clearing): BalancingStage => ({ ...trading, clearing }))
    .find((balancing) => MOST_FITTED_VALUES * balancingWork({ ...rules, balancing }) <= MAX_WORK);
  if (!stage) throw badInput({ code: 'bidding-grid-too-large', buses: grid.buses.length });
  try {
    return { ...stage, watchedLine: lineToWatch(grid, await extremeFlowsMw(stage)) };
  } catch (error) {
    if (!(error instanceof FailureError) || error.kind !== 'infeasible') throw error;
    throw new FailureError('infeasible', { code: 'bidding-grid-cannot-balance', cause: error.reason });
  }
}
