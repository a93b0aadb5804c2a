import { newBranch, newBus, newGenerator, polynomialCurve } from '../../../src/engine/grid/elements';
import type { Network } from '../../../src/engine/grid/network';
import { seededRandom } from '../../../src/engine/numerics/random';

/** One to three islands with spurs, parallel lines, transformers, phase shifters, and parts out of service. */
export function awkwardGrid(seed: number): Network {
  const random = seededRandom(seed);
  const between = (low, high) => low + (high - low) * random.uniform();
  const chance = (share) => random.uniform() < share;
  const network = { name: '', baseMva: 100, buses: [], branches: [], generators: [], demands: [] };
  const connect = (one, other) => {
    const [from, to] = random.shuffle([one, other]);
    network.branches.push(
      newBranch(from, to, {
        reactancePu: 10 ** between(-2.5, -0.3),
        limitMw: chance(0.8) ? between(60, 300) : null,
        tap: chance(0.2) ? between(0.9, 1.1) : 1,
        shiftDeg: chance(0.15) ? between(-1, 1) : 0,
        inService: chance(0.95),
      }),
    );
  };
  for (let island = 0; island <= seed % 3; island++) {
    const ids = Array.from({ length: 2 + random.below(9) }, (_, at) => 100 * island + 3 * at + 1);
    ids.forEach((id, at) => {
      network.buses.push(newBus(id, { loadMw: between(0, 80), inService: at === 0 || chance(0.95) }));
      if (at === 0 || chance(0.4))
        network.generators.push(
          newGenerator(id, polynomialCurve(between(10, 90)), { maxMw: between(50, 400) }),
        );
      if (at === 0) return;
      const earlier = ids[random.below(at)];
      connect(earlier, id);
      if (chance(0.2)) connect(earlier, id);
      if (chance(0.5)) connect(ids[random.below(at)], id);
    });
  }
  network.buses = random.shuffle(network.buses);
  return network;
}
