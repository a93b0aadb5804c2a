import { sum } from 'd3-array';
import { badInput } from '../failure';
import { refuseProblems } from '../grid/check-network';
import { checkMarket } from '../market/check-market';
import { idealNetwork } from './built-network';
import { corridorKey, HOURS_IN_LEAP_YEAR, type PlanningProblem } from './problem';

export function checkProblem({ network, corridors, levels }: PlanningProblem): void {
  // Stranded load is no fault here, since the plan may connect it.
  refuseProblems(
    checkMarket({ ...network, branches: [...network.branches, ...idealNetwork(network).branches] }),
  );

  const live = new Set(network.buses.filter(({ inService }) => inService).map(({ id }) => id));
  const seen = new Set<string>();
  for (const corridor of corridors) {
    const { from, to } = corridor;
    const missing = [from, to].find((id) => !live.has(id));
    if (missing !== undefined) throw badInput({ code: 'corridor-end-missing', from, to, bus: missing });
    if (from === to) throw badInput({ code: 'corridor-loops', from, to });
    if (seen.has(corridorKey(corridor))) throw badInput({ code: 'corridor-repeated', from, to });
    seen.add(corridorKey(corridor));
  }

  const hours = sum(levels, (level) => level.hours);
  if (hours > HOURS_IN_LEAP_YEAR) throw badInput({ code: 'levels-outlast-year', hours });
}
