import { sum } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newBranch } from '../../../src/engine/grid/elements';
import { gaussLegendre, integrate } from '../../../src/engine/numerics/quadrature';
import { seededRandom } from '../../../src/engine/numerics/random';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { example, randomMarket, twoBus } from './markets';

function integral(integrand, maxPanels) {
  const work = integrate((t) => [integrand(t)], { points: 6, maxPanels, tolerance: 1e-4 });
  for (let next = work.next(); ; next = work.next()) if (next.done) return next.value.integrals[0];
}

test.each([1, 2, 6, 20])('%i Gauss-Legendre points are exact up to degree 2n − 1', (points) => {
  expect(sum(gaussLegendre(points), ({ at, weight }) => weight * at ** (2 * points - 1))).toBeCloseTo(
    1 / (2 * points),
    13,
  );
});

test.each([0.01, 0.3, 0.505, 0.99])('refinement finds a jump at %f that six points miss', (jump) => {
  const step = (t) => (t > jump ? 2 : 1);
  expect(Math.abs(integral(step, 1) - (2 - jump))).toBeGreaterThan(4e-3);
  expect(integral(step, 100)).toBeCloseTo(2 - jump, 3);
});

test('the pool example meets its reference', async () => {
  const { total, lines, sums } = (await commandLine('cost-sharing', 'ieee14-pool', '--json')).json();
  expect(total).toBeCloseTo(38.851, 3);
  expect(lines.map(({ from, to, cost }) => [from, to, Number(cost.toFixed(3))])).toEqual([
    [5, 6, 0],
    [7, 9, 17.313],
    [9, 10, 21.538],
  ]);
  expect(sums.marginal).toBeGreaterThan(total);
  expect(sums.incremental).toBeLessThan(total);
});

test('two equal circuits share evenly, though either alone costs all and neither costs anything last', async () => {
  const { total, lines } = await runHere('cost-sharing', {
    network: twoBus([newBranch(1, 2, { limitMw: 50 }), newBranch(2, 1, { limitMw: 50 })]),
  });
  const near = (cost) => expect.closeTo(cost, 4);
  expect(total).toBeCloseTo(50 * (30 - 10), 4);
  expect(lines).toMatchObject(
    [0, 1].map(() => ({
      aumannShapley: near(500),
      shadowPrice: near(500),
      marginal: near(1000),
      incremental: near(0),
    })),
  );
});

test('a counterflow earns a credit', async () => {
  const { payers } = (await commandLine('cost-sharing', 'ieee14-mixed', '--json')).json();
  expect(payers.map(({ name, cost }) => [name, Math.sign(cost)])).toEqual([
    ['Pool', 1],
    ['Trade D', -1],
    ['Trade E', 1],
  ]);
});

test.each([5, 6, 7, 8, 9])(
  'under rule %i the lines’ costs, less the gain from freer trading, are the welfare lost',
  async (rule) => {
    const zones = [
      [1, 2, 3, 4, 5, 7, 8],
      [6, 9, 10, 11, 12, 13, 14],
    ];
    const { lines, tradingGain, redispatch } = await runHere(
      'cost-sharing',
      example('ieee14-mixed', { rule, zones }),
    );
    expect(sum(lines, (line) => line.aumannShapley) - tradingGain).toBeCloseTo(
      redispatch.before.welfare - redispatch.after.welfare,
      2,
    );
  },
);

test('on random networks the shares add up within 0.1%, whatever the order of the lines', async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const input = randomMarket(seed);
      const { redispatch, lines, payers } = await runHere('cost-sharing', input);
      fc.pre(redispatch.status === 'relieved');
      const lost = redispatch.before.welfare - redispatch.after.welfare;
      const expectNear = (cost, wanted) => expect(Math.abs(cost - wanted)).toBeLessThan(1e-3 * lost);
      expectNear(
        sum(lines, (line) => line.aumannShapley),
        lost,
      );
      expectNear(
        sum(payers, ({ cost }) => cost),
        lost,
      );

      const order = seededRandom(seed, 1).shuffle([...input.network.branches.keys()]);
      const branches = order.map((at) => input.network.branches[at]);
      const shuffled = await runHere('cost-sharing', { ...input, network: { ...input.network, branches } });
      expect(shuffled.lines).toHaveLength(lines.length);
      for (const { branch, aumannShapley } of shuffled.lines)
        expectNear(aumannShapley, lines.find((line) => line.branch === order[branch]).aumannShapley);
    }),
    { seed: 2, numRuns: 24 },
  );
});
