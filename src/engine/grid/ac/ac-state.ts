import type { Network } from '../network';
import { RADIANS_PER_DEGREE } from '../dc-branch';
import type { AcGrid } from './admittance';
import type { Flows } from './flows';

/** A solved AC network. Every list follows the order of the network's own list. */
export interface AcState {
  /** Null at a bus that is out of service or has no supply. */
  voltagePu: (number | null)[];
  angleDeg: number[];
  generatorMw: number[];
  generatorMvar: number[];
  demandMw: number[];
  /** Entering each branch at its `from` end. */
  flowMw: number[];
  flowMvar: number[];
  /** Entering each branch at its `to` end, so `flowMw + toFlowMw` is the branch's loss. */
  toFlowMw: number[];
  toFlowMvar: number[];
  /** In all the branches. What shunts draw counts as load. */
  lossMw: number;
  /** Entering each DC link at its `from` end, and what its two converters put into their buses. Absent without links. */
  linkMw?: number[];
  linkMvar?: [from: number, to: number][];
}

export function emptyState({ buses, branches, generators, demands, links = [] }: Network): AcState {
  const zeros = (list: unknown[]): number[] => list.map(() => 0);
  return {
    voltagePu: buses.map(() => null),
    angleDeg: zeros(buses),
    generatorMw: zeros(generators),
    generatorMvar: zeros(generators),
    demandMw: zeros(demands),
    flowMw: zeros(branches),
    flowMvar: zeros(branches),
    toFlowMw: zeros(branches),
    toFlowMvar: zeros(branches),
    lossMw: 0,
    ...(links.length > 0 && { linkMw: zeros(links), linkMvar: links.map(() => [0, 0]) }),
  };
}

export function branchLossMw({ grid, endPower }: Flows): number {
  let loss = 0;
  for (let at = 0; at < endPower.length; at += 2) loss += endPower[at];
  return loss * grid.network.baseMva;
}

export function recordFlows(state: AcState, flows: Flows, voltages: Float64Array): void {
  const { island, network } = flows.grid;
  island.buses.forEach((position, bus) => {
    state.angleDeg[position] = voltages[2 * bus] / RADIANS_PER_DEGREE;
    state.voltagePu[position] = voltages[2 * bus + 1];
  });
  island.branches.forEach((position, branch) => {
    state.flowMw[position] = flows.endPower[4 * branch] * network.baseMva;
    state.flowMvar[position] = flows.endPower[4 * branch + 1] * network.baseMva;
    state.toFlowMw[position] = flows.endPower[4 * branch + 2] * network.baseMva;
    state.toFlowMvar[position] = flows.endPower[4 * branch + 3] * network.baseMva;
  });
  state.lossMw += branchLossMw(flows);
}

export function recordLinks({ linkMw = [] }: AcState, { island }: AcGrid, mw: ArrayLike<number>): void {
  island.links.forEach((position, at) => (linkMw[position] = mw[at]));
}
