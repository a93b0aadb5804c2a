import { describe, expect, test } from 'vitest';
import { garver6 } from '../../../src/examples/systems/small-systems';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import figures from './matpower-figures.json';
import { edited } from './networks';

// Nothing here needs the shared data.

const run = async (...words) => (await commandLine(...words, '--json')).json();

function expectWithin(tolerance, rows, key, reference) {
  expect(rows).toHaveLength(reference.length);
  expect(Math.max(...rows.map((row, at) => Math.abs(row[key] - reference[at]))), key).toBeLessThan(tolerance);
}

describe.each(Object.entries(figures.systems))(
  "the built-in %s gives MATPOWER's",
  (id, { powerFlow, dc, ac }) => {
    test('power flow', async () => {
      const { losses, buses } = await run('power-flow', id);
      expect(losses).toBeCloseTo(powerFlow.lossMw, 4);
      expectWithin(1e-6, buses, 'vm', powerFlow.voltagePu);
      expectWithin(1e-5, buses, 'va', powerFlow.angleDeg);
    });

    test('DC dispatch', async () => {
      const { objective, buses, generators, lines } = await run('opf', id);
      expect(Math.abs(objective / dc.cost - 1)).toBeLessThan(1e-6);
      expectWithin(1e-3, buses, 'price', dc.prices);
      expectWithin(1e-2, generators, 'mw', dc.generatorMw);
      expectWithin(1e-2, lines, 'flow', dc.flowMw);
    });

    test('AC dispatch', async () => {
      const { objective, buses } = await run('opf', id, '--set', 'model=ac');
      expect(Math.abs(objective / ac.cost - 1)).toBeLessThan(1e-6);
      expectWithin(1e-2, buses, 'price', ac.prices);
      expectWithin(2e-4, buses, 'vm', ac.voltagePu);
    });
  },
);

describe('with no MATPOWER figure', () => {
  test('are only the two systems checked here', () => {
    expect(builtInSystems.map(({ id }) => id).filter((id) => !figures.systems[id])).toEqual([
      'three-bus',
      'garver6',
    ]);
  });

  test('the three-bus grid gives what its arithmetic does', async () => {
    // Line 1–3 carries (2·180 + 30 − Gas)/3 MW, so its limit of 100 needs 90 MW of Gas and leaves 120 to Hydro.
    const { objective, buses, generators, lines } = await run('opf', 'three-bus');
    expect(objective).toBeCloseTo(120 * 20 + 90 * 35, 6);
    expectWithin(1e-6, generators, 'mw', [120, 90, 0]);
    expectWithin(1e-6, lines, 'flow', [20, 100, 80]);
    expectWithin(1e-6, buses, 'price', [20, 35, 2 * 35 - 20]);
  });

  test("Garver's grid serves its load, and needs each circuit of the reference expansion to do so", async () => {
    const statusOf = async (network) => (await runHere('opf', { network })).status;
    expect(await statusOf(garver6.network)).toBe('optimal');
    for (const [from, to, circuits] of [
      [3, 5, 2],
      [4, 6, 3],
    ]) {
      const isThere = (branch) => branch.from === from && branch.to === to;
      expect(garver6.network.branches.filter(isThere)).toHaveLength(circuits);
      const without = edited(garver6.network, ({ branches }) => (branches.find(isThere).inService = false));
      expect(await statusOf(without)).toBe('infeasible');
    }
  });
});
