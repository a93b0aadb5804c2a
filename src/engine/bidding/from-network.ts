import { group, max, nice, sum } from 'd3-array';
import { badInput, type Reason } from '../failure';
import { topologyOf } from '../grid/islands';
import { demandName, generatorName } from '../grid/names';
import type { Curve, Network } from '../grid/network';
import { curveValue } from '../market/curves';
import { floorPrice, type BilateralSetup, type Seller } from './bilateral';
import type { Conduct, Strategy } from './game';
import { runningGenerators, unownedLoadMw, type BalancingSetup, type Retailer } from './participants';

/** Of the expected load, as a new network starts. */
const CONTRACTED_SHARE = 0.8;
/** The largest generators learn, and the rest bid their cost, so that a large network stays quick. */
const MAX_NEW_LEARNERS = 6;

const rounded = (value: number): number => Math.round(100 * value) / 100;
const conduct = (strategy: Strategy, price: number): Conduct => ({ strategy, price, moves: [] });

function meanSlope(curve: Curve, fromMw: number, toMw: number): number {
  const widthMw = Math.max(1e-3, toMw - fromMw);
  return (curveValue(curve, toMw) - curveValue(curve, toMw - widthMw)) / widthMw;
}

/** Outputs that add up to `totalMw`, with every generator equally far from its least towards its most. */
function evenOutputs(network: Network, totalMw: number): number[] {
  const running = new Set(runningGenerators(network));
  const spans = network.generators.map(({ minMw, maxMw }, at) =>
    running.has(at) ? [Math.max(0, minMw), Math.max(0, maxMw ?? totalMw)] : [0, 0],
  );
  const [least, most] = [0, 1].map((end) => sum(spans, (span) => span[end]));
  if (totalMw <= least) return spans.map(([low]) => (least > 0 ? (low * Math.max(0, totalMw)) / least : 0));
  const fraction = Math.min(1, (totalMw - least) / (most - least));
  return spans.map(([low, high]) => low + fraction * (high - low));
}

/** A flexible load that no generator can reach takes nothing, and so gets no retailer. */
function retailersOf(network: Network, price: number): Retailer[] {
  const { demandBus, islands, islandOf } = topologyOf(network);
  const fixed = network.buses
    .filter(({ inService, loadMw }) => inService && loadMw > 0)
    .map(({ id, loadMw }) => ({ name: `R${id}`, bus: id, loadMw, flexibleMw: 0, loadValue: price }));
  const responsive = network.demands
    .map(({ bus, minMw, maxMw, bid }, at) => ({
      name: demandName(network, at),
      bus,
      loadMw: (minMw + maxMw) / 2,
      flexibleMw: (maxMw - minMw) / 2,
      loadValue: rounded(meanSlope(bid, minMw, maxMw)),
    }))
    .filter((_, at) => demandBus[at] >= 0 && islands[islandOf[demandBus[at]]].hasGenerator);
  return [...fixed, ...responsive].map((retailer) => ({
    ...retailer,
    contractMw: rounded(CONTRACTED_SHARE * retailer.loadMw),
    offer: conduct('learner', price),
    bid: conduct('learner', price),
  }));
}

/** Generators that share a name get their numbers added, so that each line of a chart has its own. */
function toldApart(generators: Network['generators']): Network['generators'] {
  const namesakes = group(generators, ({ name }) => name);
  return generators.map((one, at) =>
    one.name && namesakes.get(one.name)!.length > 1
      ? { ...one, name: `${one.name.slice(0, 190)} (${at + 1})` }
      : one,
  );
}

type Trading = Omit<BalancingSetup, 'clearing' | 'forecastErrorPercent'>;

/** A balancing market to start from on any network: each load gets a retailer, and most of it is contracted. */
export function tradingOn(source: Network): Trading {
  const running = runningGenerators(source);
  const mostLoadMw = unownedLoadMw(source) + sum(source.demands, ({ maxMw }) => maxMw);
  const topCost = max(running, (at) => {
    const { offer, maxMw, minMw } = source.generators[at];
    const topMw = maxMw ?? Math.max(minMw, mostLoadMw);
    return offer ? meanSlope(offer, topMw, topMw) : 0;
  });
  const priceCeiling = nice(0, 2 * Math.max(1, topCost ?? 0), 4)[1];
  const price = priceCeiling / 2;
  const retailers = retailersOf(source, price);
  const buses = source.buses.map((bus) => (bus.inService && bus.loadMw > 0 ? { ...bus, loadMw: 0 } : bus));
  const network = { ...source, buses, generators: toldApart(source.generators), demands: [] };
  const outputs = evenOutputs(
    network,
    sum(retailers, ({ contractMw }) => contractMw) + unownedLoadMw(network),
  );
  const learners = [...running].sort((a, b) => outputs[b] - outputs[a]).slice(0, MAX_NEW_LEARNERS);
  const generators = outputs.map((outputMw, at) => {
    const strategy = learners.includes(at) ? 'learner' : 'cost';
    return {
      contractMw: Math.min(rounded(outputMw), Math.max(0, source.generators[at].maxMw ?? Infinity)),
      shortfallMw: 0,
      offer: conduct(strategy, price),
      bid: conduct(strategy, price),
    };
  });
  // Contracts that ignore the network may overload it, and then only decreases can help.
  return { network, generators, retailers, decreases: true, priceFloor: 0, priceCeiling };
}

/** A bilateral market among the network's generators and retailers, with supply equal to the expected load. */
export function bilateralOn({
  network,
  retailers,
  priceFloor,
  priceCeiling,
}: BalancingSetup): BilateralSetup {
  const outputs = evenOutputs(
    network,
    sum(retailers, ({ loadMw }) => loadMw),
  );
  const learner = conduct('learner', (priceFloor + priceCeiling) / 2);
  const sellers = runningGenerators(network).map((at): Seller => {
    const { offer } = network.generators[at];
    const cost =
      offer?.kind === 'polynomial'
        ? { quadratic: offer.quadratic, linear: offer.linear, constant: Math.max(0, offer.constant) }
        : { quadratic: 0, linear: offer ? rounded(meanSlope(offer, 0, outputs[at])) : 0, constant: 0 };
    return {
      name: generatorName(network, at),
      quantityMwh: Math.floor(100 * outputs[at]) / 100,
      cost,
      ...learner,
    };
  });
  const floors = sellers.map(floorPrice);
  const resalePrice = Math.max(priceCeiling, Math.ceil(1.1 * Math.max(...floors)));
  return {
    sellers,
    buyers: retailers.map(({ name, loadMw }) => ({ name, quantityMwh: loadMw, resalePrice, ...learner })),
    priceRange: Math.ceil(resalePrice - Math.min(...floors)),
    fixedCost: 'avoidable',
  };
}

/** Why the bilateral market's parties cannot be the network's, or null if they can. */
export function mismatch(
  { network, retailers }: BalancingSetup,
  { sellers, buyers }: BilateralSetup,
): Reason | null {
  const generators = runningGenerators(network).length;
  return generators === sellers.length && retailers.length === buyers.length
    ? null
    : {
        code: 'traders-unlike-network',
        sellers: sellers.length,
        buyers: buyers.length,
        generators,
        retailers: retailers.length,
      };
}

/** Takes contracts from the volumes that a bilateral market traded, and expected loads from what its buyers asked for. */
export function withContracts<Setup extends BalancingSetup>(
  setup: Setup,
  bilateral: BilateralSetup,
  volumesMwh: number[],
): Setup {
  const problem = mismatch(setup, bilateral);
  if (problem) throw badInput(problem);
  const running = runningGenerators(setup.network);
  return {
    ...setup,
    generators: setup.generators.map((one, at) => ({
      ...one,
      contractMw: volumesMwh[running.indexOf(at)] ?? 0,
    })),
    retailers: setup.retailers.map((one, at) => ({
      ...one,
      contractMw: volumesMwh[running.length + at],
      loadMw: bilateral.buyers[at].quantityMwh,
    })),
  };
}
