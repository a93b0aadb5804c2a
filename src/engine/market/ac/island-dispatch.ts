import { badInput } from '../../failure';
import { emptyState, recordFlows, recordLinks } from '../../grid/ac/ac-state';
import { acGrids, withoutPureResistances, type AcGrid } from '../../grid/ac/admittance';
import type { Flows } from '../../grid/ac/flows';
import { shareReactive, type ReactiveSource } from '../../grid/ac/reactive-sources';
import { refuseProblems } from '../../grid/check-network';
import { topologyOf } from '../../grid/islands';
import type { Network } from '../../grid/network';
import { checkMarket } from '../check-market';
import { MAX_AC_BUSES, type AcIteration, type OptimalAcDispatch } from './ac-result';
import type { SharedLimit } from './end-limits';

/** One island's optimum. Buses, branches and dispatchables are numbered as on the island. */
export interface IslandDispatch {
  flows: Flows;
  voltages: Float64Array;
  dispatchedMw: ArrayLike<number>;
  /** What the generators at each bus give together. Those at other buses keep to their schedule. */
  reactive: { source: ReactiveSource; mvar: number }[];
  objective: number;
  nodalPrice: ArrayLike<number>;
  /** The MW lost for each MW put in at a bus and taken out at the reference, at 2·bus. */
  lossFactors: Float64Array;
  binding: SharedLimit[];
  iterations: AcIteration[];
}

/** The islands to dispatch. Throws if the network is too large or broken (see `checkMarket`). */
export function marketGrids(network: Network): AcGrid[] {
  const busCount = network.buses.filter(({ inService }) => inService).length;
  if (busCount > MAX_AC_BUSES)
    throw badInput({ code: 'too-many-buses-for-ac', count: busCount, limit: MAX_AC_BUSES });
  const topology = topologyOf(network);
  refuseProblems(checkMarket(withoutPureResistances(network), topology));
  return acGrids(network, topology);
}

/** The islands iterate side by side, and one that has finished stays at its last point. */
function mergeIterations(islands: IslandDispatch[]): AcIteration[] {
  if (islands.length === 1) return islands[0].iterations;
  const length = Math.max(...islands.map(({ iterations }) => iterations.length));
  return Array.from({ length }, (_, at) => {
    const merged = { objective: 0, lossMw: 0, largestMoveMw: 0, violationMw: 0 };
    for (const { iterations } of islands) {
      const one = iterations[at] ?? { ...iterations[iterations.length - 1], largestMoveMw: 0 };
      merged.objective += one.objective;
      merged.lossMw += one.lossMw;
      merged.largestMoveMw = Math.max(merged.largestMoveMw, one.largestMoveMw);
      merged.violationMw = Math.max(merged.violationMw, one.violationMw);
    }
    return merged;
  });
}

function record(result: OptimalAcDispatch, found: IslandDispatch): void {
  const { network, island, referenceOf } = found.flows.grid;
  recordFlows(result, found.flows, found.voltages);
  result.objective += found.objective;
  island.generators.forEach((position, at) => {
    result.generatorMw[position] = found.dispatchedMw[at];
    result.generatorMvar[position] = network.generators[position].scheduledMvar;
  });
  island.demands.forEach(
    (position, at) => (result.demandMw[position] = found.dispatchedMw[island.generators.length + at]),
  );
  for (const { end, on, shadowPrice, shares: onIsland } of found.binding) {
    const branch = island.branches[end >> 1];
    const shares = new Float64Array(network.buses.length);
    island.buses.forEach((position, bus) => (shares[position] = onIsland[bus]));
    result.shadowPrice[branch] += shadowPrice;
    const isAngle = on === 'angle';
    // Both ends of a line can be full at once.
    const twin = result.bindingLimits.find((limit) => limit.branch === branch && limit.isAngle === isAngle);
    if (twin) twin.shares = twin.shares.map((share, bus) => share + shares[bus]);
    else result.bindingLimits.push({ branch, isAngle, shares });
  }
  for (const { source, mvar } of found.reactive) shareReactive(result, network, source, mvar);
  const firstLink = island.generators.length + island.demands.length;
  recordLinks(result, found.flows.grid, Array.from(found.dispatchedMw).slice(firstLink));
  island.buses.forEach((position, bus) => {
    const energy = found.nodalPrice[referenceOf[bus]];
    const loss = 0 - energy * found.lossFactors[2 * bus];
    result.nodalPrice[position] = found.nodalPrice[bus];
    result.energyPrice[position] = energy;
    result.lossPrice[position] = loss;
    result.congestionPrice[position] = found.nodalPrice[bus] - energy - loss;
  });
}

export function joinIslands(network: Network, islands: IslandDispatch[]): OptimalAcDispatch {
  const noPrices = (): null[] => network.buses.map(() => null);
  const result: OptimalAcDispatch = Object.assign(emptyState(network), {
    status: 'optimal' as const,
    objective: 0,
    nodalPrice: noPrices(),
    energyPrice: noPrices(),
    lossPrice: noPrices(),
    congestionPrice: noPrices(),
    shadowPrice: network.branches.map(() => 0),
    bindingLimits: [],
    iterations: mergeIterations(islands),
  });
  for (const island of islands) record(result, island);
  return result;
}
