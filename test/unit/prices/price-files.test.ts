import { strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readSeries } from '../../../src/formats/series/read-series';
import { readingSchema } from '../../../src/formats/series/reading';
import { commandLine } from '../../support/command-line';
import { workbook } from '../../support/price-fuzz';
import { hasSharedData, sharedPath } from '../../support/shared-data';

const open = (contents, reading = {}) =>
  readSeries(
    [contents].flat().map((content, at) => ({
      name: `f${at}.csv`,
      bytes: typeof content === 'string' ? strToU8(content) : content,
    })),
    readingSchema.parse(reading),
  );

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const two = (number) => String(number).padStart(2, '0');
const priceAt = (hour) => 30.25 + ((hour * 7) % 24);
const comma = (hour) => String(priceAt(hour)).replace('.', ',');
const lines = (line) => HOURS.map((hour) => line(hour, priceAt(hour))).join('\n');
const DAY = HOURS.map(priceAt).join(',');

test.each(
  Object.entries({
    'titles and a total': `Report\nMade,2024-02-01\n\nDate,Hour,HOEP\n${lines((h, p) => `2024-01-15,${h + 1},${p}`)}\nTotal,,999`,
    'row tags and a row of types': `"C","Report"\n"H","Date","Hour Ending","Price"\n"H","Date","HE","Number"\n${lines((h, p) => `"D","01/15/2024","${two(h + 1)}",${p}`)}\n"T","24 lines"`,
    'hour ending as a clock': `DeliveryDate,HourEnding,Price,DSTFlag\n${lines((h, p) => `01/15/2024,${two(h + 1)}:00,${p},N`)}`,
    'hour ending in the date, newest first': `Date (HE),Price ($)\n${lines((h) => `"01/15/2024 ${two(24 - h)}","${priceAt(23 - h)}"`)}`,
    'year, month and day apart, with no header': `MARGINALPDBC;\n${lines((h, p) => `2024;01;15;${h + 1};${p};${p};`)}\n*`,
    'hour ranges and decimal commas': `Prices in EUR/MWh\n;Hours;SYS\n${lines((h) => `15-01-2024;${two(h)} - ${two((h + 1) % 24)};${comma(h)}`)}`,
    'hours across, date in the title': `LMPs\n01/15/2024\n\nNode,Value,${HOURS.map((h) => `HE ${h + 1}`)}\nHUB,LMP,${DAY}`,
    'dates across': `Hour,15/01/2024,16/01/2024\n${lines((h, p) => `${two(h)}:00,${p},`)}`,
    'offsets and tabs': `time\tprice\n${lines((h, p) => `2024-01-15T${two(h)}:00:00+01:00\t€ ${p}`)}`,
    'month names and a 12-hour clock': `When,Price\n${lines((h, p) => `"Mon, Jan 15, 2024 ${h % 12 || 12}:00 ${h < 12 ? 'AM' : 'PM'}",${p}`)}`,
    spaces: lines((h, p) => `2024-01-15 ${two(h)}:00 ${p}`),
    'Unix seconds': `timestamp,price\n${lines((h, p) => `${1705276800 + 3600 * h},${p}`)}`,
    'a workbook': workbook(
      lines(
        (h, p) =>
          `<row r="${h + 1}"><c r="A${h + 1}"><v>${45306 + h / 24}</v></c><c r="B${h + 1}"><v>${p}</v></c></row>`,
      ),
    ),
  }),
)('reads the same day from a table with %s', async (_, content) => {
  const { series, questions } = await open(content);
  expect(series).toMatchObject({ start: '2024-01-15 00:00', stepMinutes: 60 });
  expect(series.columns[0].values).toBe(DAY);
  expect(questions).toEqual([]);
});

test.each([
  [
    'settlement periods',
    `Settlement Date,Settlement Period,Price\n${lines((h, p) => `15/01/2024,${2 * h + 1},${p}\n15/01/2024,${2 * h + 2},${p}`)}`,
  ],
  [
    'intervals of an hour',
    `Date,DeliveryHour,DeliveryInterval,Price\n${lines((h, p) => `01/15/2024,${h + 1},1,${p}\n01/15/2024,${h + 1},2,${p}`)}`,
  ],
])('reads half-hours from %s', async (_, content) => {
  expect((await open(content)).series).toMatchObject({
    start: '2024-01-15 00:00',
    stepMinutes: 30,
    flaws: [],
  });
});

test('a lone column of decimal commas is one series', async () => {
  expect((await open(`Preis\n${lines(comma)}`)).series.columns[0].values).toBe(DAY);
});

test('asks about day and month, and follows the answer', async () => {
  const content = `Time,Price\n${lines((h, p) => `03/04/2024 ${h}:00,${p}`)}`;
  expect((await open(content)).questions.map(({ setting }) => setting)).toEqual(['dateOrder']);
  expect((await open(content, { dateOrder: 'day-first' })).series.start).toBe('2024-04-03 00:00');
  expect((await open(content, { dateOrder: 'month-first' })).series.start).toBe('2024-03-04 00:00');
});

test('asks which zone, and keeps only its rows', async () => {
  const content = `Time,Zone,Price\n${lines((h, p) => `2024-01-15 ${h}:00,North,1\n2024-01-15 ${h}:00,South,${p}`)}`;
  expect((await open(content)).questions[0].options).toEqual(['North', 'South']);
  expect((await open(content, { zone: 'south' })).series.columns[0].values).toBe(DAY);
});

test('joins files end to end in any order, and side by side on their times', async () => {
  const day = (date, name) => `Time,${name}\n${lines((h, p) => `2024-01-${date} ${h}:00,${p}`)}`;
  const { columns } = (await open([day(16, 'Price'), day(15, 'Price'), day(16, 'Load')])).series;
  expect(columns.map(({ values }) => values)).toEqual([`${DAY},${DAY}`, ','.repeat(24) + DAY]);
});

test('a day of 25 numbered hours repeats one at night', async () => {
  const { series } = await open(
    `Date,Hour,Price\n${lines((h, p) => `2024-10-27,${h + 1},${p}`)}\n2024-10-27,25,40`,
  );
  expect(series.flaws.map(({ kind, count }) => [kind, count])).toEqual([['clock-repeat', 1]]);
});

test.each([
  ['', 'is empty'],
  ['Date,Price\n', 'no column of numbers'],
  ['<html></html>', 'web page'],
  ['Time,Price\n2000-01-01 00:00,1\n2000-01-01 00:01,2\n2100-01-01 00:00,4', 'The limit is'],
  [workbook('<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>'), 'million cells'],
  [workbook('<row r="1e99"><c><v>1</v></c></row>'), 'r="1e99"'],
])('refuses bad file %# with the cause', (content, cause) => expect(open(content)).rejects.toThrow(cause));

describe.skipIf(!hasSharedData)('real files', () => {
  const series = (file, ...settings) =>
    commandLine(
      'series',
      sharedPath(`series/${file}.csv`),
      '--json',
      ...settings.flatMap((one) => ['--set', one]),
    );

  test.each([
    ['2015_smd_hourly_ISONE_CA', 'column=DA_LMP', 8760, 41.9022, ['zero', 'doubled']],
    ['2017_smd_hourly_ISONE_CA', 'column=DA_LMP', 8760, 33.3576, []],
    ['PJM', 'column=OT', 52416, 30.4676, []],
    ['NP', 'column=OT', 52416, 31.4375, []],
    ['DATA200801_SA1', 'column=RRP', 1488, 120.4389, []],
    ['DATA200802_SA1', 'column=RRP', 1392, 126.605, []],
    ['pjm_da_hrl_lmps', 'column=total_lmp_da', 8737, 47.8744, ['clock-gap', 'clock-repeat']],
    ['entsoe_day_ahead_PL_2022', 'column=2', 8760, 166.7197, ['clock-gap', 'clock-repeat']],
    ['smard_prices_2024', 'column=3', 8784, 78.512, ['clock-gap', 'clock-repeat']],
    ['nyiso_20171122pal', 'zone=CAPITL', 290, 1356.3779, ['uneven']],
  ])('%s gives its count and mean', async (file, setting, count, mean, flaws) => {
    const found = (await series(file, setting)).json();
    expect(found.count).toBe(count);
    expect(found.mean).toBeCloseTo(mean, 4);
    expect(found.flaws.map(({ kind }) => kind)).toEqual(flaws);
  });

  test('the command line names the setting that chooses a zone', async () => {
    expect(await series('nyiso_20171122pal')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--set zone='),
    });
  });
});
