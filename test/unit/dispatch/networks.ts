import { newBranch, newBus, newGenerator, polynomialCurve } from '../../../src/engine/grid/elements';
import type { Network } from '../../../src/engine/grid/network';
import { seededRandom } from '../../../src/engine/numerics/random';
import { readCase } from '../../../src/formats/matpower/read-case';
import { sharedBytes } from '../../support/shared-data';

export const sharedNetwork = (path) => readCase({ name: path, bytes: sharedBytes(path) }).network;

export function edited(network: Network, edit: (copy: Network) => unknown): Network {
  const copy = structuredClone(network);
  edit(copy);
  return copy;
}

/** Other loads, costs and limits. A third of the offers become linear and the rest quadratic, unless they are blocks. */
export function perturbed(network: Network, seed: number): Network {
  const random = seededRandom(seed);
  const between = (low, high) => low + (high - low) * random.uniform();
  const level = between(0.6, 1.1);
  const totalMw = network.buses.reduce((sum, { loadMw }) => sum + loadMw, 0);
  const isUnlimited = network.branches.every(({ limitMw }) => limitMw === null);
  const linearShare = [0, 0.3, 0.9, 1][seed % 4];
  return edited(network, ({ buses, branches, generators }) => {
    for (const bus of buses) bus.loadMw *= level * between(0.85, 1.15);
    for (const branch of branches) {
      if (branch.limitMw !== null) branch.limitMw *= between(0.85, 1.4);
      else if (isUnlimited && random.uniform() < 0.3)
        branch.limitMw = (between(1, 4) * totalMw) / buses.length ** 0.75;
    }
    for (const { offer } of generators) {
      if (offer.kind !== 'polynomial') continue;
      // Whole numbers make ties, which are the hard cases.
      offer.linear = Math.round(offer.linear * between(0.7, 1.3));
      offer.quadratic = random.uniform() < linearShare ? 0 : (offer.quadratic || 0.01) * 10 ** between(-2, 1);
    }
  });
}

/** A grid shaped like a real one: about 1.4 lines a bus, a few long ones, and reactances over three decades. */
export function syntheticNetwork(size: number, quadratic: number): Network {
  const random = seededRandom(size);
  const between = (low, high) => low + (high - low) * random.uniform();
  const side = Math.ceil(Math.sqrt(size));
  const network = { name: 'Synthetic', baseMva: 100, buses: [], branches: [], generators: [], demands: [] };
  const connect = (from, to, limitMw) =>
    network.branches.push(newBranch(from, to, { reactancePu: 10 ** between(-3.5, -0.5), limitMw }));
  for (let id = 0; id < size; id++) {
    network.buses.push(newBus(id, { loadMw: between(0, 30) }));
    const earlier = random.shuffle([...(id % side ? [id - 1] : []), ...(id >= side ? [id - side] : [])]);
    earlier
      .slice(0, random.uniform() < 0.38 ? 2 : 1)
      .forEach((other) => connect(other, id, between(250, 700)));
    if (id > 6 * side && id % 50 === 0) connect(id - 5 * side - random.below(6), id, 1500);
    if (id % 6 === 0) {
      const offer = polynomialCurve(between(10, 60), quadratic * between(0, 2));
      network.generators.push(newGenerator(id, offer, { maxMw: between(60, 240) }));
    }
  }
  return network;
}
