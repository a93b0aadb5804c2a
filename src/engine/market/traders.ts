import type { Topology } from '../grid/islands';
import { demandName, generatorName } from '../grid/names';
import type { Curve, Network } from '../grid/network';
import type { Side } from './curve-variables';
import type { OptimalDispatch } from './dispatch-result';

/** A generator or a flexible load that is in service, with what the dispatch gave it. */
export interface Trader {
  side: Side;
  /** In the list of generators, or of demands. */
  position: number;
  name: string;
  /** The position of its bus. */
  bus: number;
  curve: Curve;
  minMw: number;
  /** Infinity where there is none. */
  maxMw: number;
  mw: number;
}

export function tradersIn(network: Network, topology: Topology, dispatch: OptimalDispatch): Trader[] {
  const traders: Trader[] = [];
  network.generators.forEach(({ offer: curve, minMw, maxMw }, position) => {
    const [bus, name, mw] = [
      topology.generatorBus[position],
      generatorName(network, position),
      dispatch.generatorMw[position],
    ];
    if (bus >= 0 && curve)
      traders.push({ side: 1, position, name, bus, curve, minMw, maxMw: maxMw ?? Infinity, mw });
  });
  network.demands.forEach(({ bid: curve, minMw, maxMw }, position) => {
    const [bus, name, mw] = [
      topology.demandBus[position],
      demandName(network, position),
      dispatch.demandMw[position],
    ];
    if (bus >= 0) traders.push({ side: -1, position, name, bus, curve, minMw, maxMw, mw });
  });
  return traders;
}
