import { sum } from 'd3-array';
import { expect, test } from 'vitest';
import { commandLine } from '../../support/command-line';

const run = (settings, ...flags) =>
  commandLine('reserves', 'six-unit-day', ...settings.flatMap((one) => ['--set', one]), ...flags);

test.each([
  [[], 253980.97],
  [['regulationMarket=false'], 252818.47],
  [['rampUp=0.1', 'rampDown=0.15', 'knee=0.7'], 258067.73],
])(
  'with %j the parts add up to the reference cost, and consumers pay the clearing prices',
  async (settings, cost) => {
    const { costParts, consumersPay, hours } = (await run(settings, '--json')).json();
    expect(sum(Object.values(costParts))).toBeCloseTo(cost, 1);
    for (const product of ['energy', 'reserve', 'regulation']) {
      const sales = sum(hours, (hour) => hour[`${product}Price`] * sum(hour[`${product}Mw`]));
      expect(consumersPay[product]).toBeCloseTo(sales, 4);
    }
    expect(consumersPay.total).toBeCloseTo(
      consumersPay.energy + consumersPay.reserve + consumersPay.regulation,
      6,
    );
  },
);

test('a flat day has the split that is worked out by hand', async () => {
  const { costParts, consumersPay } = (await run([`loadMw=[${Array(24).fill(810)}]`], '--json')).json();
  // Every unit is at its minimum and G5 adds 5 MW at 11. G4 and G5 hold back 81 MW of reserve and 40.5 of regulation.
  const least = 5 * 13 + 80 * 14 + 70 * 11 + 400 * 12 + 200 * 10 + 50 * 17;
  const daily = (hourly) => expect.closeTo(24 * hourly, 4);
  expect(costParts).toEqual({
    energy: daily(least + 5 * 11),
    reserve: daily(50 * 1.12 + 31 * 1.3),
    regulation: daily(25 * 0.75 + 15.5 * 0.9),
  });
  expect(consumersPay).toMatchObject({
    energy: daily(810 * 11),
    reserve: daily(81 * 1.3),
    regulation: daily(40.5 * 0.9),
  });
});
