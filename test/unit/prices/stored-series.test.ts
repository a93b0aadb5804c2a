import { readFileSync } from 'node:fs';
import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { parseWith } from '../../../src/formats/parse-with';
import { readSeries } from '../../../src/formats/series/read-series';
import { readingSchema } from '../../../src/formats/series/reading';
import { storedSeriesSchema } from '../../../src/formats/series/stored-series';
import { parseKeepingUnknown } from '../../../src/formats/unknown-fields';
import { fieldNames } from '../../../src/labs/prices/field-names';
import { changesBetween } from '../../../src/labs/shared/field-names';
import { describeFlaw, notesOn, warningsOf } from '../../../src/studies/prices/file-sentences';
import { chaosTestInput } from '../../../src/studies/prices/inputs';
import { fileTitle } from '../../../src/studies/prices/names';
import { tableFiles } from '../../../src/studies/prices/table-files';
import { commandLine } from '../../support/command-line';

// Version 0.1.0 opened the CSV and saved the scenario, and its command gave the answer.
const sample = (ending) => `test/unit/prices/samples/three-days.${ending}`;
const [saved, answer] = ['v1.json', 'v1-answer.json'].map((ending) =>
  JSON.parse(readFileSync(sample(ending), 'utf8')),
);

const filesOf = (...texts) => texts.map((text, at) => ({ name: `f${at}.csv`, bytes: strToU8(text) }));
const read = async (files, reading = {}) => (await readSeries(files, readingSchema.parse(reading))).series;
const hours = (line) =>
  Array.from({ length: 24 }, (_, hour) => line(hour, 30 + ((hour * 7) % 24))).join('\n');

test('a series stored in format 1 opens whole, with its warnings', async () => {
  const { value, unknown } = parseKeepingUnknown(storedSeriesSchema, saved.input.file);
  expect(value).toMatchObject(saved.input.file);
  expect(unknown).toEqual([]);
  expect(answer.warnings).toHaveLength(4);
  expect((await commandLine('run', sample('v1.json'), '--json')).json()).toEqual(answer);
});

test('its file is now stored without words, and gives the same answer', async () => {
  const series = await read([{ name: 'three-days.csv', bytes: readFileSync(sample('csv')) }], {
    zone: 'South',
  });
  expect(series).toMatchObject({
    columns: saved.input.file.columns,
    flaws: [
      { kind: 'gap', count: 2, first: '2024-02-13 05:00' },
      { kind: 'repeat', count: 1, first: '2024-02-15 23:00' },
      { kind: 'unreadable', count: 1, first: { line: 67, cell: 'see note' } },
      { kind: 'skipped', count: 1, first: { line: 147 } },
    ],
    howRead: {
      form: 'semicolons',
      decimal: 'comma',
      timeColumns: ['Date', 'Hour'],
      dateOrder: 'day-first',
      zone: 'South',
    },
    notes: [],
  });
  expect(parseWith(storedSeriesSchema, JSON.parse(JSON.stringify(series)))).toEqual(series);
  expect((await commandLine('series', sample('csv'), '--set', 'zone=South', '--json')).json()).toEqual(
    answer,
  );
});

test('says how joined, untimed and sideways tables were read', async () => {
  const day = (date, name) => `Time,${name}\n${hours((h, p) => `2024-01-${date} ${h + 1}:00,${p}`)}`;
  const joined = await read(filesOf(day(15, 'A'), day(16, 'A'), day(16, 'B')));
  expect(fileTitle(joined)).toBe('f0.csv and 2 more');
  expect(notesOn(joined)).toEqual([
    'Read as text separated by commas, with a decimal point and a header.',
    'Times come from "Time".',
    'No column with values is named as a price, so "A" was taken.',
    'Each time marks the end of its period, and was moved to the start.',
    '2 tables are joined end to end.',
    'The other tables stand beside it, as further columns.',
  ]);

  const untimed = await read(filesOf(hours((h, p) => `${p}\t${h === 2 ? '' : p + 0.5}`)), { column: 2 });
  expect([...notesOn(untimed), ...untimed.flaws.map(describeFlaw)]).toEqual([
    'Read as text separated by tabs, with a decimal point and no header.',
    'It has no times, so the rows are taken in order.',
    'Steps with no value: 1 (at row 3), left as gaps.',
  ]);

  const across = (cell) => hours(cell).replaceAll('\n', ';');
  const sideways = await read(
    filesOf(`Date;${across((h) => `HE ${h + 1}`)}\n2024-01-15;${across((_, p) => p)}`),
  );
  expect(notesOn(sideways)[0]).toBe(
    'Read as text separated by semicolons, with the hours of a day side by side, with a decimal point and a header.',
  );
});

test('an open question is a warning where it is harmless, and otherwise a refusal', async () => {
  const files = filesOf(`Time,Price\n${hours((h, p) => `03/04/2024 ${h}:00,${p}`)}`);
  const question =
    'Does "03/04/2024 0:00" give the day or the month first? Add --set dateOrder=day-first or --set dateOrder=month-first.';
  const input = parseWith(chaosTestInput, await tableFiles(['dateOrder']).read(files, {}));
  expect(warningsOf(input, true)).toEqual([question, 'Only the last 120,000 steps are used.']);
  await expect(tableFiles().read(files, {})).rejects.toThrow(question);
});

test('beside a pin, another series is one change, and other settings are each named', () => {
  const builtIn = parseWith(chaosTestInput, {});
  const opened = parseWith(chaosTestInput, saved.input);
  const changes = (pinned, present) => changesBetween(pinned, present, fieldNames(present));
  const reread = structuredClone(opened);
  reread.file.columns.reverse();
  reread.file.flaws = [];
  expect(changes(builtIn, opened)).toEqual([{ label: 'Series' }]);
  expect(changes(opened, reread)).toEqual([{ label: 'Series' }]);
  expect(changes(opened, { ...structuredClone(opened), source: 'henon', delay: 3 })).toEqual([
    { label: 'Series', values: ['three-days.csv', 'The Hénon map'] },
    { label: 'Delay', values: ['auto', '3'] },
  ]);
  expect(Object.keys(fieldNames(opened))).toEqual(expect.arrayContaining(Object.keys(opened)));
});
