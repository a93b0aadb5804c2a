import { deviation } from 'd3-array';
import { expect, test } from 'vitest';
import { analysedPart, inHours, summarise, withNoise } from '../../../src/engine/series/prepare';
import { averageDay, HOUR_MS, MINUTE_MS } from '../../../src/engine/series/time-series';

function seriesOf(values, clock) {
  const column = (scale) => ({
    name: 'x',
    number: 1,
    present: summarise(values),
    values: Float64Array.from(values, (value) => scale * value),
  });
  return { chosen: column(1), others: [column(10)], clock };
}

test('quarters are averaged into the hours that they fall in, in every column', () => {
  const { chosen, others, clock } = inHours(
    seriesOf([1, 3, 4, NaN, 8, 6], { startMs: 30 * MINUTE_MS, stepMinutes: 15 }),
  );
  expect([[...chosen.values], [...others[0].values]]).toEqual([
    [2, 6],
    [20, 60],
  ]);
  expect(chosen.present).toEqual({ count: 5, mean: 4.4, min: 1, max: 8 });
  expect(clock).toEqual({ startMs: 0, stepMinutes: 60 });
});

test('the analysed part has no empty ends, and at most the last 120,000 steps', () => {
  const clock = { startMs: 0, stepMinutes: 60 };
  const short = analysedPart(seriesOf([NaN, 1, NaN, 2, NaN], clock));
  expect([...short.others[0].values]).toEqual([10, NaN, 20]);
  expect(short).toMatchObject({ isCut: false, clock: { startMs: HOUR_MS } });
  const long = analysedPart(seriesOf([...Array(120_005).keys()], clock));
  expect([long.isCut, long.chosen.values[0], long.clock.startMs]).toEqual([true, 5, 5 * HOUR_MS]);
});

test('noise is a share of the deviation', () => {
  const values = Float64Array.from({ length: 20_000 }, (_, at) => (at % 2 ? 50 : 30));
  expect(deviation(withNoise(values, 20, 1).map((value, at) => value - values[at]))).toBeCloseTo(2, 1);
  expect(withNoise(values, 0, 1)).toBe(values);
});

test('the average day follows the clock, before 1970 too', () => {
  const values = Float64Array.from({ length: 48 }, (_, at) => at);
  const means = averageDay(values, { startMs: -2 * HOUR_MS, stepMinutes: 60 });
  expect([means[22], means[0], means[21]]).toEqual([12, 14, 35]);
});
