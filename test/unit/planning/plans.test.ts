import { sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dispatchDc } from '../../../src/engine/market/dc-dispatch';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { builtNetwork } from '../../../src/engine/planning/built-network';
import { garver, garverFixed, rts24Expansion } from '../../../src/examples/planning.examples';
import { ieee14 } from '../../../src/examples/systems/ieee14';
import { threeBus } from '../../../src/examples/systems/small-systems';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { readCase } from '../../../src/formats/matpower/read-case';
import { expansionInput } from '../../../src/studies/planning/inputs';
import { expansionSentence, planSentence } from '../../../src/studies/planning/sentences';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { hasSharedData, sharedBytes } from '../../support/shared-data';
import { corridor } from './small-case';

const solver = await loadSolver();
const sharedCase = (name) => readCase({ name, bytes: sharedBytes(name) }).network;

async function searchOn(network, fields = {}) {
  const { corridors } = await runHere('expansion-proposal', { network });
  const input = expansionInput.parse({ network, corridors, population: 6, generations: 2, ...fields });
  const result = await runHere('expansion', input);
  return { ...result, corridors, sentence: expansionSentence(result, input) };
}

test('a phase shifter lets the three-bus grid run on hydro alone, as worked by hand', async () => {
  // Without it, line 1–3 is full with 120 MW from Hydro at 20 $/MWh and 90 MW from Gas at 35; prices are 20, 35 and 50.
  const input = {
    network: threeBus.network,
    corridors: [corridor(1, 3, 0.1, 100, 5000, 300)],
    plan: { shifters: [true] },
  };
  const { before, after } = await runHere('plan', input);
  expect([before.lostWelfare, before.priceSpread, before.congestionRent]).toEqual(
    [90 * 15 * 8.76, 30, 4500 * 8.76].map((value) => expect.closeTo(value, 4)),
  );
  expect([after.yearlyCost, after.priceSpread, after.welfare]).toEqual(
    [300, 0, -210 * 20 * 8.76].map((value) => expect.closeTo(value, 4)),
  );
  // 130 MW would flow on 1–3, and each radian takes 100 / 0.3 MW off it.
  const { flowMw, shiftDeg } = after.levels[0];
  expect(flowMw[1]).toBeCloseTo(130 - (shiftDeg[0] * Math.PI * 100) / (180 * 0.3), 5);
});

test('random 24-bus plans get the dispatch of the Network screen', async () => {
  const { corridors } = rts24Expansion;
  const counts = fc.array(fc.nat(2), { minLength: corridors.length, maxLength: corridors.length });
  const agrees = fc.asyncProperty(counts, async (circuits) => {
    const { after } = await runHere('plan', {
      ...rts24Expansion,
      levels: [{ hours: 1000, loadFactor: 1 }],
      plan: { circuits },
    });
    const network = builtNetwork(rts24Expansion, after.plan);
    const { objective, nodalPrice, shadowPrice } = dispatchDc(solver, network);
    expect(after.welfare).toBeCloseTo(-objective, 2);
    expect(after.levels[0].nodalPrice).toEqual(nodalPrice.map((price) => expect.closeTo(price, 3)));
    expect(after.congestionRent).toBeCloseTo(
      sum(network.branches, ({ limitMw }, at) => limitMw * shadowPrice[at]),
      0,
    );
  });
  await fc.assert(agrees, { seed: 3, numRuns: 12 });
});

describe('a plain sentence', () => {
  test('names an island, with what is shed and wasted', async () => {
    expect((await commandLine('plan', 'garver')).stdout).toContain(
      'Bus 6 is cut off from the rest of the network, and 370 MW of load is shed.',
    );
    expect(planSentence((await runHere('plan', garverFixed)).after)).toContain(
      '545 MW of load is shed and 545 MW of output that must run is wasted',
    );
  });

  test('counts the load saved where energy is free', async () => {
    expect((await commandLine('expansion', 'garver')).stdout).toContain(
      'serves 370 MW of load that would otherwise be shed',
    );
  });

  test('says that there is no congestion', async () => {
    expect((await searchOn(ieee14.network)).sentence).toBe(
      'There is no congestion, because no line has a limit, so nothing is worth building.',
    );
    expect((await searchOn(threeBus.network, { loadScale: 0.5 })).sentence).toMatch(
      /^There is no congestion at any load level/,
    );
  });

  test('says that nothing pays, or that there is nothing to choose from', async () => {
    expect((await searchOn(threeBus.network, { costScale: 100 })).sentence).toMatch(
      /loses 11,826 k\$.*nothing that saves more than it costs/,
    );
    expect((await searchOn(garver.network, { corridors: [] })).sentence).toMatch(
      /no candidates.*Bus 6 is cut off/,
    );
  });

  test('does not blame the network for a lack of generation', async () => {
    // 3 × 210 MW of load against 600 MW of generators, on lines without limits.
    const network = {
      ...threeBus.network,
      branches: threeBus.network.branches.map((line) => ({ ...line, limitMw: null })),
    };
    expect((await searchOn(network, { loadScale: 3 })).sentence).toMatch(
      /nothing is worth building\. 30 MW of load is shed/,
    );
  });
});

describe('on any network', () => {
  test.each(builtInSystems)('$id gets candidates, and a plan no worse than none', async ({ network }) => {
    const { corridors, before, withShifters, sentence } = await searchOn(network);
    expect(corridors.length).toBeGreaterThan(2);
    expect(withShifters.yearlyCost).toBeLessThanOrEqual(before.yearlyCost);
    expect(sentence).not.toMatch(/NaN|undefined/);
  });

  test.skipIf(!hasSharedData)('stranded load is offered a line, and gets it', async () => {
    const { before, withShifters } = await searchOn(sharedCase('awkward/stranded_load.m'));
    expect([before.cutOffBuses, before.shedMwh]).toEqual([[4], expect.closeTo(30 * 8760)]);
    expect([withShifters.cutOffBuses, withShifters.shedMwh]).toEqual([[], expect.closeTo(0)]);
  });

  test.skipIf(!hasSharedData).each([
    ['labels_and_outages', 3593],
    ['phase_shifter', 3645.5106],
    ['blocks_and_flexible_load', 860],
    ['two_islands', 6373],
  ])('%s starts from its reference cost', async (name, cost) => {
    expect((await searchOn(sharedCase(`awkward/${name}.m`))).before.levels[0].welfare).toBeCloseTo(-cost, 3);
  });
});

test.each([
  [['corridors.0.to=9'], /Corridor 1–9 ends at bus 9, which does not exist/],
  [['corridors.0.to=1'], /starts and ends at the same bus/],
  [['corridors.1.from=2', 'corridors.1.to=1'], /Corridor 2–1 is among the candidates twice/],
  [['network.generators.0.offer=null'], /Costs are missing/],
  [['levels=[{"hours":8000,"loadFactor":1},{"hours":8000,"loadFactor":1}]'], /16,000 hours in all/],
])('%j is refused with its cause', async (settings, sentence) => {
  const { status, stderr } = await commandLine(
    'expansion',
    'garver',
    ...settings.flatMap((one) => ['--set', one]),
  );
  expect(status).toBe(2);
  expect(stderr).toMatch(sentence);
});

test('a search too long for its network is refused at once', async () => {
  await expect(
    runHere('expansion', { ...rts24Expansion, population: 200, generations: 500 }),
  ).rejects.toThrow(/too long/);
});
