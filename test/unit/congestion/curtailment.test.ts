import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PUBLISHED_CURTAILMENTS } from '../../../src/examples/congestion-published';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { example, randomMarket } from './markets';

const tenTrades = (...settings) =>
  commandLine('curtailment', 'ten-trades', '--json', ...settings.flatMap((one) => ['--set', one]));
const fuzzy = async (goal, tolerance) =>
  (
    await tenTrades(
      'method=fuzzy-limits',
      'table.lines.1.limitMw=150',
      `objectiveGoal=${goal}`,
      `objectiveTolerance=${tolerance}`,
    )
  ).json();

test.each(PUBLISHED_CURTAILMENTS.filter(({ cutsMw }) => cutsMw))(
  '$label gives the published cuts',
  async ({ settings, cutsMw }) => {
    expect((await tenTrades(`method=${settings.method}`)).json().curtailed).toEqual(
      cutsMw.map((mw) => expect.closeTo(mw, 2)),
    );
  },
);

test('fuzzy limits give the published compromises', async () => {
  const near = (value, digits) => expect.closeTo(value, digits);
  expect(await fuzzy(80, 10)).toMatchObject({
    satisfaction: 1,
    smoothedSatisfaction: near(1, 3),
    objective: near(63.83, 2),
    totalCurtailed: near(161.7, 2),
  });
  expect(await fuzzy(55, 35)).toMatchObject({
    satisfaction: near(0.89, 2),
    objective: near(58.87, 2),
    lines: [{ after: near(51.1, 1) }, { after: near(154.4, 1) }],
  });
  expect(await fuzzy(35, 55)).toMatchObject({ satisfaction: near(0.7, 2), objective: near(51.4, 1) });
});

test('bisection and maximum-entropy smoothing agree, on the table and on networks', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 0, max: 70 }),
      fc.integer({ min: 5, max: 90 }),
      fc.boolean(),
      async (objectiveGoal, objectiveTolerance, onTable) => {
        const settings = {
          method: 'fuzzy-limits',
          objectiveGoal: onTable ? objectiveGoal : objectiveGoal / 4,
          objectiveTolerance,
        };
        const { satisfaction } = await runHere(
          'curtailment',
          example(onTable ? 'ten-trades' : 'ieee14-bilateral', settings),
        );
        expect(satisfaction.smoothed).toBeCloseTo(satisfaction.exact, 3);
      },
    ),
    { seed: 3, numRuns: 20 },
  );
});

test('on a network, a threshold of zero cuts as rule 4 does', async () => {
  const input = example('ieee14-bilateral', { thresholdPercent: 0, rule: 4 });
  const { schedule } = await runHere('curtailment', input);
  const { after } = await runHere('redispatch', input);
  expect(schedule.mw).toEqual(after.mw.map((mw) => expect.closeTo(mw, 4)));
  expect(schedule.flowMw).toEqual(after.flowMw.map((mw) => expect.closeTo(mw, 4)));
});

test('each outcome without a plain cut gets its sentence', async () => {
  expect((await tenTrades('table.lines.0.limitMw=100')).json()).toMatchObject({
    message: 'No line is overloaded, so no trade is cut.',
    totalCurtailed: 0,
  });
  // Only 1→13 may be cut, and all of it takes 30.085 MW off a 43.423 MW overload.
  expect(await tenTrades('thresholdPercent=50')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cannot relieve line 6–13.*13\.3 MW/),
  });
  expect(await fuzzy(1, 1)).toMatchObject({ status: 'unsatisfied', satisfaction: 0 });
  expect((await runHere('curtailment', { ...randomMarket(1), market: 'pool' })).status).toBe('infeasible');
});
