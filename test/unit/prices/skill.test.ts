import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { finish } from '../../../src/engine/numerics/finish';
import { seededRandom } from '../../../src/engine/numerics/random';
import { backtest } from '../../../src/engine/series/forecast/backtest';
import { dieboldMariano, studentTails } from '../../../src/engine/series/forecast/diebold-mariano';
import { skillOf } from '../../../src/engine/series/forecast/scores';
import { autoregressive } from '../../../src/engine/series/known-systems';
import { SIMULATED_CLOCK } from '../../../src/engine/series/simulated-year';
import { unitIn } from '../../../src/formats/series/column-names';
import { describeScores } from '../../../src/studies/prices/forecast-sentences';
import { commandLine } from '../../support/command-line';
import { hasSharedData, sharedPath } from '../../support/shared-data';

test.each([
  [12.706, 1],
  [4.303, 2],
  [2.571, 5],
  [2.042, 30],
  [1.962, 1001],
])('t = %d with %i degrees of freedom is the tabled 5%% point', (t, freedom) =>
  expect(studentTails(t, freedom)).toBeCloseTo(0.05, 3),
);

test('equally good forecasts seldom differ, even in spells, and a real gap shows', () => {
  const shareRejected = (memory, gap) =>
    range(400).filter((seed) => {
      const differences = autoregressive(90, seededRandom(seed), memory).map((value) => value + gap);
      return dieboldMariano([...differences]) < 0.05;
    }).length / 400;
  expect(shareRejected(0, 0)).toBeLessThan(0.07);
  expect(shareRejected(0.4, 0)).toBeLessThan(0.12);
  expect(shareRejected(0, 0.5)).toBeGreaterThan(0.95);
});

test.each([
  ['a random walk', 1],
  ['white noise', 0],
])('no skill is claimed on %s', (_, memory) => {
  for (const seed of [1, 2]) {
    const values = autoregressive(24 * 40, seededRandom(seed), memory);
    const { dayAhead, nextStep } = finish(backtest(values, [], SIMULATED_CLOCK, 1));
    for (const horizon of [dayAhead, nextStep])
      expect(describeScores(horizon, 'day', 'Price')).toMatch(/^No skill is shown.*units of "Price"\.$/);
    const held = dayAhead.naive.find(({ id }) => id === 'last-known-price').values;
    expect([held[0], held[23], held[24]]).toEqual([values[719], values[719], values[743]]);
  }
});

test('skill needs a clear lead over every baseline', () => {
  const standing = (...naive) =>
    skillOf({ global: { mae: 2 }, naive: naive.map(([mae, pValue]) => ({ mae, pValue })) }).standing;
  expect(standing([3, 0.01], [4, 0.02])).toBe('better');
  expect(standing([3, 0.01], [4, 0.2])).toBe('unproven');
  expect(standing([1.9, 0.4], [4, 0.001])).toBe('unproven');
  expect(standing([1, 0.01], [4, 0.001])).toBe('worse');
});

test('a rival that is far worse by chance does not hide the best naive forecast', () => {
  const naive = [
    { id: 'last-known-price', mae: 4, pValue: 0.2 },
    { id: 'last-known-price', mae: 2.1, pValue: 0.01 },
  ];
  expect(describeScores({ global: { mae: 2 }, local: { mae: 2 }, naive }, 'day', 'Price')).toMatch(
    /The best naive forecast \(.+\) misses by 2\.1\./,
  );
});

test.each([
  ['Deutschland/Luxemburg [€/MWh] Originalauflösungen', '€/MWh'],
  ['MCP (Rs/MWh) *', 'Rs/MWh'],
  ['LBMP ($/MWHr)', '$/MWHr'],
  ['price_eur_per_MWh', 'eur/MWh'],
  ['Pool Price ($)', '$'],
  ['Load forecast (MW)', 'MW'],
  ['price_mwh', null],
  ['Price (day ahead)', null],
  ['RRP', null],
])('the unit of %s is %s', (name, unit) => expect(unitIn(name)).toBe(unit));

test.skipIf(!hasSharedData)('holding the last price of the random walk misses by 3.12', async () => {
  const found = (
    await commandLine('forecast', sharedPath('unusual-series/random_walk.csv'), '--json')
  ).json();
  expect(found.baselines['last known price']).toBeCloseTo(3.12, 2);
  expect(found.skill).toBe(false);
});
