import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { priceBands } from '../../../src/labs/day/price-bands';
import { pastedNumbers } from '../../../src/labs/day/profiles/pasted-numbers';
import {
  dateOf,
  hourlyMeans,
  profileFrom,
  profileFromMeans,
} from '../../../src/labs/day/profiles/read-profile';
import { explainError } from '../../../src/text/explain';

const VALUES = range(24).map((at) => 30.5 + 2 * ((7 * at) % 24));
const german = (value) => String(value).replace('.', ',');
const lines = (write, end = '\n') => VALUES.map(write).join(end) + end;

function refusalOf(work) {
  try {
    work();
  } catch (error) {
    return explainError(error);
  }
}

test.each(
  Object.entries({
    column: lines(String),
    'Windows line ends and a heading': `\uFEFFWind (%)\r\n${lines(String, '\r\n')}`,
    'decimal commas': lines(german),
    'percent signs': lines((value) => `${german(value)} %`),
    'hours beside it': `Hour\tLoad\n${lines((value, at) => `${at + 1}\t${value}`)}`,
    'hours and spaces': lines((value, at) => `${at + 1} ${value}`),
    CSV: `Hour,Load\n${lines((value, at) => `${at},${value}`)}`,
    'times and semicolons': `Profile\nZeit;Last\n${lines((value, at) => `2024-01-01 ${at}:00;${german(value)}`)}`,
    'times and commas': lines((value, at) => `2024-01-01 ${10 + (at % 9)}:00,${value}`),
    row: VALUES.join('\t'),
    'a named row under its hours': `Hour\t${range(24).join('\t')}\nLoad\t${VALUES.join('\t')}`,
    commas: VALUES.join(','),
    JSON: JSON.stringify(VALUES),
    'spaces and decimal commas': VALUES.map(german).join(' '),
    'commas and spaces': VALUES.join(', '),
  }),
)('a pasted profile: %s', (_, text) => expect(pastedNumbers(text)).toEqual(VALUES));

test('whole numbers are not taken for decimals or thousands', () => {
  expect(pastedNumbers('1,62\n2,58\n3,56\n')).toEqual([62, 58, 56]);
  expect(pastedNumbers('1,200\n1,350\n980\n')).toEqual([1200, 1350, 980]);
  expect(pastedNumbers('1 200\n1 350\n980\n')).toEqual([1200, 1350, 980]);
  expect(pastedNumbers('1 200\n2 350\n3 980\n')).toEqual([200, 350, 980]);
  expect(pastedNumbers('100,100,100,100')).toEqual([100, 100, 100, 100]);
});

test('fractions, percentages and MW give shares', () => {
  const shares = (values) => profileFrom(values, 'load', 2).shares;
  expect([shares([0.5, 0.8]), shares([50, 80]), shares([400, 800])]).toEqual([
    [0.5, 0.8],
    [0.5, 0.8],
    [0.5, 1],
  ]);
});

test('what does not fit is refused with its cause', () => {
  expect(refusalOf(() => profileFrom(VALUES.slice(1), 'solar', 24))).toMatch(/solar profile has 23 values/);
  expect(refusalOf(() => profileFrom(VALUES.with(4, -1), 'load', 24))).toMatch(/hour 5 is negative/);
  expect(refusalOf(() => pastedNumbers('1\n2\nn/a\n4'))).toMatch(/Value 3, "n\/a"/);
  expect(refusalOf(() => pastedNumbers(lines((value) => `${value}\t${value + 1}`)))).toMatch(/one column/);
});

test('a file gives the hourly means of a whole day, as shares of its highest hour', () => {
  const values = [9, 9, ...range(48).flatMap((hour) => (hour === 30 ? ['', ''] : [hour - 1, hour + 1]))].join(
    ',',
  );
  const file = { name: 'f', start: '2024-02-28 23:00', stepMinutes: 30, columns: [{ name: 'Wind', values }] };
  const means = hourlyMeans(file, 0);
  expect(dateOf(file, 1)).toBe('2024-02-29');
  expect(profileFromMeans(means, 1, 24).shares).toEqual(
    range(24).map((hour) => expect.closeTo(hour / 47, 3)),
  );
  expect(refusalOf(() => profileFromMeans(means, 2, 24))).toMatch(/no value for hour 7/);
  expect(refusalOf(() => profileFromMeans(means, 2, 48))).toMatch(/only 24 whole hours/);
  expect(refusalOf(() => hourlyMeans({ ...file, stepMinutes: 1440 }, 0))).toMatch(/more than an hour/);
});

test('a spike leaves the other prices apart, and a small spread looks small', () => {
  expect(priceBands([22, 54, null, 1000]).map(({ low }) => low)).toEqual([22, 54, 1000]);
  const fractions = priceBands([40, 40.5, 41]).map(({ fraction }) => fraction);
  expect(fractions.at(-1) - fractions[0]).toBeLessThan(0.1);
});
