import { range, sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { poolOnGrid } from '../../../src/engine/class/from-grid';
import { roundGrid } from '../../../src/engine/class/pool-operator';
import { firmCount, plantsOf, PRICINGS } from '../../../src/engine/class/setup';
import {
  blockCurve,
  newBranch,
  newBus,
  newDemand,
  newGenerator,
  polynomialCurve,
} from '../../../src/engine/grid/elements';
import { dispatchDc } from '../../../src/engine/market/dc-dispatch';
import { seededRandom } from '../../../src/engine/numerics/random';
import { CLASS_GAMES, poolClass } from '../../../src/examples/class.examples';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { setupSchema } from '../../../src/formats/class/events';
import { plantSentence } from '../../../src/labs/class/seat/sentences';
import { solver, table } from './support';

const grid = (loads, branches = []) => ({
  name: '',
  baseMva: 100,
  buses: loads.map((loadMw, at) => newBus(at + 1, { loadMw })),
  branches,
  generators: [],
  demands: [],
});

/** Each plant is [bus, MW, cost], and has a firm to itself. */
const auction = (network, plants, terms = {}) => ({
  ...poolClass,
  grid: network,
  loadShares: [1],
  plants: plants.map(([bus, capacityMw, cost], firm) => ({
    name: `P${firm}`,
    bus,
    firm,
    capacityMw,
    cost,
    tonnesPerMwh: 1 - firm / 4,
  })),
  terms: { ...poolClass.terms, ...terms },
});
const near = (values) => values.map((value) => expect.closeTo(value, 4));
const profits = ({ markets: [{ seats }] }) => seats.map(({ profit }) => profit);

describe('worked by hand', () => {
  const oneBus = (terms) =>
    auction(
      grid([150]),
      [
        [1, 100, 10],
        [1, 100, 20],
        [1, 300, 30],
      ],
      terms,
    );
  const twoBuses = (terms) =>
    auction(
      grid([0, 150], [newBranch(1, 2, { limitMw: 60 })]),
      [
        [1, 200, 10],
        [2, 200, 30],
      ],
      terms,
    );

  test('equal offers share pro rata, and the score is what the seat earns over offering at cost', () => {
    const { play, student } = table(oneBus(), 3);
    const round = play([[10], [40], [40]]);
    expect(round.markets[0].auction.outputMw).toEqual([100, 12.5, 37.5]);
    expect(profits(round)).toEqual([3000, 250, 375]);
    expect(range(3).map((at) => student(at).standing.score)).toEqual([2000, 250, 375]);
    expect(round.competitivePrice).toBe(20);
  });

  test.each([
    ['nodal', [120, 450], 5250, 1380],
    // The auction takes 150 MW of the first at 12. The second is turned up by 90 MW, and gets its offer.
    ['uniform', [120, 450], 3870, 0],
    ['payAsBid', [120, 450], 3870, 0],
  ])('behind a full line, under the %s rule', (pricing, earned, consumersPay, rent) => {
    const round = table(twoBuses({ pricing }), 2).play([[12], [35]]);
    expect(profits(round)).toEqual(near(earned));
    expect(round.markets[0].auction).toMatchObject({
      outputMw: near([60, 90]),
      consumersPay: expect.closeTo(consumersPay),
      rent: expect.closeTo(rent),
    });
    expect(round.pivotal).toEqual([false, true]);
  });

  test('equal offers on different buses share pro rata as far as the line allows', () => {
    const outputsWith = (limitMw) => {
      const setup = auction(grid([0, 200], [newBranch(1, 2, { limitMw })]), [
        [1, 100, 10],
        [2, 100, 10],
        [2, 200, 10],
      ]);
      return table(setup, 3).play().markets[0].auction.outputMw;
    };
    expect(outputsWith(500)).toEqual(near([50, 50, 100]));
    expect(outputsWith(20)).toEqual(near([20, 60, 120]));
  });

  test('each change holds from the next round, and leaves the past alone', () => {
    const { play, apply, game, student } = table(oneBus(), 3);
    expect(profits(play([[10], [50], [60]]))).toEqual([4000, 1500, 0]);
    apply({ type: 'change', pricing: 'payAsBid' });
    expect(profits(play())).toEqual([0, 1500, 0]);
    apply({ type: 'change', pricing: 'uniform' });
    apply({ type: 'change', contractShare: 0.5 });
    // Half of 100 and of 50 MW was sold at 20.
    expect(profits(play())).toEqual([4000 - 1500, 1500 - 750, 0]);
    apply({ type: 'change', contractShare: 0 });
    apply({ type: 'change', carbonPrice: 8 });
    expect(student(1).plants[0].cost).toBe(26);
    expect(profits(play())).toEqual([3200, 1200, 0]);
    apply({ type: 'change', priceCap: 20 });
    // Only the first still costs less than the cap, so 50 MW go unserved.
    expect(play().markets[0].auction).toMatchObject({
      outputMw: [100, 0, 0],
      auctionPrice: 20,
      servedMw: near([100]),
    });
    expect(profits(game().history[0])).toEqual([4000, 1500, 0]);
    apply({ type: 'next' });
    expect(() => apply({ type: 'change', priceCap: 90 })).toThrow('only between rounds');
  });

  test('a pivotal learner finds the cap, and the debrief says who was pivotal', () => {
    const setup = {
      ...auction(grid([250]), [
        [1, 100, 10],
        [1, 300, 20],
      ]),
      rounds: 12,
    };
    const { play, apply, teacher } = table(setup, 1);
    range(12).forEach(() => play([[15]]));
    apply({ type: 'next' });
    const { rounds, firms } = teacher().debrief;
    expect(rounds[11].price).toBeGreaterThan(140);
    expect(rounds[11].learnersPrice).toBeGreaterThan(140);
    expect(firms).toMatchObject([
      { markUp: 5, pivotalRounds: [] },
      { markUp: null, pivotalRounds: range(1, 13) },
    ]);
  });
});

const games = [
  ...CLASS_GAMES.filter(({ setup }) => setup.kind === 'pool').map(({ id, setup }) => [id, setup]),
  ...builtInSystems.map(({ id, network }) => [id, setupSchema.parse(poolOnGrid(solver, network))]),
];

test.each(games)('on %s, payments add up under every rule, and the dispatch is the cheapest', (_, base) => {
  const random = seededRandom(7);
  const firms = firmCount(base);
  const { play, apply, teacher } = table({ ...base, rounds: 18, loadShares: [0.6, 1, 0.8, 1.6] }, firms);
  for (let round = 1; round <= 18; round++) {
    const pricing = PRICINGS[round % 3];
    apply({ type: 'change', pricing, carbonPrice: 10 * random.below(3), contractShare: random.below(3) / 2 });
    if (round % 4 === 0 && base.grid.branches.length > 0)
      apply({
        type: 'change',
        lineLimit: { line: random.below(base.grid.branches.length), limitMw: 20 + random.below(200) },
      });
    // Few prices, so that there are many ties.
    const { setup, markets } = play(
      range(firms).map((firm) => plantsOf(base, firm).map(() => 25 * random.below(5))),
    );
    const [{ seats, auction: cleared }] = markets;
    const network = roundGrid(setup, round);
    const { outputMw, offers, servedMw, nodalPrice } = cleared;
    const { flowMw } = teacher().shown.auction;

    expect(sum(outputMw)).toBeCloseTo(sum(servedMw), 3);
    network.branches.forEach(({ limitMw }, at) =>
      expect(Math.abs(flowMw[at])).toBeLessThan((limitMw ?? Infinity) + 1e-3),
    );
    const costs = sum(network.generators, ({ offer }, at) => offer.linear * outputMw[at]);
    expect(sum(seats, ({ profit }) => profit) + costs + cleared.rent).toBeCloseTo(cleared.consumersPay, 3);
    if (pricing !== 'nodal') expect(cleared.rent).toBe(0);

    const generators = network.generators.map((one, at) => ({ ...one, offer: polynomialCurve(offers[at]) }));
    const cheapest = dispatchDc(solver, { ...network, generators });
    if (cheapest.status !== 'optimal' || Math.max(...cheapest.nodalPrice) >= setup.terms.priceCap) continue;
    expect(sum(offers, (offer, at) => offer * outputMw[at])).toBeCloseTo(cheapest.objective, 2);
    expect(nodalPrice).toEqual(near(cheapest.nodalPrice));
    const priceAt = (id) => nodalPrice[network.buses.findIndex((bus) => bus.id === id)];
    if (pricing === 'nodal')
      expect(cleared.rent).toBeCloseTo(
        sum(network.branches, ({ from, to }, at) => flowMw[at] * (priceAt(to) - priceAt(from))),
        1,
      );
  }
});

test('a user’s grid becomes a game: one unlimited generator, a flexible load and a dead bus', () => {
  const network = {
    ...grid([0, 80, 500], [newBranch(1, 2)]),
    generators: [
      newGenerator(1, polynomialCurve(10, 0.1), { maxMw: null }),
      newGenerator(2, null, { inService: false }),
    ],
    demands: [newDemand(2, blockCurve([{ mw: 20, price: 90 }]), { maxMw: 20 })],
  };
  network.buses[2].inService = false;
  const setup = poolOnGrid(solver, network);
  expect(setup.plants.map(({ firm, capacityMw, cost }) => [firm, capacityMw, cost])).toEqual([
    [0, 50, 20],
    [1, 50, 20],
  ]);
  expect(table(setup, 2).play().markets[0].auction.outputMw).toEqual(near([35, 35]));
  expect(() => poolOnGrid(solver, { ...network, demands: [], buses: grid([0, 0]).buses })).toThrow('no load');
});

test('under nodal pricing, a plant’s fate is explained by the price at its own bus', () => {
  const network = grid([0, 150], [newBranch(1, 2, { limitMw: 60 })]);
  const plants = [
    [1, 200, 10],
    [2, 200, 30],
    [2, 50, 40],
    [2, 20, 5],
  ];
  const { play, student } = table(auction(network, plants, { pricing: 'nodal' }), 4);
  play();
  const told = range(4)
    .map((at) => student(at).result.auction)
    .map((own) => plantSentence(own.plants[0], own));
  expect(told).toEqual([
    expect.stringMatching(/Sold 60 MW at 10 .* would have made 130 MW, but the grid could not take/),
    expect.stringMatching(/Sold 70 MW at 30 .* the grid needed more/),
    'Your offer of 40 was above the price at its bus, 30 $/MWh.',
    expect.stringMatching(/below the price at its bus, 30 \$\/MWh, so it ran in full/),
  ]);
});
