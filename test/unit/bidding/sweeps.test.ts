import { deviation, mean } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { PUBLISHED } from '../../../src/examples/bidding-published';
import { publishedFor } from '../../../src/labs/bidding/sweeps/published';
import {
  withContractedShare,
  withDemand,
  withLineLimit,
  withLoad,
} from '../../../src/engine/bidding/changes';
import { sweepInput } from '../../../src/studies/bidding/inputs';
import { runHere } from '../../../src/studies/run-here';
import { explain } from '../../../src/text/explain';
import { commandLine } from '../../support/command-line';
import { day } from './support';

const sweepOf = (experiment, input = day) => sweepInput.parse({ ...input, experiment });

test.each(['demand', 'supply', 'buyers', 'sellers'])(
  '30 trials are within 1.6 of the published table for %s',
  async (sweep) => {
    const { values, means } = PUBLISHED[sweep];
    const { points } = await runHere('experiment', sweepOf({ sweep, trials: 30 }));
    expect(points.map(({ value }) => value)).toEqual(values);
    points.forEach(({ value, prices }, at) =>
      prices.forEach(({ mean }, line) => {
        const atBalance = value === 100;
        expect(Math.abs(mean - means[line][at]), `${sweep} ${value}`).toBeLessThan(atBalance ? 0.4 : 1.6);
      }),
    );
  },
);

test('a point is the mean and spread of the prices in its rounds', async () => {
  const { points } = await runHere('experiment', sweepOf({ values: [130], trials: 1 }));
  const bids = (await runHere('bilateral', withDemand(day, 130))).rounds.flatMap(({ prices }) =>
    prices.slice(3),
  );
  expect(points[0].prices[0].mean).toBeCloseTo(mean(bids), 9);
  expect(points[0].prices[0].sd).toBeCloseTo(deviation(bids) * Math.sqrt(299 / 300), 6);
});

test.each([
  ['lineLimit', 47, withLineLimit],
  ['load', 90, withLoad],
  ['contractedShare', 50, withContractedShare],
])('a sweep of %s gives the offers of the balancing market at that value', async (sweep, value, change) => {
  const short = { ...day, rounds: 20 };
  const { points } = await runHere('experiment', sweepOf({ sweep, values: [value], trials: 2 }, short));
  const { bidders } = await runHere('balancing', { ...change(short, value), trials: 2 });
  expect(points[0].prices.map((price) => price.mean)).toEqual(bidders.map(({ meanPrice }) => meanPrice));
});

test('streams every trial, goes on past an infeasible value, and does not depend on the number of workers', async () => {
  const input = sweepOf({ sweep: 'lineLimit', values: [100, 20, 45], trials: 3 }, { ...day, rounds: 15 });
  const streamed = [];
  const alone = await runHere('experiment', input, {
    onStep: ({ partial }) => partial && streamed.push(partial),
  });
  expect(streamed).toHaveLength(9);
  expect(alone.points.map(({ value, trials }) => [value, trials])).toEqual([
    [20, 0],
    [45, 3],
    [100, 3],
  ]);
  expect(explain(alone.points[0].problem)).toContain('Infeasible');
  for (const shares of [2, 5]) expect(await runHere('experiment', input, { shares })).toEqual(alone);
});

describe('published values', () => {
  test('are drawn for the built-in example, wherever the swept quantity stands', () => {
    expect(publishedFor(sweepOf({ sweep: 'demand' }, withDemand(day, 130)))).toBe(PUBLISHED.demand);
    expect(publishedFor(sweepOf({ sweep: 'lineLimit' }, withLineLimit(day, 45)))).toBe(PUBLISHED.lineLimit);
  });

  test('are not drawn for another market or learner', () => {
    expect(publishedFor(sweepOf({ sweep: 'supply' }, withDemand(day, 130)))).toBeNull();
    expect(publishedFor(sweepOf({ sweep: 'lineLimit' }, withLoad(day, 90)))).toBeNull();
    expect(publishedFor(sweepOf({ sweep: 'demand' }, { ...day, learner: { mutationRate: 0.1 } }))).toBeNull();
  });
});

test('the command line prints a sweep, and refuses half a buyer', async () => {
  const run = (values) =>
    commandLine(
      'experiment',
      'three-by-three',
      '--set',
      'experiment.sweep=buyers',
      '--set',
      `experiment.values=${values}`,
      '--set',
      'trials=2',
    );
  expect(await run('[1,2]')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('As the number of buyers goes from 1 to 2'),
  });
  expect(await run('[2.5]')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('must be a whole number'),
  });
});

test('the JSON names each line, and words each failure', async () => {
  const settings = [
    'balancing.decreases=true',
    'experiment.values=[1,100]',
    'trials=1',
    'rounds=1',
    'experiment.sweep=load',
  ];
  const { lines, points } = (
    await commandLine(
      'experiment',
      'nine-bus-balancing',
      '--json',
      ...settings.flatMap((one) => ['--set', one]),
    )
  ).json();
  expect(lines).toEqual(['G1 offer', 'G1 bid', 'G2 offer', 'G2 bid', 'G3 offer', 'G3 bid']);
  expect(points.map(({ problem }) => problem)).toEqual([
    'Infeasible: the system is 237 MW long, but the bids come to only 210 MW.',
    null,
  ]);
});
