// Damages price tables at random. Anything but a storable series or a worded refusal is thrown, with its seed.
import { range } from 'd3-array';
import { strToU8, zipSync } from 'fflate';
import { FailureError } from '../../src/engine/failure';
import { seededRandom } from '../../src/engine/numerics/random';
import { parseWith } from '../../src/formats/parse-with';
import { readSeries } from '../../src/formats/series/read-series';
import { readingSchema } from '../../src/formats/series/reading';
import { storedSeriesSchema } from '../../src/formats/series/stored-series';
import { warningsOf } from '../../src/studies/prices/file-sentences';
import { seriesInput } from '../../src/studies/prices/inputs';
import { loadSeries } from '../../src/studies/prices/load-series';
import { describeSeries } from '../../src/studies/prices/sentences';
import { explainError } from '../../src/text/explain';

export function workbook(rows) {
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zipSync({
    'xl/workbook.xml': strToU8(
      `<workbook ${main} xmlns:r="${relations}"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>`,
    ),
    'xl/_rels/workbook.xml.rels': strToU8(
      `<Relationships><Relationship Id="a" Type="${relations}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    'xl/worksheets/sheet1.xml': strToU8(`<worksheet ${main}><sheetData>${rows}</sheetData></worksheet>`),
  });
}

const stamp = (minutes) => new Date(Date.UTC(2023, 9, 28, 0, minutes)).toISOString().slice(0, 16);
const lines = (header, line, count = 60) =>
  [header, ...range(count).map((at) => line(at, 30.25 + ((at * 7) % 24)))].join('\n');
const TABLES = [
  lines(
    'Time,Price,Load forecast',
    (at, p) => `${stamp(at < 30 ? 60 * at : 1350 + 15 * at)},${p},${900 + at}`,
  ),
  lines(
    'Datum;Stunde;Preis [€/MWh]',
    (at, p) => `${25 + Math.floor(at / 24)}.03.2023;${(at % 24) + 1};${String(p).replace('.', ',')}`,
  ),
  lines('Date,Hour,Interval,Price', (at, p) => `03/04/2024,${(at >> 2) + 1},${(at % 4) + 1},"${p}"`),
  lines('Settlement Date,Settlement Period,Price', (at, p) => `28/03/2021,${at + 1},${p}`, 46),
  lines(
    'C,Report\nI,SETTLEMENTDATE,REGIONID,INTERVENTION,RRP',
    (at, p) => `D,"${stamp(5 + 5 * (at >> 2))}",R${at % 2},${(at >> 1) % 2},${p}`,
  ),
  lines(`Date,${range(24).map((hour) => `HE ${hour + 1}`)}`, (at) => `2024-01-1${at},${range(24)}`, 3),
  lines('Hour,15/01/2024,16/01/2024', (at, p) => `${at}:00,${p},${p + 1}`, 24),
  lines(
    'Month\tPrice',
    (at, p) => `${2000 + Math.floor(at / 12)}-${String((at % 12) + 1).padStart(2, '0')}\t$${p}`,
  ),
  lines('', (at, p) => `2024;01;${15 + Math.floor(at / 24)};${(at % 24) + 1};${p};`),
  lines('timestamp price', (at, p) => `${1705276800 + 3600 * at}  ${p}`),
  lines('Price', (_, p) => p),
];
const SHEET = lines(
  '',
  (at, p) =>
    `<row r="${at + 1}"><c r="A${at + 1}"><v>${45306 + at / 24}</v></c><c r="B${at + 1}"><v>${p}</v></c></row>`,
  30,
);
const TOKENS = [
  ...[',', ';', '\t', '|', '"', '\n', '\r', ' ', '\0', '\ufeff', '-', '.', ':', '/', '(', '€', '__proto__'],
  ...[
    '0',
    '25',
    '60',
    '300',
    '1800',
    '2200',
    '9999',
    '1e99',
    '1e308',
    '-1e99',
    'NaN',
    'Total',
    '24:00',
    '25:59:59',
    '2024-02-30',
  ],
  ...['1800-01-01', '2200-12-31 23:59', '2023-10-28 00:00:01', 'Jan 2020', '12/13/14', 'Q1'],
  ...['9', ' ', '1,', '1 ', 'a', '"', '.', ',', '('].map((text) => text.repeat(3000)),
];
const SETTINGS = [
  ...[
    { column: 2 },
    { column: 3 },
    { time: 'none' },
    { stamps: 'end' },
    { decimal: 'comma' },
    { zone: 'R1' },
  ],
  ...[{ dateOrder: 'month-first' }, { stepMinutes: 7 }, { stepMinutes: 1440 }, { inputs: [2, 3] }],
];

function damaged(text, random) {
  const pick = (items) => items[random.below(items.length)];
  const withLines = (change) => change(text.split('\n')).join('\n');
  const at = random.below(text.length + 1);
  const column = random.below(5);
  const token = pick(TOKENS);
  return pick([
    () => text.slice(0, at) + token + text.slice(at + random.below(6)),
    () => text.slice(0, at) + text.slice(at + random.below(200)),
    () => text.slice(0, at),
    () => text.slice(0, at) + pick(TABLES).slice(at),
    () => text.replaceAll(pick([...'0123,;:-/ ']), token.slice(0, 20)),
    () => text.replace(/\d+/g, (digits) => (random.below(30) === 0 ? pick(TOKENS).slice(0, 20) : digits)),
    () =>
      withLines((all) =>
        all.map((line) => line.split(',').toSpliced(column, 1, token.slice(0, 20)).join(',')),
      ),
    () => withLines((all) => random.shuffle(all)),
    () => withLines((all) => all.flatMap((line) => Array(random.below(3)).fill(line))),
    () => withLines((all) => all.slice(0, 1 + random.below(4))),
  ])();
}

export function fuzzCase(seed, number) {
  const random = seededRandom(seed, number);
  const files = range(random.below(6) === 0 ? 2 : 1).map((at) => {
    const isWorkbook = random.below(12) === 0;
    let text = isWorkbook ? SHEET : TABLES[random.below(TABLES.length)];
    for (let edits = 1 + random.below(4); edits > 0; edits--) text = damaged(text, random);
    const bytes = isWorkbook ? workbook(text) : strToU8(text);
    if (random.below(8) === 0) bytes[random.below(bytes.length + 1)] = random.below(256);
    return { name: `f${at}.csv`, bytes };
  });
  return { files, reading: readingSchema.parse(SETTINGS[random.below(3 * SETTINGS.length)] ?? {}) };
}

/** True if the files were read. */
async function opens({ files, reading }) {
  let series;
  try {
    ({ series } = await readSeries(files, reading));
  } catch (error) {
    if (error instanceof FailureError && error.kind === 'bad-input' && explainError(error)) return false;
    throw error;
  }
  const file = parseWith(storedSeriesSchema, JSON.parse(JSON.stringify(series)));
  const input = parseWith(seriesInput, { source: 'file', file });
  const said = [describeSeries(await loadSeries(input), input), ...warningsOf(input)].join(' ');
  if (/NaN|undefined|Infinity/.test(said.replace(/"[^]*"|values? of [^]*? (from|They)/g, '')))
    throw new Error(said);
  return true;
}

export async function fuzzPriceTables({ seed, count }) {
  const tally = { read: 0, refused: 0, slowestMs: 0 };
  for (const number of range(count)) {
    const start = performance.now();
    const isRead = await opens(fuzzCase(seed, number)).catch((cause) => {
      throw new Error(`Seed ${seed}, case ${number}`, { cause });
    });
    tally[isRead ? 'read' : 'refused']++;
    tally.slowestMs = Math.max(tally.slowestMs, performance.now() - start);
  }
  return tally;
}
