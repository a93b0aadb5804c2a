import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { isPenalised } from '../../../src/engine/planning/outcome';
import { planSentence } from '../../../src/studies/planning/sentences';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { randomGrid } from '../../support/random-grids';

test('the penalty for Garver’s 370 MW is told as neither cost nor rent', async () => {
  const { stdout } = await commandLine('plan', 'garver');
  expect(stdout).toContain('370 MW of load is shed. The plan costs 0 k$ a year to build.');
  expect(stdout).not.toMatch(/k\$.*3,?241,?200|3,?241,?200 k\$/);
  expect((await commandLine('plan', 'garver', '--json')).json()).toMatchObject({
    penalty: expect.closeTo(370 * 8760),
    congestionCost: 0,
    congestionRent: 0,
  });
});

test('on random grids no sum of money that is told depends on the size of the penalty', async () => {
  let shedding = 0;
  for (const seed of range(40)) {
    const problem = {
      network: randomGrid(seed),
      corridors: [],
      levels: [{ name: '', hours: 1000, loadFactor: 1.6 }],
    };
    const [low, high] = await Promise.all(
      [1e4, 1e5].map(async (sheddingPrice) => (await runHere('plan', { ...problem, sheddingPrice })).after),
    );
    expect(high.congestionCost).toBeCloseTo(low.congestionCost, 0);
    expect(high.congestionRent).toBeCloseTo(low.congestionRent, 0);
    expect(high.penalty).toBeCloseTo(100 * high.shedMwh, 1);
    expect(planSentence(high)).toBe(planSentence(low));
    if (isPenalised(low)) shedding++;
    else expect(low.congestionCost).toBe(low.lostWelfare);
  }
  expect(shedding).toBeGreaterThan(5);
});
