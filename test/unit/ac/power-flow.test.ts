import { sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { newBranch, newBus, newGenerator } from '../../../src/engine/grid/elements';
import { runHere } from '../../../src/studies/run-here';
import { powerFlowSentence } from '../../../src/studies/network/sentences';
import { commandLine } from '../../support/command-line';
import { hasSharedData, sharedJson, sharedPath } from '../../support/shared-data';
import { builtIn, caseNames, changed, largestGap, sharedCase, withMore } from './support';

const flowOf = (network, settings = {}) => runHere('power-flow', { network, ...settings });
const twoBuses = (loadMw, line = { reactancePu: 0.5 }) => ({
  name: '',
  baseMva: 100,
  buses: [newBus(1, { kind: 'reference' }), newBus(2, { loadMw })],
  branches: [newBranch(1, 2, line)],
  generators: [newGenerator(1, null)],
  demands: [],
});

describe('closed forms', () => {
  test('over a reactance, V = cos δ and P = sin 2δ / 2x', async () => {
    const flow = await flowOf(twoBuses(80));
    expect(flow.voltagePu[1]).toBeCloseTo(Math.cos(Math.asin(0.8) / 2), 9);
    expect(flow.generatorMw[0]).toBeCloseTo(80, 6);
  });

  test('over a resistance alone, V·(1 − V) = P·r', async () => {
    expect((await flowOf(twoBuses(90, { resistancePu: 0.1, reactancePu: 0 }))).voltagePu[1]).toBeCloseTo(
      0.9,
      9,
    );
  });

  test('past the nose of the curve it says that it did not converge', async () => {
    expect(await flowOf(twoBuses(101))).toMatchObject({
      status: 'not-converged',
      reason: { code: 'power-flow-diverged', worstBus: 2 },
    });
  });
});

test('stored voltages that are nonsense give the same answer', async () => {
  const network = builtIn('ieee14');
  const buses = network.buses.map((bus, at) => ({ ...bus, voltagePu: 0.2, angleDeg: 97 * at }));
  expect(
    largestGap((await flowOf({ ...network, buses })).voltagePu, (await flowOf(network)).voltagePu),
  ).toBeLessThan(1e-8);
});

test('with reactive limits, a generator holds its voltage or sits at a limit below it', async () => {
  const network = builtIn('ieee14');
  const flow = await flowOf(network, { loadScale: 1.25, enforceReactiveLimits: true });
  expect(flow.limitedBuses.length).toBeGreaterThan(1);
  network.generators.forEach(({ bus, maxMvar, voltagePu }, at) => {
    if (flow.limitedBuses.includes(bus)) {
      expect(flow.generatorMvar[at]).toBeCloseTo(maxMvar, 5);
      expect(flow.voltagePu[bus - 1]).toBeLessThan(voltagePu);
    } else expect(flow.voltagePu[bus - 1]).toBe(voltagePu);
  });
  expect(sum(flow.generatorMw)).toBeCloseTo(1.25 * sum(network.buses, (bus) => bus.loadMw) + flow.lossMw, 6);
});

test('a power flow at an AC dispatch reproduces it', async () => {
  const network = builtIn('ieee14');
  const { ac } = await runHere('opf', { network, model: 'ac' });
  const flow = await flowOf(network, { operatingPoint: ac });
  expect(
    largestGap([...flow.flowMw, ...flow.generatorMvar], [...ac.flowMw, ...ac.generatorMvar]),
  ).toBeLessThan(1e-4);
});

test('loss and shift factors agree with finite differences', async () => {
  const shifted = changed(builtIn('ieee14'), 'branches', 7, () => ({ shiftDeg: 3, resistancePu: 0.02 }));
  const network = withMore(shifted, 8, 'shuntMw', 4);
  const found = await runHere('sensitivities', { network, branch: 7 });
  for (const bus of network.buses.keys()) {
    for (const unit of ['Mw', 'Mvar']) {
      const [more, less] = await Promise.all(
        [-0.05, 0.05].map((load) => flowOf(withMore(network, bus, `load${unit}`, load))),
      );
      expect(found[`lossPer${unit}`][bus]).toBeCloseTo((more.lossMw - less.lossMw) / 0.1, 6);
      expect(found[`flowPer${unit}`][bus]).toBeCloseTo((more.flowMw[7] - less.flowMw[7]) / 0.1, 6);
    }
  }
});

test('the command line offers both studies on the built-in systems', async () => {
  expect((await commandLine('power-flow', 'wscc9', '--json')).json().losses).toBeCloseTo(4.641, 3);
  expect((await commandLine('sensitivities', 'wscc9', '--set', 'branch=2')).stdout).toContain('One more MW');
  expect(await commandLine('sensitivities', 'wscc9', '--set', 'branch=9')).toMatchObject({ status: 2 });
  expect(await commandLine('power-flow', 'wscc9', '--set', 'loadScale=9')).toMatchObject({ status: 1 });
});

describe.skipIf(!hasSharedData)('against MATPOWER', () => {
  test.for(caseNames)('%s', async (name) => {
    const { pf } = sharedJson(`expected/${name}.json`);
    const flow = await flowOf(sharedCase(name));
    if (!pf.success) return expect(powerFlowSentence(flow)).toMatch(/scheduled generation is .* the load/);
    expect(largestGap(flow.voltagePu, pf.vm)).toBeLessThan(1e-7);
    expect(largestGap(flow.angleDeg, pf.vaDeg)).toBeLessThan(1e-5);
    expect(flow.lossMw).toBeCloseTo(pf.lossMW, 4);
  });

  const awkward = (name) => commandLine('power-flow', sharedPath(`awkward/${name}.m`), '--json');

  test.each(
    Object.entries({
      plain: 1.65285,
      labels_and_outages: 1.65285,
      no_costs: 1.65285,
      ohms_and_kilowatts: 0.05903,
      phase_shifter: 1.78496,
      blocks_and_flexible_load: 0.69907,
      two_islands: 1.92165,
    }),
  )('%s loses %s MW', async (name, loss) => expect((await awkward(name)).json().losses).toBeCloseTo(loss, 5));

  test.each(
    Object.entries({
      stranded_load: 'Bus 4 has 30 MW',
      zero_reactance: 'bus 2 to bus 3 has zero reactance',
      unknown_statement: 'Line 23',
    }),
  )('%s is refused', async (name, message) =>
    expect(await awkward(name)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) }),
  );
});
