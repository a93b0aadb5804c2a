import { newParticipant } from '../../../src/engine/congestion/market';
import {
  blockCurve,
  newBranch,
  newBus,
  newGenerator,
  polynomialCurve,
} from '../../../src/engine/grid/elements';
import { seededRandom } from '../../../src/engine/numerics/random';
import { examples } from '../../../src/examples/congestion.examples';

export const example = (id, changes = {}) => ({ ...examples.find((one) => one.id === id).input, ...changes });

export const networkOf = (buses, branches, generators = []) => ({
  name: 'Test',
  baseMva: 100,
  buses,
  branches,
  generators,
  demands: [],
});

/** Power at 10 $/MWh at bus 1, and 150 MW of load with power at 30 $/MWh at bus 2. */
export function twoBus(branches = [newBranch(1, 2, { limitMw: 100 })], localMw = 200) {
  const generators = [
    newGenerator(1, polynomialCurve(10), { maxMw: 200 }),
    newGenerator(2, polynomialCurve(30), { maxMw: localMw }),
  ];
  return networkOf([newBus(1), newBus(2, { loadMw: 150 })], branches, generators);
}

/** A meshed grid with fixed loads, a phase shifter, a doubled circuit and two trades. Dear local units keep it feasible. */
export function randomMarket(seed) {
  const random = seededRandom(seed);
  const between = (low, high) => low + (high - low) * random.uniform();
  const ids = Array.from({ length: 5 + random.below(5) }, (_, at) => at + 1);
  const anyBus = () => ids[random.below(ids.length)];
  const line = (from, to) =>
    newBranch(from, to, { reactancePu: between(0.05, 0.3), limitMw: between(10, 45) });
  const branches = [
    ...ids.map((id) => line(id, (id % ids.length) + 1)),
    line(1, 3),
    { ...line(2, 5), shiftDeg: 0.4 },
  ];
  branches.push({ ...branches[0] });
  const offer = (price) =>
    seed % 2
      ? polynomialCurve(price, between(0.005, 0.05))
      : blockCurve([0, 3, 7].map((rise) => ({ mw: between(20, 80), price: price + rise })));
  const bid = () => polynomialCurve(between(25, 60), seed % 2 ? -between(0.01, 0.1) : 0);
  const participants = [
    ...[1, 2].map((bus) => newParticipant('seller', bus, offer(between(5, 15)), { maxMw: 300 })),
    ...ids.map((bus) => newParticipant('seller', bus, offer(between(30, 70)))),
    ...['A', 'B'].flatMap((trade) => [
      newParticipant('seller', anyBus(), offer(between(10, 20)), { trade, maxMw: 40 }),
      newParticipant('buyer', anyBus(), bid(), { trade, maxMw: 40 }),
    ]),
  ];
  const network = networkOf(
    ids.map((id) => newBus(id, { loadMw: between(10, 50) })),
    branches,
  );
  return { network, participants, market: 'mixed', rule: 9 };
}
