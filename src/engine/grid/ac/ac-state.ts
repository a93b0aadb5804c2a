import type { Generator, Network } from '../network';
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
}

export function emptyState({ buses, branches, generators, demands }: Network): AcState {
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

/** The generators at one bus, and the reactive power that they can give together. */
export interface ReactiveSource {
  bus: number;
  /** Positions in the network's list. */
  generators: number[];
  minMvar: number;
  maxMvar: number;
}

export function reactiveSources({ network, island, busOf }: AcGrid): Map<number, ReactiveSource> {
  const sources = new Map<number, ReactiveSource>();
  for (const position of island.generators) {
    const { bus: id, minMvar, maxMvar } = network.generators[position];
    const bus = busOf(id);
    const source = sources.get(bus) ?? { bus, generators: [], minMvar: 0, maxMvar: 0 };
    source.generators.push(position);
    source.minMvar += minMvar ?? -Infinity;
    source.maxMvar += maxMvar ?? Infinity;
    sources.set(bus, source);
  }
  return sources;
}

/** Puts every generator at a bus at the same fraction of its range. */
export function shareReactive(
  state: AcState,
  all: Generator[],
  { generators }: ReactiveSource,
  mvar: number,
): void {
  const units = generators.map((position) => all[position]);
  // A missing limit stands in as one that is too wide to bind.
  const wide = units.reduce(
    (sum, unit) => sum + Math.abs(unit.minMvar ?? 0) + Math.abs(unit.maxMvar ?? 0),
    Math.abs(mvar),
  );
  const lows = units.map((unit) => unit.minMvar ?? -wide);
  const ranges = units.map((unit, at) => (unit.maxMvar ?? wide) - lows[at]);
  const spare = lows.reduce((left, low) => left - low, mvar);
  const range = ranges.reduce((sum, one) => sum + one, 0);
  generators.forEach((position, at) => {
    state.generatorMvar[position] = lows[at] + spare * (range > 0 ? ranges[at] / range : 1 / units.length);
  });
}
