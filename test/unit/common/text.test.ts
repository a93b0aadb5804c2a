import { expect, test } from 'vitest';
import { seededRandom } from '../../../src/engine/numerics/random';
import { toCsv } from '../../../src/formats/csv';
import { formatNumber, formatSignificant, readNumber } from '../../../src/formats/numbers';

test.each([
  ['0,19', 0.19],
  ['0.19', 0.19],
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
