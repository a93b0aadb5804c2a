import { range, sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { capacityMix, scarcityPrice } from '../../../src/engine/capacity/capacity-mix';
import { netLoadStretches } from '../../../src/engine/capacity/net-load';
import { Programme } from '../../../src/engine/numerics/programme';
import { seededRandom } from '../../../src/engine/numerics/random';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { threeTechnologies } from '../../../src/examples/capacity.examples';
import { commandLine } from '../../support/command-line';

const run = (...settings) =>
  commandLine('capacity-mix', 'three-technologies', '--json', ...settings.flatMap((one) => ['--set', one]));
const json = async (...settings) => (await run(...settings)).json();
const near = (values) => values.map((value) => expect.closeTo(value, 2));

describe('three-technologies', () => {
  test('with no cap', async () => {
    const { capacities, sheddingHours, message } = await json();
    expect([...capacities, sheddingHours]).toEqual(near([647.16, 270.65, 81.49, 10.19]));
    expect(message).toContain('exactly breaks even');
  });

  test('a plant that the cap keeps from running shows no profit from the payment', async () => {
    const { technologies, message } = await json('priceCap=90', 'capacityPayment=60000');
    expect(technologies[2]).toMatchObject({ mw: 0, profit: -50_000 });
    expect(message).toContain('so it is never run, paid or built');
  });

  test('with a cap of 300, and the payment that restores the first mix', async () => {
    const capped = await json('priceCap=300');
    expect([...capped.capacities, capped.sheddingHours]).toEqual(near([647.16, 270.65, 65.49, 243.9]));
    expect(capped.restoringPayment).toBeCloseTo(47_910, 0);
    expect(capped.message).toMatch(
      /so 16 MW less is built.*A payment of 47,910 \$\/MW a year would restore it/,
    );
    const paid = await json('priceCap=300', 'capacityPayment=47910');
    expect(paid.capacities).toEqual(near([647.16, 270.65, 81.49]));
    expect(paid.sheddingHours).toBeCloseTo(10.19, 1);
    expect(paid.message).toContain('gives back what the cap takes');
  });

  test.each([
    [['priceCap=90'], 'Peak can never earn more than it costs to run'],
    [['priceCap=10'], 'nothing is built, and load is shed for 8,760 hours'],
    [['priceCap=9000'], 'This is the cheapest mix'],
    [['capacityPayment=20000'], 'more than the cheapest mix has'],
    [['capacityPayment=60000'], 'no load is shed. The payment is more than the whole yearly cost of Peak'],
    [['loadMw=[0,0]'], 'There is no load'],
    [['loadMw=[500,500]'], 'Investors build 500 MW of Base; no load is shed.'],
    [['windMw=60000'], 'Wind and solar cover the load in every hour'],
  ])('%j: %s', async (settings, words) => expect((await json(...settings)).message).toContain(words));

  test.each(['priceCap=0', 'capacityPayment=-1', 'technologies=[]', 'loadMw=[5]'])(
    '%s is refused',
    async (setting) => expect((await run(setting)).status).toBe(2),
  );

  test('a year of hourly loads on the same line, in any order, gives the same mix', () => {
    const market = { ...threeTechnologies, windMw: 700, solarMw: 500 };
    const loadMw = seededRandom(1).shuffle(range(8760).map((hour) => 400 + (600 * hour) / 8759));
    const sizes = (one) => capacityMix(one).built.map(({ mw }) => mw);
    expect(sizes({ ...market, loadMw })).toEqual(near(sizes(market)));
  });

  test('the year of wind and sun has the stated means, and no sun at the peak', () => {
    const meanOf = (fields) =>
      -sum(
        netLoadStretches({ loadMw: [0, 0], windMw: 0, solarMw: 0, ...fields }),
        (one) => one.hours * one.highMw,
      ) / 8760;
    expect([meanOf({ windMw: 1 }), meanOf({ solarMw: 1 })]).toEqual(near([0.35, 0.19]));
    expect(capacityMix({ ...threeTechnologies, solarMw: 900 }).peakMw).toBe(1000);
  });
});

function randomMarket(seed) {
  const random = seededRandom(seed);
  const between = (low, high) => low + (high - low) * random.uniform();
  // Round figures make ties.
  const technologies = range(1 + random.below(6)).map(() => {
    const runningCost = 10 * random.below(16);
    return {
      name: '',
      runningCost,
      yearlyCost: 1e4 * Math.round((between(0.6, 1.6) * 900) / (runningCost + 25)),
    };
  });
  return {
    technologies,
    loadMw: range(2 + random.below(4)).map(() => 100 * random.below(12)),
    windMw: seed % 3 ? 0 : between(0, 1500),
    solarMw: seed % 4 ? 0 : between(0, 1500),
    lostLoadPrice: between(500, 9000),
    priceCap: seed % 2 ? between(60, 600) : null,
    capacityPayment:
      seed % 5 < 2 ? between(0, 0.95) * Math.min(...technologies.map(({ yearlyCost }) => yearlyCost)) : 0,
  };
}

/** The net load in 2 MW classes, each at its mean, without the engine's duration curve. */
function loadLevels(market) {
  const classes = new Map();
  for (const { hours, highMw, lowMw } of netLoadStretches(market)) {
    const parts = Math.ceil((highMw - lowMw) / 0.5) || 1;
    for (const part of range(parts)) {
      const mw = lowMw + ((highMw - lowMw) * (part + 0.5)) / parts;
      const [time, energy] = classes.get(Math.ceil(mw / 2)) ?? [0, 0];
      classes.set(Math.ceil(mw / 2), [time + hours / parts, energy + (mw * hours) / parts]);
    }
  }
  return [...classes.values()].map(([hours, mwh]) => ({ hours, mw: mwh / hours }));
}

describe('on random technologies', () => {
  test('whatever is built breaks even, nothing else would profit, and a payment restores the cheapest mix', () => {
    let restored = 0;
    for (const market of range(200).map(randomMarket)) {
      const { built, prices, cost, cheapest, restoringPayment } = capacityMix(market);
      expect(sum(prices, ({ fromHours, toHours }) => toHours - fromHours)).toBeCloseTo(8760, 5);
      market.technologies.forEach(({ yearlyCost, runningCost }, at) => {
        const rent = sum(
          prices,
          (step) => Math.max(0, step.price - runningCost) * (step.toHours - step.fromHours),
        );
        const profit = rent + (runningCost < scarcityPrice(market) ? market.capacityPayment : 0) - yearlyCost;
        expect(built[at].mw > 0 ? Math.abs(profit) : profit).toBeLessThan(1e-6);
        expect(built[at].profit).toBeCloseTo(profit, 5);
      });
      expect(cost).toBeGreaterThanOrEqual(cheapest.cost * (1 - 1e-12));
      if (!restoringPayment) continue;
      const paid = capacityMix({ ...market, capacityPayment: restoringPayment });
      expect(paid.built.map(({ mw }) => mw)).toEqual(near(cheapest.built.map(({ mw }) => mw)));
      restored++;
    }
    expect(restored).toBeGreaterThan(30);
  });

  test('a linear programme of building and running finds the same cost and capacity', async () => {
    const solver = await loadSolver();
    for (const market of range(30).map(randomMarket)) {
      const { technologies, capacityPayment, lostLoadPrice } = market;
      const programme = new Programme();
      const sizes = technologies.map(({ yearlyCost }) =>
        programme.addVariable({ cost: yearlyCost - capacityPayment }),
      );
      const levels = loadLevels(market);
      for (const { hours, mw } of levels) {
        const outputs = technologies.map(({ runningCost }) =>
          programme.addVariable({ cost: hours * runningCost }),
        );
        const shed = programme.addVariable({ cost: hours * scarcityPrice(market) });
        outputs.forEach((output, at) =>
          programme.addRow(
            [
              [output, 1],
              [sizes[at], -1],
            ],
            -Infinity,
            0,
          ),
        );
        programme.addRow(
          [...outputs, shed].map((variable) => [variable, 1]),
          mw,
          Infinity,
        );
      }
      const { objective, values } = solver.solve(programme);
      const { cost, totalMw, shedMwh, built, curtailedMwh } = capacityMix(market);
      const toInvestors =
        cost - capacityPayment * totalMw - (lostLoadPrice - scarcityPrice(market)) * shedMwh;
      // Averaging within a class can only lower the cost, and by less than a part of one class of plant.
      expect(toInvestors - objective).toBeGreaterThan(-1e-9 * objective);
      expect(toInvestors - objective).toBeLessThan(
        0.5 * Math.max(...technologies.map(({ yearlyCost }) => yearlyCost)),
      );
      expect(Math.abs(totalMw - sum(sizes, (size) => values[size]))).toBeLessThan(2.5);
      const netMwh = sum(levels, ({ hours, mw }) => hours * mw);
      expect(sum(built, ({ energyMwh }) => energyMwh) + shedMwh - curtailedMwh).toBeCloseTo(netMwh, 1);
    }
  });
});
