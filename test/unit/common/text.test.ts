import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../src/engine/numerics/random';
import { toCsv } from '../../../src/formats/csv';
import {
  decimalMarkOf,
  formatExact,
  formatFixed,
  formatNumber,
  formatPlain,
  formatSignificant,
  readNumber,
} from '../../../src/formats/numbers';

test.each([
  ['0,19', 0.19],
  ['0,190', 0.19],
  ['0.19', 0.19],
  ['1,500', 1500],
  ['−12,345,678', -12345678],
  ['1.500', 1.5],
  ['1,50', 1.5],
  ['1234,567', 1234.567],
  ['1.234.567', 1234567],
  ["1'500", 1500],
  [' −1e3 ', -1000],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1 234,5', 1234.5],
  ['', null],
  ['0x10', null],
  ['1e999', null],
  ['1,2,3', null],
  ['12 MW', null],
])('typing "%s" means %s', (text, value) => {
  expect(readNumber(text)).toBe(value);
});

test('with a decimal comma, 1,500 and 1.500 change places', () => {
  expect(['1,500', '1.500', '0.19'].map((text) => readNumber(text, ','))).toEqual([1.5, 1500, 0.19]);
  expect(['1,500', '7', '0,190', '2.25', 'x'].map(decimalMarkOf)).toEqual([null, null, ',', '.', null]);
});

test('whatever the app prints can be typed back', () => {
  const thousandths = fc.integer({ min: -2e9, max: 2e9 });
  const value = fc.tuple(thousandths, fc.constantFrom(1, 1000)).map(([whole, parts]) => whole / parts + 0);
  const writers = [
    (x) => formatNumber(x, 3),
    (x) => formatFixed(x, 3),
    (x) => formatSignificant(x, 12),
    (x) => formatPlain(x, 12),
    formatExact,
  ];
  fc.assert(
    fc.property(value, (x) => writers.every((write) => readNumber(write(x)) === x)),
    { seed: 1, numRuns: 2000 },
  );
});

test('numbers show sensible digits, and never NaN or minus zero', () => {
  expect([1234.567, -0.001, -2.5, NaN, null].map((value) => formatNumber(value))).toEqual([
    '1,234.57',
    '0',
    '−2.5',
    '–',
    '–',
  ]);
  expect([0.00123456, 98765.4].map((value) => formatSignificant(value))).toEqual(['0.001235', '98,765']);
});

test('in CSV a formula stays text and a negative number stays a number', () => {
  const rows = [
    ['=SUM(A1)', -5],
    ['-1+1\nx', NaN],
    ['@a,b', 0.5],
  ];
  expect(toCsv({ columns: ['+name', 'price'], rows })).toBe(
    '\ufeff"\'+name",price\r\n"\'=SUM(A1)",-5\r\n"\'-1+1\nx",\r\n"\'@a,b",0.5\r\n',
  );
});

test('CSV drops a solver’s noise, but not data that is exact', () => {
  const rows = [
    [15.000000000000002, 1.776e-14, 1700000000123, 1e-14],
    [89.99999999999977, -4.5e-13, 0.1 + 0.2, 0.19000000000001],
    [2e-8, 0, 0.000123456, 30.900000000000002],
  ];
  expect(
    toCsv({ columns: ['a', 'b', 'c', 'd'], rows, exact: [3] })
      .split('\r\n')
      .slice(1, 4),
  ).toEqual(['15,0,1700000000123,1e-14', '90,0,0.3,0.19000000000001', '0,0,0.000123456,30.9']);
});

test('neighbouring seeds and streams are uniform from their first draw', () => {
  const firstDraws = Array.from({ length: 4000 }, (_, at) =>
    seededRandom(at % 40, Math.floor(at / 40)).uniform(),
  );
  const counts = Array.from(
    { length: 10 },
    (_, tenth) => firstDraws.filter((draw) => Math.floor(10 * draw) === tenth).length,
  );
  const chiSquared = counts.reduce((sum, count) => sum + (count - 400) ** 2 / 400, 0);
  // The 99.9th percentile for nine degrees of freedom.
  expect(chiSquared).toBeLessThan(27.9);
  expect(new Set(firstDraws).size).toBe(4000);
});
