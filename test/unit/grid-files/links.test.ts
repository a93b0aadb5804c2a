import { describe, expect, test } from 'vitest';
import { newLink, polynomialCurve } from '../../../src/engine/grid/elements';
import { seededRandom } from '../../../src/engine/numerics/random';
import { answer, ring } from './support';

const MODELS = ['dc', 'linearised', 'ac'];
const converter = (voltagePu) => ({ minMvar: -80, maxMvar: 80, voltagePu });
const link = (from, to, fields) =>
  newLink(from, to, { minMw: 0, fromConverter: converter(1.02), toConverter: converter(1), ...fields });

/** The ring, and an island of buses 4 and 5 with 30 MW of load. */
const twoIslands = (links, statements = '') => ({
  ...ring(`mpc.bus(4:5, :) = mpc.bus([3 3], :); mpc.bus(4:5, [BUS_I PD QD]) = [4 0 0; 5 30 5];
    mpc.branch(4, :) = [4 5 0.02 0.1 0 0 0 0 0 0 1 -360 360]; ${statements}`),
  links,
});
const DEAR_UNIT = 'mpc.gen(3, :) = [5 0 0 50 -50 1 100 1 100 0]; mpc.gencost(3, :) = [2 0 0 2 90 0];';

function expectMoneyAddsUp({ settlement, generators, buses, losses }) {
  for (const rule of ['nodal', 'uniform', 'payAsBid']) {
    const { consumerSurplus, producerSurplus, rent, uplift } = settlement[rule];
    expect(consumerSurplus + producerSurplus + rent + uplift).toBeCloseTo(settlement.welfare, 2);
  }
  const fixedMw = buses.reduce((sum, bus) => sum + bus.load, 0);
  expect(generators.reduce((sum, { mw }) => sum + mw, 0) - losses).toBeCloseTo(fixedMw, 3);
}

describe('DC links', () => {
  test('losses and a cost raise the price of the island that a link feeds', async () => {
    const network = twoIslands([link(1, 4, { fixedLossMw: 2, lossShare: 0.2, cost: polynomialCurve(4) })]);
    const { objective, buses, links, settlement } = await answer('opf', { network });
    // 40 MW go in for 30 to come out, and one more MW takes 1.25 at 20 + 4.
    expect(objective).toBeCloseTo(4800 + 40 * 24, 6);
    expect(links[0].flow).toBeCloseTo(40, 6);
    expect(buses[4].price).toBeCloseTo(30, 6);
    expect(buses[4].why).toContain('through DC link 1–4, from bus 1 at 20 $/MWh');
    expect(settlement.congestionRent).toBeCloseTo(90 * 80, 5);
    expect(settlement.lossSurplus).toBeCloseTo(-60, 5);
  });

  test.each(MODELS)('a full link is named, as the cause of a gap and of a shortage, in %s', async (model) => {
    const narrow = [link(1, 4, { maxMw: 10 })];
    const split = await answer('opf', {
      network: twoIslands(narrow, `${DEAR_UNIT} mpc.branch(2, RATE_A) = 0;`),
      model,
    });
    expect(split.message).toMatch(/^DC link 1–4 is at its limit, so prices split/);
    expect(split.links[0].rent).toBeCloseTo(10 * (split.buses[3].price - split.buses[0].price), 2);
    expect(split.settlement.congestionRent).toBeCloseTo(split.links[0].rent, -1);
    expect((await answer('opf', { network: twoIslands(narrow), model })).message).toMatch(
      /: 20(\.\d+)? MW short at bus 5. DC link 1–4 is at its limit/,
    );
  });

  test.each(MODELS)(
    'on random links, a price is the cost of more load and the money adds up, in %s',
    async (model) => {
      const random = seededRandom(7, 0);
      const draw = (least, most) => least + (most - least) * random.uniform();
      for (let trial = 0; trial < 6; trial++) {
        const terms = () => ({
          maxMw: draw(10, 45),
          lossShare: draw(0, 0.05),
          fixedLossMw: draw(0, 1),
          cost: polynomialCurve(draw(0, 3), draw(0, 0.1)),
        });
        const links = [link(1, 4, terms()), link(trial % 2 ? 5 : 1, 3, terms())];
        const network = twoIslands(links, `${DEAR_UNIT} mpc.bus(3, PD) = ${draw(120, 170)};`);
        const solved = await answer('opf', { network, model });
        expectMoneyAddsUp(solved);
        for (const bus of [2, 4]) {
          const buses = network.buses.with(bus, {
            ...network.buses[bus],
            loadMw: network.buses[bus].loadMw + 0.1,
          });
          const { objective } = await answer('opf', { network: { ...network, buses }, model });
          expect((objective - solved.objective) / 0.1).toBeCloseTo(solved.buses[bus].price, 0);
        }
      }
    },
  );

  test('in a power flow a link is a load at one end and a generator at the other', async () => {
    const linked = { ...ring(), links: [link(1, 3, { scheduledMw: 20, fixedLossMw: 1, lossShare: 0.05 })] };
    const twin = ring(
      'mpc.bus(1, PD) = 20; mpc.bus(3, BUS_TYPE) = PV; mpc.gen(3, :) = [3 18 0 80 -80 1 100 1 99 0]; mpc.gencost = [];',
    );
    const [one, other] = await Promise.all(
      [linked, twin].map((network) => answer('power-flow', { network })),
    );
    expect(one.losses).toBeCloseTo(other.losses, 8);
    expect(one.generators[0].mw).toBeCloseTo(other.generators[0].mw, 8);
    expect(one.links[0].toMvar).toBeCloseTo(other.generators[2].mvar, 8);
  });

  test.each([
    [1, 4],
    [4, 1],
  ])('link %d–%d brings an island with no generator what it needs', async (from, to) => {
    const { links, lines, generators, losses } = await answer('power-flow', {
      network: twoIslands([link(from, to, { minMw: -50, scheduledMw: 5 })]),
    });
    expect(Math.abs(links[0].flow)).toBeCloseTo(30 + lines[3].loss, 6);
    expect(generators[0].mw + generators[1].mw).toBeCloseTo(180 + losses, 6);
  });

  test.each(['linearised', 'ac'])('a power flow at the %s dispatch has its losses', async (model) => {
    const network = twoIslands([link(1, 4, { maxMw: 20, lossShare: 0.03 })], DEAR_UNIT);
    const solved = await answer('opf', { network, model });
    const operatingPoint = {
      generatorMw: solved.generators.map(({ mw }) => mw),
      demandMw: [],
      linkMw: solved.links.map(({ flow }) => flow),
      voltagePu: solved.buses.map(({ vm }) => vm),
    };
    const flow = await answer('power-flow', { network, operatingPoint });
    flow.generators.forEach(({ mw }, at) => expect(mw).toBeCloseTo(operatingPoint.generatorMw[at], 3));
  });

  test.each([
    [{ to: 9 }, /DC link 1–9 is connected to a bus that does not exist/],
    [{ minMw: 60 }, /least flow above its greatest/],
    [{ inService: false }, /Bus 5 has 30 MW of load and no connection/],
  ])('a faulty link is named: %o', (fields, message) =>
    expect(answer('opf', { network: twoIslands([link(1, 4, fields)]) })).rejects.toThrow(message),
  );
});

describe('reactive power in the ac dispatch', () => {
  // With no losses and a fixed voltage, the units on one bus have to share 100 MW and 60 Mvar.
  const oneBus = (statements) =>
    ring(
      `mpc.bus = mpc.bus(1, :); mpc.bus(1, [PD QD]) = [100 60]; mpc.branch = zeros(0, 13); mpc.gen(:, GEN_BUS) = 1; ${statements}`,
    );

  test.each([
    // 0.1·20² + 0.05·40², where the two prices of a Mvar are equal.
    ['quadratic', '[2 0 0 3 0.1 0 0 0 0 0; 2 0 0 3 0.05 0 0 0 0 0]', 120],
    // 25 Mvar at 1, and 35 at 2.
    ['in blocks', '[1 0 0 3 0 0 25 25 100 325; 1 0 0 2 0 0 100 200 0 0]', 95],
  ])('costs %s share the Mvar', async (_, costs, right) => {
    const network = oneBus(`mpc.gen(:, QMIN) = 0; mpc.gencost(3:4, 1:10) = ${costs};`);
    const solved = await answer('opf', { network, model: 'ac' });
    expect(solved.objective).toBeCloseTo(2000 + right, 2);
    expectMoneyAddsUp(solved);
    expect((await answer('opf', { network })).objective).toBeCloseTo(2000, 6);
  });

  test.each([1, -1])('a capability curve trades MW for Mvar (sign %d)', async (sign) => {
    // G2 gives 20 Mvar at most. G1 has 80 − P/2, so the other 40 hold it to 80 MW.
    const network = oneBus(
      `mpc.bus(1, QD) = ${sign * 60}; mpc.gen(2, [QMAX QMIN]) = [20 -20]; mpc.gen(1, PC1:QC2MAX) = [0 100 -80 80 -30 30];`,
    );
    expect((await answer('opf', { network, model: 'ac' })).objective).toBeCloseTo(80 * 20 + 20 * 50, 2);
  });
});
