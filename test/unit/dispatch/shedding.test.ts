import { range, sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { scaleLoad } from '../../../src/engine/grid/scale-load';
import { DcMarket } from '../../../src/engine/market/dc-market';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { awkwardGrid } from '../outages/random-grid';

const run = (study, ...settings) =>
  commandLine(study, 'three-bus', '--json', ...settings.flatMap((one) => ['--set', one]));
const shedding = async (...settings) => (await run('opf', 'lostLoadPrice=1000', ...settings)).json();
const CUT_OFF = [
  'network.branches.1.inService=false',
  'network.branches.2.inService=false',
  'network.generators.2.inService=false',
];

describe('a shortage', () => {
  test('is infeasible unless lost load has a price', async () => {
    const { status, json } = await run('opf', 'loadScale=2');
    expect([status, json().status]).toEqual([1, 'infeasible']);
  });

  test('behind full lines is shed at that price, with flows', async () => {
    const { status, buses, lines, objective, shed, message, settlement } = await shedding('loadScale=2');
    expect([status, shed]).toEqual(['optimal', expect.closeTo(40, 6)]);
    expect(buses.map(({ price }) => Math.round(price))).toEqual([20, 510, 1000]);
    expect(lines.map(({ flow }) => Math.round(flow))).toEqual([-20, 100, 120]);
    expect(objective).toBeCloseTo(80 * 20 + 200 * 35 + 100 * 80 + 40 * 1000, 4);
    expect(settlement.welfare).toBeCloseTo(1000 * 420 - objective, 4);
    expect(message).toMatch(
      /^Generators have power to spare, but with line 1–3 at the limit, 40 MW of load is shed at bus 3\./,
    );
    expect(settlement.nodal.consumersPay).toBeCloseTo(60 * 510 + 320 * 1000, 4);
    expect(settlement.payAsBid.consumersPay).toBeCloseTo(objective - 40 * 1000, 4);
    expect(JSON.stringify(settlement)).toContain('"shed load"');
    expect(buses[2].why).toContain('less for the load at bus 3');
  });

  test.each([
    [
      ['loadScale=3', ...range(3).map((at) => `network.branches.${at}.limitMw=null`)],
      'Every generator within reach is at its capacity, so 30 MW',
    ],
    [['lostLoadPrice=10'], 'The output that is left costs more than lost load does, so 210 MW'],
    [
      CUT_OFF,
      'No generator reaches bus 3, so 180 MW of load is shed there. Lost load costs 1,000 $/MWh, and every bus with a supply pays 20',
    ],
    [[], 'Line 1–3 is full, so prices split'],
  ])('%j: %s', async (settings, words) => expect((await shedding(...settings)).message).toContain(words));

  test('has a cause of its own on each island, and an angle limit is called one', async () => {
    const { message } = await shedding(
      ...CUT_OFF.slice(0, 2),
      'network.branches.0.maxAngleDeg=0.5',
      'network.generators.1.maxMw=5',
    );
    expect(message).toMatch(
      /^Every generator within reach is at its capacity, so 80 MW of load is shed at bus 3\. Generators have power to spare, but with line 1–2 at its angle limit, [\d.]+ MW of load is shed at bus 2\./,
    );
  });

  test.each(['linearised', 'ac'])('is shed in the %s model too', async (model) => {
    for (const settings of [['loadScale=2'], CUT_OFF]) {
      const { status, shed, buses, generators, losses } = await shedding(`model=${model}`, ...settings);
      expect(status).toBe('optimal');
      expect(shed).toBeGreaterThan(10);
      expect(sum(generators, ({ mw }) => mw) - losses + shed).toBeCloseTo(
        sum(buses, ({ load }) => load),
        2,
      );
    }
  });

  test('carries a sweep of the load on, with the answers of single dispatches', async () => {
    const { points } = (await run('load-sweep', 'lostLoadPrice=1000', 'points=5')).json();
    for (const { loadScale, objective, shedMw, loadMw } of points) {
      const single = await shedding(`loadScale=${loadScale}`);
      expect([objective, shedMw, loadMw]).toEqual(
        [single.objective, single.shed, 210 * loadScale].map((value) => expect.closeTo(value, 4)),
      );
    }
    expect(points[4].highestPrice).toBeCloseTo(1000, 6);
  });

  test('on random grids costs what shedding variables do, and each price lies between the costs of a MW less and more', async () => {
    const solver = await loadSolver();
    const costOf = (network, bus = 0, extraMw = 0) => {
      const loadMw = network.buses.map((one, at) => one.loadMw + (at === bus ? extraMw : 0));
      return solver.solve(new DcMarket(network, { sheddingPrice: 500, loadMw }).programme).objective;
    };
    let short = 0;
    for (const network of range(25).map((seed) => scaleLoad(awkwardGrid(seed), 2.5))) {
      const result = await runHere('opf', { network, lostLoadPrice: 500 });
      const cost = costOf(network);
      // A phase shifter can overload a loop whatever is shed.
      expect(result.status).toBe(cost === undefined ? 'infeasible' : 'optimal');
      if (cost === undefined) continue;
      expect(result.dispatch.objective).toBeCloseTo(cost, 3);
      expect(result.loadMw + (result.shedding?.totalMw ?? 0)).toBeCloseTo(
        sum(network.buses, (bus) => bus.inService * bus.loadMw),
        4,
      );
      result.dispatch.nodalPrice.forEach((price, bus) => {
        if (price === null) return;
        expect(price).toBeLessThan((costOf(network, bus, 0.1) - cost) / 0.1 + 1e-3);
        expect(price).toBeGreaterThan((cost - costOf(network, bus, -0.1)) / 0.1 - 1e-3);
      });
      short += Number(!!result.shedding);
    }
    expect(short).toBeGreaterThan(15);
  });
});
