import { range } from 'd3-array';
import { strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { timeAt } from '../../../src/engine/series/time-series';
import { formatTime } from '../../../src/formats/series/date-cells';
import { readSeries } from '../../../src/formats/series/read-series';
import { readingSchema } from '../../../src/formats/series/reading';
import { readStart } from '../../../src/formats/series/stored-series';
import { commandLine } from '../../support/command-line';
import { hasSharedData, sharedPath } from '../../support/shared-data';

const priceAt = (at) => 30.5 + ((at * 7) % 23);
const table = (header, rows) => [header, ...rows.map((row, at) => `${row},${priceAt(at)}`)].join('\n');
const times = (start, minutes, count) =>
  range(count).map((at) => formatTime(readStart(start) + at * minutes * 60_000));

async function read(texts, reading = {}) {
  const files = [texts].flat().map((text) => ({ name: 'f.csv', bytes: strToU8(text) }));
  const { series } = await readSeries(files, readingSchema.parse(reading));
  const { start, stepMinutes, columns, flaws } = series;
  const values = columns[0].values.split(',').map((cell) => (cell === '' ? null : Number(cell)));
  const end = formatTime(timeAt({ startMs: readStart(start), stepMinutes }, values.length - 1));
  return {
    start,
    end,
    stepMinutes,
    values,
    flaws: flaws.map(({ kind, count, first }) => [kind, count, first]),
  };
}
const readTimes = (rows, header = 'Time', reading = {}) => read(table(`${header},Price`, rows), reading);

const clock = (quarter) =>
  `${String(quarter >> 2).padStart(2, '0')}:${String(15 * (quarter % 4)).padStart(2, '0')}`;
const hour = (quarter) => (quarter >> 2) + 1;

test.each([
  ['Date,Hour,Time Block', (day, q) => `${day},${hour(q)},${clock(q)} - ${clock(q + 1)}`],
  ['Date,Time Block,Hour', (day, q) => `${day},${clock(q)}-${clock(q + 1)},${hour(q)}`],
  ['Date,Hour,From,To', (day, q) => `${day},${hour(q) - 1},${clock(q)},${clock(q + 1)}`],
  ['Date,Hour,Interval end', (day, q) => `${day},${hour(q)},${clock(q + 1)}`],
  ['Data,Ora,Periodo', (day, q) => `${day},${hour(q)},${q + 1}`],
  ['Date,Hour,Period', (day, q) => `${day},${hour(q)},${(q % 4) + 1}`],
  ['Date,Period,Hour', (day, q) => `${day},${(q % 4) + 1},${hour(q)}`],
  ['Date,Hour,Quarter', (day, q) => `${day},${hour(q)},Q${(q % 4) + 1}`],
  ['Date,Period', (day, q) => `${day},H${hour(q)}Q${(q % 4) + 1}`],
  ['Date,Hour,Interval', (day, q) => `${day},${hour(q)},${q % 4}`],
  ['Date,Period', (day, q) => `${day},${(q + 1).toExponential(3)}`],
  ['Date,Hour,Minute', (day, q) => `${day},${hour(q) - 1},${15 * (q % 4)}`],
  ['Date,Hour Ending,Minute Ending', (day, q) => `${day},${hour(q)},${15 * (q % 4) + 15}`],
  ['Date,HourEnding,Interval', (day, q) => `${day},${clock(4 * hour(q))},${(q % 4) + 1}`],
  ['Time,Quarter', (day, q) => `${day} ${clock(q - (q % 4))},${(q % 4) + 1}`],
  ['Date,Hour,Start', (day, q) => `${day},${hour(q)},${day} ${clock(q)}`],
])('quarters stay quarters under "%s"', async (header, row) => {
  const rows = ['2025-08-17', '2025-08-18'].flatMap((day) => range(96).map((quarter) => row(day, quarter)));
  expect(await readTimes(rows, header)).toEqual({
    start: '2025-08-17 00:00',
    end: '2025-08-18 23:45',
    stepMinutes: 15,
    values: range(192).map(priceAt),
    flaws: [],
  });
});

test('a first value that is blank or mistyped keeps its place, and is reported', async () => {
  for (const cell of ['', 'about 3']) {
    const { start, flaws } = await read(
      table('Time,Price', times('2025-08-17 00:00', 60, 24)).replace('30.5', cell),
    );
    expect([start, flaws[0]]).toEqual(['2025-08-17 00:00', ['gap', 1, '2025-08-17 00:00']]);
  }
});

test('nodes numbered within each hour are not taken for its parts', async () => {
  const rows = range(48 * 30).map(
    (at) => `2025-08-${17 + Math.floor(at / 720)},${(Math.floor(at / 30) % 24) + 1},${(at % 30) + 1}`,
  );
  expect(await readTimes(rows, 'Date,Hour,Node', { zone: '3' })).toMatchObject({
    stepMinutes: 60,
    flaws: [],
  });
});

describe('a change of step', () => {
  const [hours, quarters] = [times('2025-09-27 00:00', 60, 96), times('2025-10-01 00:00', 15, 192)];
  const change = [['step-change', 1, '2025-10-01 00:00']];
  const held = [...range(96 * 4).map((at) => priceAt(at >> 2)), ...range(96, 288).map(priceAt)];
  const inQuarters = { start: '2025-09-27 00:00', end: '2025-10-02 23:45', values: held, flaws: change };

  test('holds each hour through its quarters', async () =>
    expect(await readTimes([...hours, ...quarters])).toMatchObject(inQuarters));

  test('is found in times that mark the ends of periods', async () => {
    const ends = [...hours, ...quarters, '2025-10-03 00:00'].slice(1);
    expect(await readTimes(ends)).toMatchObject(inQuarters);
  });

  test('is found in numbered periods', async () => {
    const numbered = (days, count) =>
      days.flatMap((day) => range(count).map((at) => `2025-${day},${at + 1}`));
    const rows = [...numbered(['09-27', '09-28', '09-29', '09-30'], 24), ...numbered(['10-01', '10-02'], 96)];
    expect(await readTimes(rows, 'Date,Period')).toMatchObject(inQuarters);
  });

  test('is found between files, and among blank rows', async () => {
    const blanks = times('2025-09-27 00:00', 15, 384).map(
      (time, at) => `${time},${at % 4 ? '-' : priceAt(at)}`,
    );
    for (const earlier of [table('Time,Price', hours), `Time,Price\n${blanks.join('\n')}`])
      expect((await read([table('Time,Price', quarters), earlier])).flaws).toEqual(change);
  });

  test('averages quarters into the hour that they fall in', async () => {
    const { values, end, flaws } = await readTimes([...hours, ...quarters], 'Time', { stepMinutes: 60 });
    expect([values.length, end, flaws]).toEqual([144, '2025-10-02 23:00', change]);
    expect(values[96]).toBe((priceAt(96) + priceAt(97) + priceAt(98) + priceAt(99)) / 4);
  });

  test('may go to longer steps, and hides no gap', async () => {
    const rows = [
      ...times('2025-09-29 00:00', 5, 576),
      ...times('2025-10-01 00:00', 30, 48).toSpliced(20, 1),
    ];
    expect(await readTimes(rows)).toMatchObject({
      end: '2025-10-01 23:55',
      flaws: [...change, ['gap', 6, '2025-10-01 10:00']],
    });
  });
});

describe('clock changes', () => {
  const year = times('2023-01-01 00:00', 60, 8760);
  const kindsIn = async (rows, header) => (await readTimes(rows, header)).flaws.map(([kind]) => kind).sort();
  const without = (rows, ...starts) => rows.filter((time) => !starts.some((start) => time.startsWith(start)));
  const around = (day, minutes = 60) => times(`${day} 00:00`, minutes, 2880 / minutes);

  test.each([
    ['America', '2023-03-12 02:00', '2023-11-05 01:00'],
    ['Britain', '2023-03-26 01:00', '2023-10-29 01:00'],
    ['central Europe', '2023-03-26 02:00', '2023-10-29 02:00'],
    ['Finland', '2023-03-26 03:00', '2023-10-29 03:00'],
    ['Sydney', '2023-10-01 02:00', '2023-04-02 02:00'],
    ['New Zealand', '2023-09-24 02:00', '2023-04-02 02:00'],
  ])('are found in %s', async (_, skipped, repeated) =>
    expect((await readTimes([...without(year, skipped), repeated])).flaws).toEqual([
      ['clock-gap', 1, skipped],
      ['clock-repeat', 1, repeated],
    ]),
  );

  test.each([
    ['a whole missing day', without(around('2023-03-25').concat('2023-03-27 00:00'), '2023-03-26')],
    ['three missing hours', without(around('2023-03-26'), '2023-03-26 01', '2023-03-26 02', '2023-03-26 03')],
    ['one missing quarter', without(around('2023-03-26', 15), '2023-03-26 02:15')],
    ['the wrong hour', without(around('2023-03-12'), '2023-03-12 03')],
    ['the wrong Sunday', without(around('2023-03-19'), '2023-03-19 02')],
    [
      'one of many gaps',
      without(
        year.filter((_, at) => at % 50 !== 7),
        '2023-03-26 02',
      ),
    ],
    ['one spring of two', without(times('2023-03-01 00:00', 60, 9600), '2023-03-26 02')],
  ])('do not explain %s', async (_, rows) => expect(await kindsIn(rows)).toEqual(['gap']));

  test('do not happen in UTC, on another continent, or for a whole day', async () => {
    const spring = without(around('2023-03-26'), '2023-03-26 02');
    expect(await kindsIn(spring)).toEqual(['clock-gap']);
    expect(await kindsIn(spring, 'Time (UTC)')).toEqual(['gap']);
    expect(await kindsIn(spring.map((time) => `${time}:00Z`))).toEqual(['gap']);
    expect(await kindsIn([...around('2023-10-29'), ...around('2023-10-29')])).toEqual(['repeat']);
    const european = [...without(year, '2023-03-26 02', '2023-03-12 02'), '2023-10-29 02:00'];
    expect((await readTimes(european)).flaws[0]).toEqual(['gap', 1, '2023-03-12 02:00']);
  });

  test.each([
    ['Settlement Period', '2021-03-28', 46, ['clock-gap', 2, '2021-03-28 01:00']],
    ['Settlement Period', '2021-10-31', 50, ['clock-repeat', 2, '2021-10-31 01:00']],
    ['Hour', '2021-03-28', 23, ['clock-gap', 1, '2021-03-28 02:00']],
    ['Hour', '2021-10-31', 25, ['clock-repeat', 1, '2021-10-31 02:00']],
    ['Period', '2025-10-26', 100, ['clock-repeat', 4, '2025-10-26 02:00']],
    ['Hour', '2021-11-07', 25, ['clock-repeat', 1, '2021-11-07 01:00']],
    ['Trading period', '2021-09-26', 46, ['clock-gap', 2, '2021-09-26 02:00']],
  ])('fall at their own hour: %s on %s', async (name, day, count, flaw) =>
    expect(
      (
        await readTimes(
          range(count).map((at) => `${day},${at + 1}`),
          `Date,${name}`,
        )
      ).flaws,
    ).toEqual([flaw]),
  );
});

const day = (year, month, date) => formatTime(Date.UTC(year, month, date)).slice(0, 10);
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

test.each([
  ['Date', (at) => day(2020, at, 1), '2022-12-01'],
  ['Date', (at) => day(2020, at, 15), '2022-12-15'],
  ['Date', (at) => day(2020, at + 1, 0), '2022-12-31'],
  ['Date', (at) => day(2020, 3 * at, 1), '2028-10-01'],
  ['Date', (at) => day(1990 + at, 0, 1), '2025-01-01'],
  ['Date', (at) => day(2020, 0, 1 + 28 * at), '2022-09-07'],
  ['Month', (at) => day(2020, at, 1).slice(0, 7).replace('-', 'M'), '2022-12-01'],
  ['Month', (at) => `${MONTHS[at % 12]} ${2020 + Math.floor(at / 12)}`, '2022-12-01'],
  ['Month', (at) => `${(at % 12) + 1}/${2020 + Math.floor(at / 12)}`, '2022-12-01'],
  ['Quarter', (at) => `${2020 + (at >> 2)} Q${(at % 4) + 1}`, '2028-10-01'],
  ['Year,Month', (at) => `${2020 + Math.floor(at / 12)},${(at % 12) + 1}`, '2022-12-01'],
  ['Year,Month', (at) => `${2020 + Math.floor(at / 12)},${MONTHS[at % 12]}`, '2022-12-01'],
  ['Year,Month,Day', (at) => `${2020 + Math.floor(at / 12)},${MONTHS[at % 12]},15`, '2022-12-15'],
  ['Month', (at) => `${MONTHS[at % 12]}-${20 + Math.floor(at / 12)}`, '2022-12-01'],
  ['Month', (at) => day(2020, at, 1).slice(0, 7).replace('-', ''), '2022-12-01'],
  ['Date', (at) => `1/${(at % 12) + 1}/${2020 + Math.floor(at / 12)}`, '2022-12-01'],
  ['Date', (at) => `${(at % 12) + 1}/1/${2020 + Math.floor(at / 12)}`, '2022-12-01'],
  ['Year,Quarter', (at) => `${2020 + (at >> 2)},${(at % 4) + 1}`, '2028-10-01'],
  ['Year,Quarter', (at) => `${2020 + (at >> 2)},Q${(at % 4) + 1}`, '2028-10-01'],
  ['Year', (at) => 1990 + at, '2025-01-01'],
])('long steps follow the calendar (%#)', async (header, row, last) =>
  expect(await readTimes(range(36).map(row), header)).toMatchObject({
    end: `${last} 00:00`,
    values: range(36).map(priceAt),
    flaws: [],
  }),
);

test('a row of group labels does not displace a header that starts with Date', async () => {
  const bytes = strToU8(table('Details,Values\nDate,Price', times('2024-01-15 00:00', 60, 24)));
  const { series } = await readSeries([{ name: 'f.csv', bytes }], readingSchema.parse({}));
  expect(series.columns[0].name).toBe('Price');
});

test('days without a year are not taken for months', async () => {
  const bytes = strToU8(
    table(
      'Date,Price',
      range(10, 30).map((date) => `Mar-${date}`),
    ),
  );
  expect((await readSeries([{ name: 'f.csv', bytes }], readingSchema.parse({}))).series.start).toBeNull();
});

test.each([
  ['Price (£/MWh)', '01:00'],
  ['Price (EUR/MWh)', '02:00'],
])('a day of 23 hours with a %s skips %s', async (name, skipped) => {
  const rows = [24, 23, 24].flatMap((count, at) =>
    range(count).map((one) => `2021-03-${27 + at},${one + 1}`),
  );
  expect((await read(table(`Date,Hour,${name}`, rows))).flaws).toEqual([
    ['clock-gap', 1, `2021-03-28 ${skipped}`],
  ]);
});

test.each([
  ['INTERVENTION', 0, 1, 'intervention'],
  ['row_is_current', 'True', 'False', 'superseded'],
])('rows that %s marks are left out', async (name, usual, marked, kind) => {
  const hours = times('2024-01-15 00:00', 60, 24);
  const rows = [
    ...hours.map((time) => `${time},${usual}`),
    ...hours.slice(6).map((time) => `${time},${marked}`),
  ];
  expect(await readTimes(rows, `Time,${name}`)).toMatchObject({
    values: range(24).map(priceAt),
    flaws: [[kind, 18, { line: 26 }]],
  });
});

test.skipIf(!hasSharedData).each([
  ['hour_and_time_block', [], { steps: 192, stepMinutes: 15, mean: expect.closeTo(4006.6094, 4) }, []],
  ['hourly_then_quarters', [], { count: 1368, stepMinutes: 15 }, ['step-change']],
  ['mostly_hourly_then_quarters', [], { steps: 1032, end: '2025-10-03 23:00' }, ['step-change']],
  ['monthly', [], { steps: 36, end: '2022-12-01 00:00' }, []],
  ['gb_spring', [], { flaws: [{ first: '2021-03-28 01:00' }] }, ['clock-gap']],
  [
    'aemo_intervention',
    ['--set', 'zone=NSW1'],
    { count: 288, mean: expect.closeTo(39.6121, 4) },
    ['intervention'],
  ],
])('%s.csv gives its right answer', async (file, settings, answer, kinds) => {
  const found = (
    await commandLine('series', sharedPath(`unusual-series/${file}.csv`), '--json', ...settings)
  ).json();
  expect(found).toMatchObject(answer);
  expect(found.flaws.map(({ kind }) => kind)).toEqual(kinds);
});
