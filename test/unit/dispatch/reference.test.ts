import { describe, expect, test } from 'vitest';
import { commandLine } from '../../support/command-line';
import { hasSharedData, sharedFiles, sharedJson, sharedPath } from '../../support/shared-data';

const largestGap = (ours, theirs) => Math.max(...theirs.map((value, at) => Math.abs(value - ours[at])));

async function expectAsMatpower(source, name) {
  const expected = sharedJson(`expected/${name}.json`).dcopf;
  const { status, objective, buses, generators, demands, lines } = (
    await commandLine('opf', source, '--json')
  ).json();
  expect(status).toBe('optimal');
  expect(Math.abs(objective / expected.objective - 1)).toBeLessThan(3e-8);
  expect(
    largestGap(
      buses.map(({ price }) => price),
      expected.lmp,
    ),
  ).toBeLessThan(1e-5);
  if (['case30pwl', 'case1354pegase'].includes(name)) return;
  // MATPOWER lists flexible loads among the generators, so the two lists then differ in order.
  if (demands.length === 0)
    expect(
      largestGap(
        generators.map(({ mw }) => mw),
        expected.pg,
      ),
    ).toBeLessThan(1e-2);
  expect(
    largestGap(
      lines.map(({ flow }) => flow),
      expected.flow,
    ),
  ).toBeLessThan(1e-2);
}

describe.skipIf(!hasSharedData)('the DC dispatch on the command line', () => {
  test.each(sharedFiles('cases'))("gives MATPOWER's answer for %s", (file) =>
    expectAsMatpower(sharedPath(`cases/${file}`), file.replace(/\.m$/, '')),
  );

  test.each([
    ['plain', 4123, [14.2, 31.6, 49]],
    ['labels_and_outages', 3593, [45, 14.2, 29.6, null]],
    ['ohms_and_kilowatts', 69, [30, 30, 30]],
    ['phase_shifter', 3645.5106, [14.7776, 30.4448, 46.112]],
    ['blocks_and_flexible_load', 860, [16, 33, 50]],
    ['two_islands', 6373, [14.2, 31.6, 49, 45, 45]],
  ])('solves the awkward %s', async (name, cost, prices) => {
    const { objective, buses } = (await commandLine('opf', sharedPath(`awkward/${name}.m`), '--json')).json();
    expect(objective).toBeCloseTo(cost, 3);
    expect(buses.map(({ price }) => price)).toEqual(prices.map((price) => price && expect.closeTo(price, 3)));
  });

  test.each([
    ['no_costs', 2, /Costs are missing/],
    ['stranded_load', 2, /Bus 4 has 30 MW of load and no connection to a generator/],
    ['zero_reactance', 2, /The line from bus 2 to bus 3 has zero reactance/],
    ['short_of_supply', 1, /Infeasible: 60 MW short/],
    ['unknown_statement', 2, /line 23/i],
  ])('says what is wrong with %s', async (name, exitStatus, message) => {
    const { status, stderr } = await commandLine('opf', sharedPath(`awkward/${name}.m`), '--json');
    expect(stderr).toMatch(message);
    expect(status).toBe(exitStatus);
  });
});
