import { range } from 'd3-array';
import {
  blockCurve,
  newBranch,
  newBus,
  newDemand,
  newGenerator,
  newLink,
  polynomialCurve,
} from '../../../src/engine/grid/elements';
import { typicalPlant } from '../../../src/engine/grid/technologies';
import { seededRandom } from '../../../src/engine/numerics/random';
import { dayInput } from '../../../src/studies/day/inputs';

/** A small meshed grid with a spur, in round numbers, which land on the edges where prices tie. */
export function randomDay(seed, { hours = 6, thermal = 3, slopes = false, windPrice = 0, ...settings } = {}) {
  const random = seededRandom(seed);
  const tens = (low, high) => 10 * (low + random.below(high - low + 1));
  const pick = (...options) => options[random.below(options.length)];
  const ids = range(3 + random.below(3)).map((at) => 7 + 2 * at);
  const line = (from, to) =>
    newBranch(from, to, {
      reactancePu: pick(0.1, 0.1, 0.2),
      limitMw: pick(null, tens(4, 12), tens(4, 12)),
      shiftDeg: pick(0, 0, 0, 0.5),
    });
  const offer = (price) =>
    slopes
      ? polynomialCurve(price, pick(0.02, 0.1), pick(0, 100))
      : pick(
          polynomialCurve(price, 0, pick(0, 100)),
          blockCurve([40, 40].map((mw, at) => ({ mw, price: price + 9 * at }))),
        );
  const unit = () =>
    newGenerator(pick(...ids), offer(tens(1, 8)), {
      minMw: tens(0, 4),
      maxMw: tens(6, 16),
      plant: {
        technology: 'gas',
        tonnesPerMwh: pick(0, 0.4, 1),
        startCost: pick(0, 300, 1500),
        leastUpHours: random.below(4),
        leastDownHours: random.below(4),
        onBefore: pick(true, false),
      },
    });
  const weather = (kind, price) =>
    newGenerator(pick(...ids), polynomialCurve(price), { maxMw: tens(5, 30), plant: typicalPlant(kind, 0) });
  const profile = (least) => range(hours).map(() => tens(least, 10) / 100);
  const network = {
    name: '',
    baseMva: 100,
    buses: [...ids, 99].map((id) => newBus(id, { loadMw: tens(1, 8) })),
    branches: [
      ...ids.map((id, at) => line(id, ids[(at + 1) % ids.length])),
      line(ids[0], ids[2]),
      line(ids[1], 99),
    ],
    generators: [...range(thermal).map(unit), weather('wind', windPrice), weather('solar', 0)],
    demands: pick([], [newDemand(ids[0], polynomialCurve(tens(2, 7), slopes ? -0.2 : 0), { maxMw: 30 })]),
    storage: [
      {
        bus: pick(...ids),
        name: '',
        inService: true,
        powerMw: tens(1, 4),
        energyMwh: tens(2, 8),
        efficiency: pick(0.8, 0.9, 1),
      },
    ],
    links: pick([], [], [newLink(ids[0], 99, { minMw: 0, maxMw: 20, lossShare: 0.05 })]),
  };
  const profiles = { load: profile(3), wind: profile(0), solar: profile(0) };
  return dayInput.parse({
    network,
    hours,
    profiles,
    carbonPrice: pick(0, 25),
    lostLoadPrice: 500,
    ...settings,
  });
}
