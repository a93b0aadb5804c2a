import { expect, test } from 'vitest';
import { priceSeries } from '../../../src/engine/dynamics/price-series';
import { describeOrbit } from '../../../src/studies/chaos/orbit-sentences';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { market, near } from './markets';

const orbit = (fields) => runHere('orbit', market(fields));
const at = (speed, fields = {}) => orbit({ speeds: [0.03, speed], ...fields });
const expectNear = (values, expected, tolerance) =>
  expect(near(values, expected, tolerance), String(values)).toBe(true);

test('the duopoly has its Nash point, its exponents and three unstable boundary equilibria', async () => {
  const { nash, lyapunov, otherEquilibria } = await at(0.08);
  expectNear([...nash.outputs, ...nash.prices], [66.667, 26.667, 36.667, 36.667], 5e-4);
  expectNear(lyapunov, [-0.596, -0.725], 5e-4);
  expect(otherEquilibria.map(({ radius }) => radius > 1)).toEqual([true, true, true]);
});

test.each([
  [0.119, 1],
  [0.121, 2],
  [0.164, 2],
  [0.1643, 4],
  [0.1722, 4],
  [0.1724, 8],
  [0.18, null],
  [0.192, 8],
])('at speed %f the period is %s', async (speed, period) =>
  expect(await at(speed)).toMatchObject({ period, collapse: null }),
);

test('cycles and chaos have their reference sizes', async () => {
  expectNear((await at(0.16)).cloud[1].slice(0, 2).sort(), [14.75, 30.24], 5e-3);
  expectNear((await at(0.18)).lyapunov.slice(0, 1), [0.267], 0.01);
  expectNear((await at(0.19)).lyapunov, [0.314, -1.156], 0.01);
  expectNear(
    [(await runHere('attractor', market({ speeds: [0.03, 0.19] }))).correlationDimension],
    [1.1],
    0.05,
  );
});

test('the diagram locates the doublings and the collapse', async () => {
  const json = (await commandLine('bifurcation', 'cournot-duopoly', '--json')).json();
  expectNear(
    json.doublings.slice(0, 4).map((doubling) => doubling.at),
    [0.12, 0.16412, 0.17229, 0.1741],
    1e-5,
  );
  expectNear(json.feigenbaumRatios.slice(-1), [4.669], 0.02);
  expectNear(json.collapsed[0], [0.1945, 0.2], 5e-4);
  expect((await at(0.195)).collapse.cause).toBe('negative');
});

test.each([0.14, 0.16, 0.19])('from (40, 20) the orbit escapes at once at speed %f', async (speed) => {
  expect((await at(speed, { start: [40, 20] })).collapse.round).toBeLessThan(10);
});

test('a 30 MW line changes nothing up to 0.181, and brings collapse from 0.182', async () => {
  expect(await at(0.181, { lineLimit: 30 })).toMatchObject({
    collapse: null,
    congestedShare: 0,
    cloud: (await at(0.181)).cloud,
  });
  const { status } = (
    await commandLine('orbit', 'cournot-two-areas', '--set', 'firms.1.speed=0.182', '--json')
  ).json();
  expect(status).toBe('collapsed');
});

test('a congested Nash point is stable for speeds under 0.4 and 1/35', async () => {
  const congested = (speeds, fields = {}) => orbit({ costs: [40, 5], lineLimit: 30, speeds, ...fields });
  const { nash } = await congested([0.1, 0.028]);
  expectNear([...nash.outputs, ...nash.prices, ...nash.flows], [5, 70, 42.5, 40, -30], 1e-9);
  expect(nash.radius).toBeLessThan(1);
  for (const edge of [
    [0.1, 1 / 35],
    [0.4, 0.02],
  ])
    expect((await congested(edge)).nash.radius).toBeCloseTo(1, 9);
  expect((await congested([0.1, 0.03])).collapse).not.toBeNull();
  const held = await congested([0.1, 0.03], { holdOutputs: true, minOutput: 1, start: [20, 50] });
  expectNear(held.lyapunov.slice(0, 1), [0.21], 0.02);
});

test('with no Nash point the market cycles, or is chaotic from the line alone', async () => {
  expect(await orbit({ costs: [45, 25], speeds: [0.1, 0.02], start: [20, 50], lineLimit: 30 })).toMatchObject(
    { nash: null, period: 3 },
  );
  const cautious = { speeds: [0.04, 0.05], start: [66, 26] };
  const { lyapunov, congestedShare } = await orbit({ ...cautious, lineLimit: 10 });
  expectNear([lyapunov[0], congestedShare], [0.22, 1 / 3], 0.02);
  expect((await orbit(cautious)).period).toBe(1);
});

test('feedback between 0.436 and 1 brings back the Nash point', async () => {
  const { nash, tamingGains } = await at(0.19);
  expectNear([...nash.eigenvalues.map(({ real }) => real), ...tamingGains], [-1.872, 0.338, 0.436, 1], 5e-4);
  for (const [feedback, stable] of [
    [0.43, false],
    [0.44, true],
    [0.99, true],
    [1.01, false],
  ]) {
    const result = await at(0.19, { feedback });
    expect([result.nash.radius < 1, result.period === 1]).toEqual([stable, stable]);
  }
});

test.each([
  [{ speeds: [0.03, 0] }, /never adjusts/],
  [{ speeds: [10, 10] }, /collapses/],
  [{ costs: [20, 90] }, /Firm 2 is too dear/],
  [{ costs: [70, 90] }, /Nothing is produced/],
  [{ lineLimit: 0 }, /full in every round/],
  [{ speeds: [0.03, 0.2], holdOutputs: true, minOutput: 0 }, /trapped at zero/],
  [{ speeds: Array(10).fill(0.04), costs: Array(10).fill(20) }, /Stable/],
])('the extreme market %j gets a sentence and a sound diagram', async (fields, sentence) => {
  const input = market(fields);
  expect(describeOrbit(await runHere('orbit', input), input)).toMatch(sentence);
  const { y } = await runHere('bifurcation', { ...input, columns: 16 });
  expect(y[1] - y[0]).toBeGreaterThan(0);
});

test('the price series follows the cycle, and a collapse is refused', async () => {
  const prices = await priceSeries(market(), 3);
  expectNear(prices, [36.667, 36.667, 36.667], 5e-4);
  await expect(priceSeries(market({ speeds: [0.03, 1] }), 3)).rejects.toThrow(/collapses in round/);
});
