import { checkNetwork, problem, type Problem } from '../grid/check-network';
import { topologyOf, type Topology } from '../grid/islands';
import { demandName, generatorName } from '../grid/names';
import type { Curve, Network } from '../grid/network';
import { inMw, listed } from '../grid/wording';
import { isConcave, isConvex } from './curves';

/** Everything that stops a dispatch before it starts: the wiring, and then the offers and bids. */
export function checkMarket(network: Network, topology: Topology = topologyOf(network)): Problem[] {
  const wiring = checkNetwork(network, topology);
  if (wiring.length === 0 && !topology.islands.some(({ hasGenerator }) => hasGenerator)) {
    return [problem('The network has no generator in service.')];
  }
  return [...wiring, ...checkOffersAndBids(network, topology)];
}

export function checkOffersAndBids(network: Network, topology: Topology = topologyOf(network)): Problem[] {
  const problems = missingCosts(network, topology);
  network.generators.forEach(({ bus, minMw, maxMw, offer }, at) => {
    if (topology.generatorBus[at] < 0 || !offer) return;
    const fault =
      faultOf(offer, minMw, maxMw) ??
      (isConvex(offer) ? null : 'has an offer whose price falls as output rises; it must stay level or rise');
    if (fault)
      problems.push(
        problem(`Generator ${generatorName(network, at)} at bus ${bus} ${fault}.`, {
          buses: [bus],
          generators: [at],
        }),
      );
  });
  network.demands.forEach(({ bus, minMw, maxMw, bid }, at) => {
    if (topology.demandBus[at] < 0) return;
    const fault =
      faultOf(bid, minMw, maxMw) ??
      (isConcave(bid) ? null : 'has a bid whose price rises with consumption; it must stay level or fall');
    if (fault)
      problems.push(
        problem(`Flexible load ${demandName(network, at)} at bus ${bus} ${fault}.`, {
          buses: [bus],
          demands: [at],
        }),
      );
  });
  return problems;
}

function faultOf(curve: Curve, minMw: number, maxMw: number | null): string | null {
  if (maxMw !== null && minMw > maxMw)
    return `has a minimum of ${inMw(minMw)}, above its maximum of ${inMw(maxMw)}`;
  if (curve.kind === 'blocks' && curve.blocks.some(({ mw }) => mw < 0)) return 'has a block of negative size';
  return null;
}

function missingCosts(network: Network, { generatorBus }: Topology): Problem[] {
  const running = [...generatorBus.keys()].filter((at) => generatorBus[at] >= 0);
  const generators = running.filter((at) => !network.generators[at].offer);
  if (generators.length === 0) return [];
  const who =
    generators.length === running.length
      ? 'no generator has an offer'
      : `there is no offer from ${listed(generators.map((at) => generatorName(network, at)))}`;
  const buses = [...new Set(generators.map((at) => network.generators[at].bus))];
  return [problem(`Costs are missing: ${who}, and a dispatch needs one from each.`, { buses, generators })];
}
