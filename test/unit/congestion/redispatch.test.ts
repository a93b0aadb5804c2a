import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { newParticipant } from '../../../src/engine/congestion/market';
import { newBranch, newBus, polynomialCurve } from '../../../src/engine/grid/elements';
import { PUBLISHED_BEFORE, PUBLISHED_OVERBID } from '../../../src/examples/congestion-published';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { hasSharedData, sharedJson, sharedPath } from '../../support/shared-data';
import { example, networkOf, randomMarket, twoBus } from './markets';

const totals = ({ volume, welfare }) => [volume, welfare].map((value) => Number(value.toFixed(2)));
const netOf = (parties, mw, isIn) =>
  parties.reduce(
    (net, party, at) => net + (isIn(party) ? (party.role === 'seller' ? mw[at] : -mw[at]) : 0),
    0,
  );

describe('the IEEE 14 examples', () => {
  test.each(['pool', 'mixed', 'bilateral'])(
    'the %s schedule is the published one, with and without the overbid',
    async (market) => {
      const before = async (changes) =>
        totals((await runHere('redispatch', example(`ieee14-${market}`, changes))).before);
      expect(await before({})).toEqual(PUBLISHED_BEFORE.honest[market]);
      expect(await before({ overbid: PUBLISHED_OVERBID })).toEqual(PUBLISHED_BEFORE.overbid[market]);
    },
  );

  test.each([
    [1, 'pool', 307.04, 479.36],
    [2, 'bilateral', 307.04, 479.36],
    [3, 'bilateral', 309.41, 428.48],
    [4, 'bilateral', 308.87, 428.33],
    [5, 'mixed', 273.0, 438.78],
    [6, 'mixed', 307.04, 479.36],
    [7, 'mixed', 307.04, 479.36],
    [8, 'mixed', 299.63, 474.81],
    [9, 'mixed', 299.63, 474.81],
  ])('rule %i meets its reference, alone and in the comparison', async (rule, market, ...expected) => {
    const { json } = await commandLine('redispatch', `ieee14-${market}`, '--set', `rule=${rule}`, '--json');
    expect(totals(json().after)).toEqual(expected);
    expect(totals((await runHere('redispatch-rules', example('ieee14-pool')))[rule - 1])).toEqual(expected);
  });

  test('the pool overloads lines 5–6, 7–9 and 9–10', async () => {
    expect((await commandLine('redispatch', 'ieee14-pool')).stdout).toContain(
      'Lines 5–6, 7–9 and 9–10 are overloaded',
    );
  });

  test('an overbid is measured at true costs', async () => {
    const input = example('ieee14-pool', { overbid: PUBLISHED_OVERBID });
    const [{ overbidLoss }] = await runHere('redispatch-rules', input);
    expect(overbidLoss).toBeCloseTo(479.363 - (await runHere('redispatch', input)).after.welfare, 2);
    expect(overbidLoss).toBeGreaterThan(0);
  });

  test.each([7, 8])('with real zones, rule %i meets the limits and differs from rule 6', async (rule) => {
    const zones = [
      [1, 2, 3, 4, 5, 7, 8],
      [6, 9, 10, 11, 12, 13, 14],
    ];
    const { after } = await runHere('redispatch', example('ieee14-mixed', { rule, zones }));
    expect(Math.max(...after.flowMw.map(Math.abs))).toBeCloseTo(100, 4);
    expect(after.welfare).toBeLessThan(479.3);
  });
});

describe('hand-worked cases', () => {
  const network = networkOf([newBus(1), newBus(2)], [newBranch(1, 2, { limitMw: 90 })]);
  const trade = (name, maxMw, willingness) => [
    newParticipant('seller', 1, polynomialCurve(10), { trade: name, maxMw, willingness }),
    newParticipant('buyer', 2, polynomialCurve(20), { trade: name, maxMw, willingness }),
  ];
  const participants = [...trade('A', 40, 4), ...trade('B', 80, 1)];
  const bilateral = { network, participants, market: 'bilateral' };

  test.each([
    ['scheduled', 30, 60],
    ['equal', 25, 65],
    ['willingness', 34, 56],
  ])('rule 4 by %s shares a 30 MW cut', async (leastChange, a, b) => {
    const { after } = await runHere('redispatch', { ...bilateral, rule: 4, leastChange });
    expect(after.mw).toEqual([a, a, b, b].map((mw) => expect.closeTo(mw, 5)));
  });

  test('the least absolute change cuts no more than it must', async () => {
    expect(
      (await runHere('redispatch', { ...bilateral, rule: 4, leastChange: 'absolute' })).movedMw,
    ).toBeCloseTo(60, 5);
  });

  test('a buyer that asks less to go down is cut first', async () => {
    const eager = participants.with(1, { ...participants[1], adjustment: { upPrice: 12, downPrice: 13 } });
    const input = { ...bilateral, participants: eager, rule: 3 };
    expect((await runHere('redispatch', input)).after.mw[1]).toBeCloseTo(10, 5);
    expect((await runHere('cost-sharing', input)).total).toBeCloseTo(30 * (13 - 10), 5);
  });

  test('an overload beyond the movers is named, with its size', async () => {
    const result = await runHere('redispatch', { network: twoBus(undefined, 20) });
    expect(result).toMatchObject({ status: 'infeasible', stuck: [{ branch: 0, mw: expect.closeTo(30, 5) }] });
  });

  test.each([
    [{ network: { ...network, branches: [] } }, 'Trade A cannot flow: no line joins bus 1 to bus 2'],
    [{ participants: participants.with(0, { ...participants[0], bus: 7 }) }, 'needs bus 7'],
    [
      { participants: participants.with(0, { ...participants[0], minMw: 60, maxMw: 60 }) },
      'Trade A is left with 20 MW',
    ],
    [{ rule: 7, zones: [[1], [1, 2]] }, 'bus 1 twice'],
    [{ overbid: { seller: 1, markup: 1 } }, 'Only a seller can overbid'],
  ])('bad input names its cause %#', async (changes, message) => {
    await expect(runHere('redispatch', { ...bilateral, ...changes })).rejects.toThrow(message);
  });
});

test('no congestion, and a rule that cannot help, each get a sentence', async () => {
  expect(await commandLine('redispatch', 'ieee14')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No line is overloaded'),
  });
  expect(await commandLine('redispatch', 'ieee14-pool', '--set', 'rule=3')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('The “Trades apart” rule cannot relieve'),
  });
});

test('on random networks, limits hold, separated trades balance, and more freedom never costs welfare', async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const input = randomMarket(seed);
      const [together, apart, poolOnly] = await Promise.all(
        [6, 9, 5].map((rule) => runHere('redispatch', { ...input, rule })),
      );
      fc.pre(apart.status === 'relieved');
      apart.after.flowMw.forEach((mw, at) =>
        expect(Math.abs(mw)).toBeLessThan(input.network.branches[at].limitMw + 1e-5),
      );
      for (const name of 'AB')
        expect(netOf(input.participants, apart.after.mw, ({ trade }) => trade === name)).toBeCloseTo(0, 5);
      expect(together.after.welfare).toBeGreaterThan(apart.after.welfare - 1e-5);
      expect(apart.after.welfare).toBeGreaterThan((poolOnly.after?.welfare ?? -Infinity) - 1e-5);
    }),
    { seed: 1, numRuns: 30 },
  );
});

describe.skipIf(!hasSharedData)('rule 1 on a case file ends at MATPOWER’s DC cost', () => {
  const costOf = async (path) =>
    -(await commandLine('redispatch', sharedPath(path), '--json')).json().after.welfare;

  test.each(['case5', 'case30pwl', 'pglib_opf_case118_ieee__api', 'pglib_opf_case300_ieee'])(
    '%s',
    async (name) => {
      expect(
        (await costOf(`cases/${name}.m`)) / sharedJson(`expected/${name}.json`).dcopf.objective,
      ).toBeCloseTo(1, 6);
    },
  );

  test.each([
    ['phase_shifter', 3645.5106],
    ['blocks_and_flexible_load', 860],
    ['two_islands', 6373],
    ['labels_and_outages', 3593],
  ])('%s', async (name, cost) => {
    expect(await costOf(`awkward/${name}.m`)).toBeCloseTo(cost, 3);
  });
});
