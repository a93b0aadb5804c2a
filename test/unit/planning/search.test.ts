import { greatest, range } from 'd3-array';
import { expect, test } from 'vitest';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { Appraiser } from '../../../src/engine/planning/appraiser';
import { garver } from '../../../src/examples/planning.examples';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { everyPlan, netWelfare, smallCase } from './small-case';

const solver = await loadSolver();
const PATIENCE_MS = 120_000;

test.each([
  ['garver', '110 for 3-5×1 4-6×3, shedding 0'],
  ['garver-fixed', '200 for 2-6×4 3-5×1 4-6×2, shedding 0'],
])(
  '%s reaches its optimum, %s, in at least 9 of 10 seeds',
  async (example, optimum) => {
    const found = [];
    for (const seed of range(1, 11)) {
      const { investment, built, shedMwh } = (
        await commandLine('expansion', example, '--json', '--set', `seed=${seed}`)
      ).json();
      found.push(
        `${investment} for ${built.map(({ from, to, circuits }) => `${from}-${to}×${circuits}`).join(' ')}, shedding ${Math.round(shedMwh)}`,
      );
    }
    expect(found.filter((one) => one === optimum).length, found.join('\n')).toBeGreaterThanOrEqual(9);
  },
  PATIENCE_MS,
);

test(
  'matches exhaustive search with phase shifters and elastic demand',
  async () => {
    const scored = everyPlan(smallCase.corridors).map((plan) => ({
      plan,
      net: netWelfare(solver, smallCase, plan),
    }));
    const best = greatest(scored, ({ net }) => net);
    const bestLines = greatest(
      scored.filter(({ plan }) => !plan.shifters.includes(true)),
      ({ net }) => net,
    );
    expect(scored).toHaveLength(972);
    expect([best.plan.shifters.includes(true), best.plan.circuits.some(Boolean)]).toEqual([true, true]);

    for (const seed of [1, 2, 3]) {
      const { linesOnly, withShifters, plansDispatched } = await runHere('expansion', {
        ...smallCase,
        seed,
        population: 12,
        generations: 10,
      });
      expect([linesOnly.plan, withShifters.plan]).toEqual([bestLines.plan, best.plan]);
      expect(plansDispatched).toBeLessThan(scored.length / 3);
    }
    const appraiser = new Appraiser(solver, smallCase);
    for (const { plan, net } of [best, ...scored.filter((_, at) => at % 23 === 0)]) {
      const { welfare, investment } = appraiser.appraise(plan);
      expect(welfare - investment).toBeCloseTo(net, 2);
    }
  },
  PATIENCE_MS,
);

test('streams a best plan that never worsens, ends on the result, and repeats with its seed', async () => {
  const input = { ...smallCase, population: 8, generations: 6 };
  const steps = [];
  const result = await runHere('expansion', input, { onStep: (step) => steps.push(step) });
  const partials = steps.flatMap(({ partial }) => partial ?? []);
  const costs = partials.map(({ point }) => point.bestCost);
  const progress = steps.map((step) => step.progress);
  expect(costs).toHaveLength(2 * (6 + 1));
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(partials.findLast(({ best }) => best).best).toEqual(result.withShifters);
  expect(await runHere('expansion', input)).toEqual(result);
});

test('when building is free, nothing useless is left in the plan', async () => {
  const { linesOnly } = await runHere('expansion', { ...garver, costScale: 0, generations: 10 });
  const { circuits } = linesOnly.plan;
  expect(linesOnly.shedMwh).toBeCloseTo(0);
  for (const at of range(circuits.length).filter((corridor) => circuits[corridor] > 0)) {
    const { after } = await runHere('plan', {
      ...garver,
      plan: { circuits: circuits.with(at, circuits[at] - 1) },
    });
    expect(after.shedMwh).toBeGreaterThan(1);
  }
});

test(
  'on the 24-bus example, shifters beat lines alone, and both narrow the prices',
  async () => {
    const { before, linesOnly, ...after } = (
      await commandLine('expansion', 'rts24-expansion', '--json')
    ).json();
    expect(after.built.some(({ shifter }) => shifter)).toBe(true);
    for (const measure of ['yearlyCost', 'congestionRent', 'priceSpread']) {
      expect(after[measure]).toBeLessThan(linesOnly[measure]);
      expect(linesOnly[measure]).toBeLessThan(before[measure]);
    }
  },
  PATIENCE_MS,
);
