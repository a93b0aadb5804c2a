import { sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { blockCurve, newBus, newDemand, polynomialCurve } from '../../../src/engine/grid/elements';
import { pjm5, threeBus } from '../../../src/examples/systems/small-systems';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { runHere } from '../../../src/studies/run-here';
import { opfSentence, priceSentence } from '../../../src/studies/network/sentences';
import { commandLine } from '../../support/command-line';
import { edited, perturbed } from './networks';

const near = (values, digits = 5) => values.map((value) => expect.closeTo(value, digits));
const withBuyers = (network) =>
  edited(network, ({ demands }) =>
    demands.push(
      newDemand(3, polynomialCurve(60, -0.4), { maxMw: 50 }),
      newDemand(
        2,
        blockCurve([
          { mw: 10, price: 90 },
          { mw: 20, price: 26 },
        ]),
        { maxMw: 30 },
      ),
    ),
  );

describe('on the three-bus grid', async () => {
  const result = await runHere('opf', { network: threeBus.network });
  const { prices, fullBranches, settlement } = result;

  test('the full line splits the prices, and each is explained', () => {
    expect(fullBranches).toEqual([1]);
    expect(opfSentence(result)).toBe(
      'Line 1–3 is full, so prices split: from 20 $/MWh at bus 1 to 50 $/MWh at bus 3.',
    );
    expect(priceSentence(prices[2])).toContain(
      'plus 30 $/MWh because load here pushes more onto the full line 1–3',
    );
    expect(priceSentence(prices[2])).toContain('2 MW more from Gas and 1 MW less from Hydro');
  });

  test('the three rules pay what is worked out by hand', () => {
    const { nodal, uniform, payAsBid } = settlement.rules;
    expect(settlement.clearingPrice).toBe(20);
    expect([nodal.consumersPay, nodal.rent]).toEqual(near([30 * 35 + 180 * 50, 45 * 100]));
    expect([uniform.consumersPay, uniform.uplift]).toEqual(near([210 * 20 + 90 * 15, 90 * 15]));
    expect([payAsBid.consumersPay, payAsBid.producerSurplus]).toEqual(near([120 * 20 + 90 * 35, 0]));
    expect(
      settlement.supply.steps.slice(0, 4).map(({ name, mw, state }) => [name, Math.round(mw), state]),
    ).toEqual([
      ['Hydro', 120, 'accepted'],
      ['Hydro', 90, 'constrained-off'],
      ['Hydro', 90, 'rejected'],
      ['Gas', 90, 'constrained-on'],
    ]);
  });

  test('a block held back gets the clearing price less its offer', async () => {
    const network = edited(threeBus.network, ({ generators }) => (generators[0].maxMw = 150));
    const { clearingPrice, generators } = (await runHere('opf', { network })).settlement;
    expect([clearingPrice, generators[0].uplift]).toEqual(near([35, 30 * 15]));
  });
});

describe.each(builtInSystems.map(({ id, network }) => [id, network]))('the settlement of %s', (_, system) => {
  test('has the auction of a network without limits, and the rent of the full lines', async () => {
    let solved = 0;
    for (let seed = 0; seed < 12; seed++) {
      const network = seed % 3 ? perturbed(system, seed) : withBuyers(perturbed(system, seed));
      const { status, settlement, dispatch } = await runHere('opf', { network });
      if (status !== 'optimal') continue;
      solved++;
      const free = await runHere('opf', {
        network: edited(network, ({ branches }) => branches.forEach((branch) => (branch.limitMw = null))),
      });
      expect(settlement.clearingPrice).toBeCloseTo(free.dispatch.nodalPrice[0], 3);
      expect(settlement.rules.uniform.uplift).toBeCloseTo(dispatch.objective - free.dispatch.objective, 3);
      expect(settlement.rules.nodal.rent).toBeCloseTo(
        sum(network.branches, ({ limitMw }, at) => limitMw * dispatch.shadowPrice[at]),
        2,
      );
      expect(free.settlement.generators.filter(({ constrained }) => constrained)).toEqual([]);
      const running = settlement.supply.steps.filter(({ state }) =>
        /fixed|accepted|constrained-on/.test(state),
      );
      expect(sum(running, ({ mw }) => mw)).toBeCloseTo(sum(dispatch.generatorMw), 2);
    }
    expect(solved).toBeGreaterThan(3);
  });

  test.each(['dc', 'linearised', 'ac'])(
    'adds up to welfare under every rule in the %s model',
    async (model) => {
      // Garver's grid has no room for losses at its full load.
      const input = { network: withBuyers(system), model, loadScale: 0.8, loadValue: 500 };
      const { settlement, dispatch, prices, ac } = await runHere('opf', input);
      const welfare = 500 * 0.8 * sum(system.buses, ({ loadMw }) => loadMw) - dispatch.objective;
      for (const { consumerSurplus, producerSurplus, rent, uplift } of Object.values(settlement.rules)) {
        expect(consumerSurplus + producerSurplus + rent + uplift).toBeCloseTo(welfare, 2);
      }
      expect(prices.map(({ energy, losses, congestion }) => energy + losses + congestion)).toEqual(
        near(dispatch.nodalPrice),
      );
      expect(prices.some(({ losses }) => losses !== 0)).toBe(ac !== null);
    },
  );
});

describe('opf', () => {
  test('says where a broken or infeasible network is at fault', async () => {
    const stranded = edited(threeBus.network, ({ buses }) => buses.push(newBus(7, { loadMw: 5 })));
    expect(await runHere('opf', { network: stranded })).toMatchObject({
      status: 'broken',
      problems: [{ buses: [7] }],
    });
    expect(await runHere('opf', { network: threeBus.network, loadScale: 2.2 })).toMatchObject({
      status: 'infeasible',
      problems: [{ buses: [3], branches: [1] }],
    });
  });

  test('gives the cause of a shortfall as data', async () => {
    // Of its 396 MW the city gets 100 from the peaker, 100 over line 1–3 and, with Gas flat out, 117 over line 2–3.
    expect((await runHere('opf', { network: threeBus.network, loadScale: 2.2 })).reason).toEqual({
      code: 'dispatch-unbalanced',
      imbalances: [{ amount: expect.closeTo(396 - 100 - 100 - 117, 6), unit: 'MW', buses: [3] }],
      cause: { kind: 'full-lines', lines: [{ from: 1, to: 3 }], angleLimited: [] },
    });
  });

  test('takes settings on the command line, and exits with 1 when infeasible', async () => {
    const relieved = await commandLine('opf', 'three-bus', '--set', 'network.branches.1.limitMw=200');
    expect(relieved.stdout).toContain('No line is full, so every bus pays 20 $/MWh.');
    const short = await commandLine('opf', 'pjm5', '--set', 'loadScale=2', '--json');
    expect([short.status, short.json().status]).toEqual([1, 'infeasible']);
  });

  test('refuses too large a network for the model', async () => {
    const withBuses = (count) =>
      edited(threeBus.network, ({ buses }) => {
        for (let id = 4; id <= count; id++) buses.push(newBus(id));
      });
    await expect(runHere('opf', { network: withBuses(15_001) })).rejects.toThrow(/15,?000/);
    await expect(runHere('opf', { network: withBuses(5000), model: 'ac' })).rejects.toThrow('5,000 buses');
  });
});

describe('load-sweep', () => {
  test.each(['dc', 'ac'])('agrees with one dispatch at each load in the %s model', async (model) => {
    const network = withBuyers(pjm5.network);
    const partials = [];
    const onStep = ({ partial }) => partial && partials.push(partial);
    const { points } = await runHere('load-sweep', { network, model, minScale: 0.4, points: 5 }, { onStep });
    expect(partials[0].points).toEqual(points.slice(0, 1));
    expect(points.map(({ status }) => status)).toEqual([
      'optimal',
      'optimal',
      'optimal',
      'infeasible',
      'infeasible',
    ]);
    for (const { loadScale, prices } of points.slice(0, 3)) {
      expect(prices).toEqual(near((await runHere('opf', { network, model, loadScale })).dispatch.nodalPrice));
    }
  });

  test('refuses a range that runs backwards', async () => {
    await expect(runHere('load-sweep', { network: pjm5.network, minScale: 3 })).rejects.toThrow(
      'above minScale',
    );
  });
});
