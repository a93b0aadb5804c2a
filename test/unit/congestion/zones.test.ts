import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { chooseClusters, priceError } from '../../../src/engine/congestion/choose-zones';
import { clusterByScale } from '../../../src/engine/congestion/scale-space';
import { newBranch } from '../../../src/engine/grid/elements';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { hasSharedData, sharedPath } from '../../support/shared-data';
import { example, randomMarket, twoBus } from './markets';

const pointsAt = (...places) => places.map((x) => ({ coordinates: [x], island: 0 }));
const CRITERIA = { minCompactness: 0.9, minIsolation: 0.9, minBuses: 2, maxPriceSpread: 1 };

test('two points merge once σ passes half their distance', () => {
  const { width } = clusterByScale(pointsAt(0, 0.4)).partitions.at(-1);
  expect(width).toBeGreaterThan(0.195);
  expect(width).toBeLessThan(0.2 * 1.025 ** 2);
});

test('the longest-lived clusters are chosen, unless their prices differ too much', () => {
  const { clusters } = clusterByScale(pointsAt(0, 0.001, 0.1, 0.101, 1, 1.001, 3));
  const chosen = (prices) => chooseClusters(clusters, prices, CRITERIA).map((at) => clusters[at].members);
  expect(chosen([5, 5, 5, 5, 9, 9, 20])).toEqual([
    [4, 5],
    [0, 1, 2, 3],
  ]);
  expect(chosen([5, 5, 7, 7, 9, 9, 20])).toEqual([
    [4, 5],
    [0, 1],
    [2, 3],
  ]);
});

test('a zone’s price is its buses’ mean, and other buses keep their own', () => {
  expect(priceError([[0, 1]], [10, 14, 50, 7, null])).toEqual({ mean: 1, largest: 2 });
});

test('sampling matches the normal distribution on two buses', async () => {
  // The load is N(150, 15²). The line congests above 150 MW, and no dispatch exists above 165 MW.
  const { sampling } = await runHere('zones', {
    network: twoBus([newBranch(1, 2, { limitMw: 150 })], 15),
    samples: 3000,
  });
  const [{ probability, meanShadowPrice }] = sampling.lines;
  expect(Math.abs(sampling.infeasible / 3000 - 0.1587)).toBeLessThan(0.02);
  expect(Math.abs(probability - 0.3413 / 0.8413)).toBeLessThan(0.03);
  expect(meanShadowPrice / probability).toBeCloseTo(30 - 10, 0);
});

test.each([
  ['stops early', example('ieee14-mixed'), true],
  ['stops early, but too late to leave to one worker', example('ieee14-mixed', { samples: 1000 }), true],
  ['runs to the end on block offers', { ...randomMarket(4), samples: 550, targetErrorPercent: 0 }, false],
])('the result is the same on any number of workers when sampling %s', async (_, input, isEarly) => {
  const alone = await runHere('zones', input);
  expect(alone.sampling.samples < (input.samples ?? 5000)).toBe(isEarly);
  expect(alone.sampling.relativeError < 0.01).toBe(isEarly);
  for (const shares of [2, 5]) expect(await runHere('zones', input, { shares })).toEqual(alone);
});

test('every partition holds every bus once, and the last is one zone', async () => {
  const { partitions } = (
    await commandLine('zones', 'rts24', '--set', 'lines=14-16, 16–17', '--json')
  ).json();
  for (const { zones } of partitions) expect(zones.flat().sort((a, b) => a - b)).toEqual(range(1, 25));
  expect(partitions[0].zones.length).toBeGreaterThan(2);
  expect(partitions.at(-1).zones).toHaveLength(1);
});

test('no congestion, and a line that does not exist, each get a sentence', async () => {
  expect((await commandLine('zones', 'ieee14')).stdout).toContain('No line ever congests');
  expect(await commandLine('zones', 'ieee14', '--set', 'lines=1-14')).toMatchObject({
    status: 2,
    stderr: 'No line in service joins buses 1 and 14.\n',
  });
});

describe.skipIf(!hasSharedData)('case files', () => {
  const zonesOf = async (path, lines) =>
    (await commandLine('zones', sharedPath(path), '--set', `lines=${lines}`, '--json')).json();

  test('IEEE 118 around line 64–65 gives the published clusters', async () => {
    const { partitions, chosen } = await zonesOf('cases/case118.m', '64-65');
    const published = expect.arrayContaining([[...range(51, 59), 67], range(59, 65)]);
    expect(chosen.zones).toEqual(published);
    expect(partitions.map(({ zones }) => zones)).toContainEqual(published);
  });

  test('islands never share a zone', async () => {
    expect(
      (await zonesOf('awkward/two_islands.m', '1-3')).partitions.at(-1).zones.map((zone) => zone.length),
    ).toEqual([3, 2]);
  });

  test('named lines need no costs', async () => {
    expect((await zonesOf('awkward/no_costs.m', '1-3')).chosen.priceError).toBeNull();
  });
});
