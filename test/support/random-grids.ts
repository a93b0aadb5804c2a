import { newBranch, newBus, newDemand, newGenerator, polynomialCurve } from '../../src/engine/grid/elements';
import { seededRandom } from '../../src/engine/numerics/random';

/** A small meshed grid in which any kind of limit may bind: MW, angle (some one-sided), voltage or reactive. */
export function randomGrid(seed, { buyers = 0 } = {}) {
  const random = seededRandom(seed);
  const between = (low, high) => low + (high - low) * random.uniform();
  const sometimes = (chance, value) => (random.uniform() < chance ? value : null);
  const size = 3 + random.below(5);
  const ids = Array.from({ length: size }, (_, at) => at + 1);
  const band = between(0.01, 0.1);
  const buses = ids.map((id) =>
    newBus(id, {
      kind: id === 1 ? 'reference' : id <= 3 ? 'pv' : 'pq',
      loadMw: between(0, 70),
      loadMvar: between(0, 25),
      minVoltagePu: 1 - band,
      maxVoltagePu: 1 + band,
    }),
  );
  const pairs = [...ids.slice(1).map((id) => [1 + random.below(id - 2 || 1), id]), [size - 1, size]];
  const branches = pairs.map(([from, to]) =>
    newBranch(from, to, {
      resistancePu: between(0.002, 0.04),
      reactancePu: between(0.05, 0.2),
      limitMw: sometimes(0.4, between(30, 110)),
      minAngleDeg: sometimes(0.2, -between(0, 6)),
      maxAngleDeg: sometimes(0.3, between(1, 7)),
    }),
  );
  const generators = [1, 2, 3].map((bus) =>
    newGenerator(bus, polynomialCurve(between(10, 20) * bus, sometimes(0.5, between(0.01, 0.1)) ?? 0), {
      maxMw: between(120, 300),
      minMvar: -between(10, 80),
      maxMvar: between(20, 120),
    }),
  );
  const demands = ids
    .slice(size - buyers)
    .map((bus) => newDemand(bus, polynomialCurve(between(20, 70), -between(0, 0.3)), { maxMw: 40 }));
  return { name: `Random ${seed}`, baseMva: 100, buses, branches, generators, demands };
}
