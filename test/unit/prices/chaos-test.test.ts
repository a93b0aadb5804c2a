import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../src/engine/numerics/random';
import { correlationSums } from '../../../src/engine/series/chaos/correlation-sums';
import { surrogateMaker } from '../../../src/engine/series/chaos/surrogates';
import { autoregressive } from '../../../src/engine/series/known-systems';
import { indexPoints } from '../../../src/engine/series/neighbours';
import { commandLine } from '../../support/command-line';

function finish(steps) {
  let next = steps.next();
  while (!next.done) next = steps.next();
  return next.value;
}

const chaosTest = async (source, ...settings) =>
  (await commandLine('chaos-test', source, '--json', ...settings.flatMap((one) => ['--set', one]))).json();

test.each([
  ['henon', 1.22, 0.08, 0.42, 0.04, 'consistent with chaos'],
  ['logistic', 0.975, 0.075, 0.693, 0.04, 'consistent with chaos'],
  ['lorenz', 2.05, 0.15, 0.91, 0.2, 'consistent with chaos'],
  ['cournot-price', 1.1, 0.15, 0.31, 0.05, 'consistent with chaos'],
  ['sine', 1, 0.1, 0, 0.01, 'periodic'],
])(
  '%s gives its known answer',
  async (source, dimension, dimensionMargin, exponent, exponentMargin, verdict) => {
    const found = await chaosTest(source, 'surrogates=4');
    expect(Math.abs(found.dimension - dimension)).toBeLessThan(dimensionMargin);
    expect(Math.abs(found.lyapunov - exponent)).toBeLessThan(exponentMargin);
    expect(found.verdict).toBe(verdict);
  },
);

test.each(['noise', 'ar1'])('%s is not called chaotic, whether short or long', async (source) => {
  for (const [seed, points] of [256, 500, 1000, 2000, 10_000].entries()) {
    const found = await chaosTest(
      source,
      `seed=${seed}`,
      `points=${points}`,
      `surrogates=${points > 2000 ? 4 : 19}`,
    );
    expect(found).toMatchObject({ dimension: null, verdict: 'no evidence of chaos' });
  }
});

test('a settled market is refused with the reason', async () => {
  const { status, stderr } = await commandLine(
    'chaos-test',
    'cournot-price',
    '--set',
    'market.firms.1.speed=0.05',
  );
  expect(status).toBe(2);
  expect(stderr).toContain('stays at one value');
});

test('correlation sums equal a count of all pairs', () => {
  const values = autoregressive(150, seededRandom(1), 0.5);
  const { radii, shares, pairs } = finish(correlationSums(values, { delay: 2, theilerWindow: 5 }));
  let closer = 0;
  for (let a = 0; a < 132; a++)
    for (let b = a + 6; b < 132; b++)
      if ([0, 2, 4].every((at) => Math.abs(values[a + at] - values[b + at]) < radii[55])) closer++;
  expect(closer).toBeGreaterThan(100);
  expect(Math.round(shares[2][55] * pairs)).toBe(closer);
});

test('surrogates keep the circular autocorrelation, and adjusted ones the values too', () => {
  const values = autoregressive(512, seededRandom(2), 0.8);
  const lagged = (series) =>
    series.reduce((sum, value, at) => sum + (value - series[(at + 1) % 512]) ** 2, 0);
  const make = surrogateMaker(values);
  const adjusted = finish(make.amplitudeAdjusted(seededRandom(3)));
  expect(lagged(make.phaseRandomised(seededRandom(3)))).toBeCloseTo(lagged(values), 6);
  expect(lagged(adjusted) / lagged(values)).toBeCloseTo(1, 1);
  expect(adjusted).not.toEqual(values);
  expect(adjusted.toSorted()).toEqual(values.toSorted());
});

test('the tree finds the same distances as a search of every point', () => {
  const point = fc.tuple(fc.nat(9), fc.nat(9), fc.nat(99));
  const property = fc.property(fc.array(point, { minLength: 40, maxLength: 200 }), point, (points, query) => {
    const nearest = indexPoints(
      { coordinates: Float64Array.from(points.flat()), dimension: 3 },
      Int32Array.from(points.keys()),
    );
    const all = points.map((one) => one.reduce((sum, value, axis) => sum + (value - query[axis]) ** 2, 0));
    expect(nearest(query, 5).map((found) => found.squaredDistance)).toEqual(
      all.sort((a, b) => a - b).slice(0, 5),
    );
  });
  fc.assert(property, { seed: 1 });
});
