import { max } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { newLink } from '../../../src/engine/grid/elements';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { dispatchDc } from '../../../src/engine/market/dc-dispatch';
import { rts24 } from '../../../src/examples/systems/rts24';
import { threeBus } from '../../../src/examples/systems/small-systems';
import { loadStudy } from '../../../src/studies/registry';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { edited } from '../dispatch/networks';

async function reportOn(network) {
  const study = await loadStudy('outages');
  return study.report(await runHere('outages', { network }), study.input.parse({ network })).json;
}

describe('the ranking of outages', () => {
  test('of the three-bus grid, by hand: 120 MW from bus 1 and 90 from bus 2', async () => {
    const { outages, message } = (await commandLine('outages', 'three-bus', '--json')).json();
    expect(outages.map(({ from, to, worstLoading }) => [from, to, worstLoading])).toEqual(
      [
        [2, 3, 1.8],
        [1, 3, 1.2],
        [1, 2, 1.2],
      ].map(([from, to, share]) => [from, to, expect.closeTo(share, 9)]),
    );
    expect(message).toBe(
      '3 of 3 outages leave a line overloaded. If line 2–3 trips, line 1–3 carries 180 MW, 180% of its limit.',
    );
  });

  test('of RTS 24 agrees with a dispatch at fixed outputs without each line', async () => {
    const solver = await loadSolver();
    const { network } = rts24;
    const { before, outages, splits } = await runHere('outages', { network });
    expect(splits).toMatchObject([{ buses: [7] }]);
    expect(splits[0].importMw).toBeCloseTo(
      125 - before.generatorMw.filter((_, at) => network.generators[at].bus === 7).reduce((a, b) => a + b),
      5,
    );
    const loadings = outages.map(({ branch: lost, fullest }) => {
      const { flowMw } = dispatchDc(
        solver,
        edited(network, ({ branches, generators }) => {
          branches.forEach((branch, at) => Object.assign(branch, { limitMw: null, inService: at !== lost }));
          generators.forEach((unit, at) =>
            Object.assign(unit, {
              minMw: before.generatorMw[at] - 1e-5,
              maxMw: before.generatorMw[at] + 1e-5,
            }),
          );
        }),
      );
      expect(fullest.loading).toBeCloseTo(
        max(flowMw, (mw, at) => Math.abs(mw) / network.branches[at].limitMw),
        5,
      );
      return Math.round(1e6 * fullest.loading);
    });
    expect(loadings).toHaveLength(37);
    expect(loadings).toEqual(loadings.toSorted((one, other) => other - one));
  });

  test('uses the schedule of a grid without offers, DC links included', async () => {
    const { message, outages } = await reportOn(
      edited(threeBus.network, (grid) => {
        for (const unit of grid.generators) unit.offer = null;
        grid.links = [newLink(1, 3, { scheduledMw: 50 })];
      }),
    );
    expect(outages[0].worstLoading).toBeCloseTo(1.3, 9);
    expect(message).toContain('its scheduled outputs are used');
  });

  test.each([
    [
      ({ branches }) => branches.forEach((branch) => (branch.limitMw = null)),
      'No line has a limit, so none can be overloaded. If line 1–3 trips',
    ],
    [({ branches }) => branches.pop(), 'The grid has no loop'],
    [({ branches }) => branches.push({ ...branches[2], from: 3, to: 2, limitMw: 20 }), 'line 3–2 #2 carries'],
  ])('says what is so of an unusual grid: %#', async (edit, words) => {
    expect((await reportOn(edited(threeBus.network, edit))).message).toContain(words);
  });

  test('needs a dispatch, which may shed load', async () => {
    const short = ['outages', 'three-bus', '--set', 'loadScale=2'];
    expect((await commandLine(...short)).status).toBe(1);
    expect((await commandLine(...short, '--set', 'lostLoadPrice=1000')).stdout).toContain(
      '40 MW of load is shed before any outage',
    );
  });
});
