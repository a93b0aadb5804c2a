import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/engine/numerics/random';
import { toCsv } from '../../../src/formats/csv';
import { formatNumber, formatSignificant, readNumber } from '../../../src/formats/numbers';
import { planPaste } from '../../../src/ui/table/paste';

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

describe('pasting from a spreadsheet', () => {
  const columns = [
    { label: 'Name', edit: { kind: 'text', set: (row, name) => (row.name = name) } },
    {
      label: 'Limit',
      edit: { kind: 'number-or-blank', blank: 'unlimited', min: 0, set: (row, limit) => (row.limit = limit) },
    },
  ];
  const target = { columns, rowCount: 1, firstRow: 0, firstColumn: 0, newRow: () => ({}) };

  test('skips the heading, takes decimal commas and blanks, and adds rows', () => {
    const rows = [{ name: 'old', limit: 1 }];
    planPaste('Name\tLimit\r\nNorth\t12,5\r\nSouth\t\r\n', target).apply(rows);
    expect(rows).toEqual([
      { name: 'North', limit: 12.5 },
      { name: 'South', limit: null },
    ]);
  });

  test('names the cell that does not fit', () => {
    expect(planPaste('a\t1\nb\t-4', target).problem).toBe(
      'Pasted row 2, Limit, is "-4". The least allowed is 0.',
    );
    expect(planPaste('a\t1\t2', target).problem).toMatch(/3 cells, but only 2 columns/);
  });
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
