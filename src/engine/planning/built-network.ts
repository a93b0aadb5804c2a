import { range, sort } from 'd3-array';
import { newBranch } from '../grid/elements';
import { topologyOf } from '../grid/islands';
import type { Bus, Network } from '../grid/network';
import type { Plan, PlanningProblem } from './problem';

/** The new circuits follow the existing branches, corridor by corridor. */
export function builtNetwork(
  { network, corridors }: Pick<PlanningProblem, 'network' | 'corridors'>,
  plan: Plan,
): Network {
  const added = corridors.flatMap(({ from, to, reactancePu, limitMw }, at) =>
    range(plan.circuits[at]).map(() => newBranch(from, to, { reactancePu, limitMw })),
  );
  return { ...network, branches: [...network.branches, ...added] };
}

/** The same buyers and sellers, with every bus joined to the first by a line without a limit. */
export function idealNetwork(network: Network): Network {
  const [hub, ...others] = network.buses.filter(({ inService }) => inService);
  return { ...network, branches: others.map(({ id }) => newBranch(hub.id, id)) };
}

/** The largest first. */
export function islandsOf(network: Network): Bus[][] {
  const islands = topologyOf(network).islands.map(({ buses }) => buses.map((at) => network.buses[at]));
  return sort(islands, ({ length }) => -length);
}
