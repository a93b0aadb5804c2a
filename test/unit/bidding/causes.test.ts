import { range, sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { withContract, withLineLimit } from '../../../src/engine/bidding/changes';
import { sweepEffect } from '../../../src/engine/bidding/sweep-effect';
import { sweepResult } from '../../../src/engine/bidding/sweep-result';
import { seededRandom } from '../../../src/engine/numerics/random';
import { twoSidedChance } from '../../../src/engine/numerics/student-t';
import { describeSweep } from '../../../src/studies/bidding/sentences';
import { runHere } from '../../../src/studies/run-here';
import { randomGrid } from '../../support/random-grids';
import { day, withBalancing } from './support';

const failureOf = (input) =>
  runHere('balancing', { ...input, rounds: 1 }).then(
    () => null,
    (error) => error.message,
  );

describe('balancing', () => {
  test('does not say "in excess" of a system that is short', async () => {
    expect(await failureOf(withContract(withLineLimit(day, 45), 95))).toBe(
      'Infeasible: the system is 15 MW short, and no choice of what is on offer keeps the network within its limits. ' +
        'Line 4–9 is full. It would take 3.92 MW less output at bus 1. Accepting bids for decreases would restore balance.',
    );
  });

  test('on random grids gives the true side of the imbalance, and advises decreases only where they help', async () => {
    const advised = [];
    for (const seed of range(60)) {
      const network = randomGrid(seed);
      const loadMw = sum(network.buses, (bus) => bus.loadMw);
      const contractMw = Math.min(120, (loadMw * (0.5 + (seed % 7) / 10)) / 3);
      const market = {
        network,
        retailers: [],
        watchedLine: 0,
        generators: range(3).map(() => ({ contractMw })),
      };
      const said = await failureOf(withBalancing(market));
      if (!said?.includes('no choice')) continue;
      const side = loadMw - 3 * contractMw > 0.005 ? /system is [\d.]+ MW short/ : /contracts match the load/;
      expect(said).toMatch(side);
      advised.push(said.includes('decreases would'));
      expect(advised.at(-1)).toBe((await failureOf(withBalancing({ ...market, decreases: true }))) === null);
    }
    expect(new Set(advised).size).toBe(2);
  });

  test.each([80, 95])('equal generators with contracts of %d break even at one price', async (contractMw) => {
    const { bidders } = await runHere('balancing', { ...withContract(day, contractMw), rounds: 1 });
    const shortMw = 300 - 3 * contractMw;
    for (const { costPrice } of bidders)
      expect(costPrice).toBeCloseTo(7.97 + 0.00482 * (2 * contractMw + shortMw), 9);
  });
});

test.each([
  [12.706, 1],
  [4.303, 2],
  [2.571, 5],
  [2.228, 10],
  [2.045, 29],
])('a t of %d with %d degrees of freedom has the tabled chance of 5%%', (t, degrees) => {
  expect(twoSidedChance(t, degrees)).toBeCloseTo(0.05, 3);
});

describe('the headline of a sweep', () => {
  const values = [50, 70, 90, 110, 130];
  /** Trials that scatter by 2.5 about these true means. */
  function swept(means, trials, seed) {
    const random = seededRandom(seed);
    const trial = (mean) => {
      const price = mean + 2.5 * random.normal();
      return [{ price, squaredPrice: price ** 2 }];
    };
    const finished = values.flatMap((value, at) =>
      range(trials).map((number) => ({ value, trial: number, lines: [trial(means[at]), trial(10)] })),
    );
    return sweepResult(finished, { ...day, experiment: { sweep: 'demand', values } });
  }
  const said = (...sweep) => describeSweep(swept(...sweep), 'demand');

  test.each([2, 5, 30])('seldom finds an effect in %d trials of pure noise', (trials) => {
    const found = range(200).filter(
      (seed) => sweepEffect(swept([10, 10, 10, 10, 10], trials, seed)).finding !== 'noise',
    );
    expect(found.length).toBeLessThanOrEqual(10);
  });

  test('sets a move of 0.7 against its spread, however many trials there are', () => {
    const means = [10, 10, 10.3, 10.5, 10.7];
    expect(said(means, 1, 1)).toMatch(/^One trial at each value cannot tell/);
    expect(said(means, 30, 1)).toContain('no mean price moves clearly beyond the noise');
    expect(said(means, 1000, 1)).toMatch(/shifts by only 0\.\d \$\/MWh.* less than the spread of 2\.\d/);
  });

  test('finds a large move, at the ends or between them', () => {
    expect(said([10, 11, 13, 15, 17], 30, 1)).toMatch(
      /from 50 to 130 MWh, the mean price of the buyers moves most/,
    );
    expect(said([10, 10, 18, 10, 10], 30, 1)).toMatch(/90.* the mean price of the buyers moves: /);
  });
});
