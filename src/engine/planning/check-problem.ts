import { sum } from 'd3-array';
import { badInput } from '../failure';
import { refuseProblems } from '../grid/check-network';
import { lineName } from '../grid/elements';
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
    const name = `Corridor ${lineName(corridor)}`;
    const missing = [corridor.from, corridor.to].find((id) => !live.has(id));
    if (missing !== undefined)
      throw badInput(`${name} ends at bus ${missing}, which does not exist or is out of service.`);
    if (corridor.from === corridor.to) throw badInput(`${name} starts and ends at the same bus.`);
    if (seen.has(corridorKey(corridor))) throw badInput(`${name} is among the candidates twice.`);
    seen.add(corridorKey(corridor));
  }

  const hours = sum(levels, (level) => level.hours);
  if (hours > HOURS_IN_LEAP_YEAR)
    throw badInput(`The load levels last ${hours} hours in all, which is more than a year.`);
}
