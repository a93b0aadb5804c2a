import { expect, test } from 'vitest';
import { rangeAboutZero, stackedFromZero } from '../../../src/labs/congestion/signed-bars';

test('parts stack away from zero, each on the side of its sign', () => {
  expect(stackedFromZero([3, -2, 4, -5, 0])).toEqual([
    [0, 3],
    [-2, 0],
    [3, 7],
    [-7, -2],
    [7, 7],
  ]);
});

test.each([
  ['gains start at the left edge', [479, 428, null], [0, 479]],
  ['losses reach only to the middle', [-4050, -4050], [-4050, 4050]],
  ['mixed signs share one scale', [-10, 68], [-68, 68]],
  ['a solver’s rounding is neither a loss nor a full bar', [-1e-7, 1e-6], [0, 1]],
])('%s', (_, values, range) => {
  expect(rangeAboutZero(values, 0.05)).toEqual(range);
});
