import type { Reason } from '../failure';
import { checkNetwork, problem, type Problem } from '../grid/check-network';
import { topologyOf, type Topology } from '../grid/islands';
import { demandName, endsOf, generatorName } from '../grid/names';
import type { Curve, Network } from '../grid/network';
import { hasHigherTerms, isConcave, isConvex } from './curves';
import type { NamedTrader } from './reasons';

/** Everything that stops a dispatch before it starts: the wiring, and then the offers and bids. */
export function checkMarket(network: Network, topology: Topology = topologyOf(network)): Problem[] {
  const wiring = checkNetwork(network, topology);
  if (wiring.length === 0 && !topology.islands.some(({ hasGenerator }) => hasGenerator)) {
    return [problem({ code: 'network-without-generator' })];
  }
  return [...wiring, ...checkOffersAndBids(network, topology)];
}

export function checkOffersAndBids(network: Network, topology: Topology = topologyOf(network)): Problem[] {
  const problems = missingCosts(network, topology);
  network.generators.forEach(({ bus, minMw, maxMw, offer }, at) => {
    if (topology.generatorBus[at] < 0 || !offer) return;
    const fault = faultOf({ kind: 'generator', name: generatorName(network, at), bus }, offer, minMw, maxMw);
    if (fault) problems.push(problem(fault, { buses: [bus], generators: [at] }));
  });
  network.demands.forEach(({ bus, minMw, maxMw, bid }, at) => {
    if (topology.demandBus[at] < 0) return;
    const fault = faultOf({ kind: 'demand', name: demandName(network, at), bus }, bid, minMw, maxMw);
    if (fault) problems.push(problem(fault, { buses: [bus], demands: [at] }));
  });
  network.links?.forEach((link, at) => {
    if (topology.linkFrom[at] >= 0 && link.cost && (hasHigherTerms(link.cost) || !isConvex(link.cost)))
      problems.push(
        problem({ code: 'link-cost-unusable', link: endsOf(link) }, { buses: [link.from, link.to] }),
      );
  });
  return problems;
}

function faultOf(trader: NamedTrader, curve: Curve, minMw: number, maxMw: number | null): Reason | null {
  if (maxMw !== null && minMw > maxMw)
    return { code: 'trader-minimum-above-maximum', ...trader, minMw, maxMw };
  if (curve.kind === 'blocks' && curve.blocks.some(({ mw }) => mw < 0))
    return { code: 'trader-block-negative', ...trader };
  if (hasHigherTerms(curve)) return { code: 'curve-of-high-degree', ...trader };
  const isInOrder = trader.kind === 'generator' ? isConvex : isConcave;
  return isInOrder(curve) ? null : { code: 'trader-curve-reversed', ...trader };
}

function missingCosts(network: Network, { generatorBus }: Topology): Problem[] {
  const running = [...generatorBus.keys()].filter((at) => generatorBus[at] >= 0);
  const generators = running.filter((at) => !network.generators[at].offer);
  if (generators.length === 0) return [];
  const names = generators.map((at) => generatorName(network, at));
  const fromAll = generators.length === running.length;
  const buses = [...new Set(generators.map((at) => network.generators[at].bus))];
  return [problem({ code: 'offers-missing', names, fromAll }, { buses, generators })];
}
