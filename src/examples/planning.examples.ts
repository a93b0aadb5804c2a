import { groups, sum } from 'd3-array';
import { newBranch, newDemand, newGenerator, polynomialCurve } from '../engine/grid/elements';
import type { Generator, Network, PolynomialCurve } from '../engine/grid/network';
import { corridorLike, shifterCostOf } from '../engine/planning/candidates';
import { corridorKey, type Corridor, type LoadLevel } from '../engine/planning/problem';
import { t } from '../text/t';
import type { Example } from './catalog';
import { rts24 } from './systems/rts24';
import { garver6 } from './systems/small-systems';

export const THREE_LEVELS: LoadLevel[] = [
  { name: t('Peak'), hours: 1000, loadFactor: 1 },
  // A message of its own, since other languages do not call it what they call the Day screen.
  { name: t('{of, select, other {Day}}', { of: 'load' }), hours: 4000, loadFactor: 0.8 },
  { name: t('Night'), hours: 3760, loadFactor: 0.6 },
];

/** L. L. Garver's corridors: from, to, reactance, MW, cost, and the circuits there today. */
const GARVER_CORRIDORS = [
  [1, 2, 0.4, 100, 40, 1],
  [1, 3, 0.38, 100, 38, 0],
  [1, 4, 0.6, 80, 60, 1],
  [1, 5, 0.2, 100, 20, 1],
  [1, 6, 0.68, 70, 68, 0],
  [2, 3, 0.2, 100, 20, 1],
  [2, 4, 0.4, 100, 40, 1],
  [2, 5, 0.31, 100, 31, 0],
  [2, 6, 0.3, 100, 30, 0],
  [3, 4, 0.59, 82, 59, 0],
  [3, 5, 0.2, 100, 20, 1],
  [3, 6, 0.48, 100, 48, 0],
  [4, 5, 0.63, 75, 63, 0],
  [4, 6, 0.3, 100, 30, 0],
  [5, 6, 0.61, 78, 61, 0],
];

/** Clockwise round a ring, so that all fifteen corridors can be seen and none runs through a bus. */
const GARVER_RING = [5, 1, 4, 6, 2, 3];
const RING_PLACES = [
  [130, 0],
  [520, 0],
  [720, 130],
  [590, 320],
  [250, 320],
  [0, 200],
];

function garverWith(
  name: string,
  outputs: [bus: number, minMw: number, maxMw: number][],
): { network: Network; corridors: Corridor[] } {
  const buses = garver6.network.buses.map((bus) => {
    const [x, y] = RING_PLACES[GARVER_RING.indexOf(bus.id)];
    return { ...bus, position: { x, y } };
  });
  return {
    network: {
      ...garver6.network,
      name,
      buses,
      branches: GARVER_CORRIDORS.filter((row) => row[5] > 0).map(([from, to, reactancePu, limitMw]) =>
        newBranch(from, to, { reactancePu, limitMw }),
      ),
      generators: outputs.map(([bus, minMw, maxMw]) =>
        newGenerator(bus, polynomialCurve(0), { name: `G${bus}`, minMw, maxMw }),
      ),
    },
    corridors: GARVER_CORRIDORS.map(([from, to, reactancePu, limitMw, circuitCost]) => ({
      from,
      to,
      reactancePu,
      limitMw,
      circuitCost,
      maxCircuits: 4,
      shifterCost: null,
    })),
  };
}

// eslint-disable-next-line project/no-loose-text -- a test system's proper name
export const garver = garverWith('Garver, unexpanded', [
  [1, 0, 150],
  [3, 0, 360],
  [6, 0, 600],
]);
// eslint-disable-next-line project/no-loose-text -- a test system's proper name
export const garverFixed = garverWith('Garver, fixed outputs', [
  [1, 50, 50],
  [3, 165, 165],
  [6, 545, 545],
]);

// The growth, the bids and the candidates of the 24-bus example are ours.
const GROWTH = 2.2;
/** Each buyer's price falls in a straight line from the first of these, to the second at its grown load. */
const BID_PRICES = { atNothing: 200, atGrownLoad: 40 };
const RTS_SHIFTERS = ['3 9', '3 24', '6 10', '10 11', '14 16', '16 17'];
/** New routes: from, to, reactance, MW. */
const RTS_NEW_ROUTES = [
  [1, 8, 0.13, 175],
  [6, 7, 0.19, 175],
  [13, 14, 0.045, 500],
  [14, 23, 0.062, 500],
];
const RTS_REINFORCEMENTS = [
  '1 5',
  '2 4',
  '2 6',
  '3 9',
  '3 24',
  '6 10',
  '7 8',
  '9 11',
  '10 11',
  '10 12',
  '11 13',
  '11 14',
  '14 16',
  '15 21',
  '15 24',
  '16 17',
  '16 19',
  '17 18',
];

/** Like units at a bus become one station, free to run at any output and with no standing cost. */
function grownStations({ generators }: Network): Generator[] {
  return groups(
    generators.filter(({ maxMw }) => maxMw !== 0),
    ({ bus, name }) => `${bus} ${name}`,
  ).map(([, units]) => {
    const [{ bus, name, offer }] = units;
    const maxMw = Math.round(GROWTH * sum(units, (unit) => unit.maxMw));
    const { linear, quadratic } = offer as PolynomialCurve;
    return newGenerator(bus, polynomialCurve(linear, quadratic / (GROWTH * units.length)), { name, maxMw });
  });
}

function grownRts(today: Network): Network {
  const { atNothing, atGrownLoad } = BID_PRICES;
  return {
    ...today,
    // eslint-disable-next-line project/no-loose-text -- a test system's proper name
    name: 'IEEE RTS 24-bus, grown',
    buses: today.buses.map((bus) => ({ ...bus, loadMw: 0, loadMvar: 0 })),
    generators: grownStations(today),
    demands: today.buses
      .filter(({ loadMw }) => loadMw > 0)
      .map(({ id, loadMw }) => {
        const slope = (atGrownLoad - atNothing) / (GROWTH * loadMw);
        return newDemand(id, polynomialCurve(atNothing, slope / 2), {
          name: `D${id}`,
          maxMw: Math.round(-atNothing / slope),
        });
      }),
  };
}

function rtsCorridors({ branches, baseMva }: Network): Corridor[] {
  return [
    ...RTS_REINFORCEMENTS.map((key) => {
      const circuits = branches.filter((branch) => corridorKey(branch) === key);
      return {
        ...corridorLike(circuits[0], baseMva),
        shifterCost: RTS_SHIFTERS.includes(key) ? shifterCostOf(circuits) : null,
      };
    }),
    ...RTS_NEW_ROUTES.map(([from, to, reactancePu, limitMw]) =>
      corridorLike({ from, to, reactancePu, limitMw }, baseMva),
    ),
  ];
}

export const rts24Expansion = {
  network: grownRts(rts24.network),
  corridors: rtsCorridors(rts24.network),
  levels: THREE_LEVELS,
};

export const examples: Example[] = [
  { id: 'garver', title: t('Garver’s six buses'), studies: ['expansion', 'plan'], input: garver },
  {
    id: 'garver-fixed',
    title: t('Garver’s, with fixed outputs'),
    studies: ['expansion', 'plan'],
    input: garverFixed,
  },
  {
    id: 'rts24-expansion',
    title: t('IEEE RTS 24, grown'),
    studies: ['expansion', 'plan'],
    input: rts24Expansion,
  },
];
