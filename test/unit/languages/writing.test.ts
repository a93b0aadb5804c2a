import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { toCsv } from '../../../src/formats/csv';
import { isCurrency } from '../../../src/formats/currency';
import { formatExact, formatNumber, readNumber, tidy } from '../../../src/formats/numbers';
import { readSweepValues } from '../../../src/labs/bidding/sweeps/typed-values';
import { decimalCommaNote } from '../../../src/labs/chaos/own-map/decimal-commas';
import { translatedAmong } from '../../../src/text/example-names';
import { translatedTex } from '../../../src/text/formula-words';
import { matchLanguage, PAGE, setLanguage } from '../../../src/text/language';
import { formatList, inARow, sentences } from '../../../src/text/lists';
import { inMoney, inPrice } from '../../../src/text/quantities';
import { t } from '../../../src/text/t';
import { shortened, textWidth } from '../../../src/ui/figure/text-width';
import { tableOf } from '../../../src/ui/table/columns';
import { readCell } from '../../../src/ui/table/paste/cells';
import { guessReading } from '../../../src/ui/table/paste/guess';
import { isOtherScale } from '../../../src/ui/table/paste/headings';

const TAGS = ['es', 'zh-Hans'];
const speak = (wish, messages = {}) => setLanguage(matchLanguage([wish], TAGS), messages);

afterEach(() => {
  speak('en');
  PAGE.currency = '$';
});

test.each([
  [['es-MX', 'en'], 'es', 'es-MX'],
  [['es', 'es-MX'], 'es', 'es-MX'],
  [['es', 'en-US'], 'es', 'es'],
  [['ES_ar'], 'es', 'es-AR'],
  [['zh'], 'zh-Hans', 'zh-Hans'],
  [['zh-CN'], 'zh-Hans', 'zh-Hans-CN'],
  [['zh-SG'], 'zh-Hans', 'zh-Hans-SG'],
  [['zh-TW', 'en'], 'en', 'en'],
  [['ca', 'es-ES'], 'es', 'es-ES'],
  [['en-DE', 'es'], 'en', 'en'],
  [[null, '', '../es', 'fr'], 'en', 'en'],
])('a browser that asks for %j gets %s, written as %s', (wishes, tag, locale) => {
  expect(matchLanguage(wishes, TAGS)).toEqual({ tag, locale });
});

describe('numbers', () => {
  test.each([
    ['es-ES', '−12.345,68', '0,19', 1500],
    ['es-MX', '−12,345.68', '0.19', 1.5],
    ['zh-CN', '−12,345.68', '0.19', 1.5],
  ])('in %s are written %s and %s, and 1.500 is %d', (wish, amount, exact, twoWay) => {
    speak(wish);
    expect([formatNumber(-12345.678), formatExact(0.19)]).toEqual([amount, exact]);
    expect(['1.500', '0.190', '0,190', '２．５', '2。5'].map((text) => readNumber(text))).toEqual([
      twoWay,
      0.19,
      0.19,
      2.5,
      2.5,
    ]);
    const columns = [
      { label: 'x', value: (row) => row },
      { label: 'pair', value: (row) => `1 / ${formatExact(row)}` },
    ];
    expect(toCsv(tableOf(columns, [12345.5]))).toBe('\ufeffx,pair\r\n12345.5,1 / 12345.5\r\n');
    expect(formatExact(0.19)).toBe(exact);
  });

  test.each(['en', 'es', 'es-MX', 'es-AR', 'es-CR', 'zh'])('that %s prints read back the same', (wish) => {
    speak(wish);
    const thousandths = fc.oneof(fc.integer({ min: -9999, max: 9999 }), fc.integer());
    const readsBack = fc.property(thousandths, fc.constantFrom(1, 1000), (whole, scale) => {
      const value = tidy(whole / scale);
      const read = [formatExact(value), formatNumber(value, 3)].map((text) => readNumber(text));
      expect(read).toEqual([value, value]);
    });
    fc.assert(readsBack, { seed: 1 });
  });

  test('with a decimal comma stay apart in lists, messages and equations', () => {
    speak('es');
    expect([formatList([1.5, 2, 3.25]), formatList([1, 2, 3])]).toEqual(['1,5; 2 y 3,25', '1, 2 y 3']);
    expect(inARow(['a = 60', 'b = 0,5'])).toBe('a = 60; b = 0,5');
    expect(t('{goal} {count, plural, other {#}}', { goal: 0.5, count: 1.5 })).toBe('0,5 1,5');
    expect(translatedTex(String.raw`1.45\,x\hspace{0.25em}`)).toBe(String.raw`1{,}45\,x\hspace{0.25em}`);
    expect([readSweepValues('2,5'), readSweepValues('2,5 7')]).toEqual([[2.5], [2.5, 7]]);
  });

  test('in a translation take the region’s marks', () => {
    const messages = { 'From 0.02 to 25,695.': 'De 0,02 a 25.695.', '0.5 or 0,5': '0,5 o 0.5' };
    speak('es-MX', messages);
    expect(Object.keys(messages).map((message) => t(message))).toEqual(['De 0.02 a 25,695.', '0,5 o 0.5']);
  });
});

describe('pasting in Spanish', () => {
  const edit = { kind: 'number', set() {} };
  const columns = ['Carga', 'Tensión'].map((label) => ({ label, value: () => 0, edit }));
  const guess = (text) => {
    speak('es', { Load: 'Carga', Voltage: 'Tensión' });
    return guessReading(text, { columns, rows: [], newRow: () => ({}), firstRow: 0, firstColumn: 0 });
  };

  test.each([
    ['tension\tcarga\n1,025\t2,5', ','],
    ['Voltage,Load\n1.025,30', '.'],
  ])('reads %j with no doubt', (text, mark) => {
    expect(guess(text)).toMatchObject({ reading: { mark, targets: [1, 0] }, doubts: [] });
    expect(readCell(edit, `1${mark}025`, mark).shown).toBe('1,025');
  });

  test('asks what 1.025 is where nothing says', () => {
    expect(guess('30\t1.025').doubts).toEqual([{ about: 'number', text: '1.025' }]);
  });
});

test('Spanish joins a preposition to a value’s article, and leaves a user’s words alone', () => {
  speak('es', { 'Load of {name}': 'Carga de {name}', 'To {name}': 'A {name}, hasta {name}' });
  const loadOf = (name) => t('Load of {name}', { name }).replace(/\p{Cf}/gu, '');
  expect(
    ['el nudo 3', 'la línea 1–2', 'El Prat', 'Casa de el Pino', '\u2068el nudo 2 (قم)\u2069'].map(loadOf),
  ).toEqual([
    'Carga del nudo 3',
    'Carga de la línea 1–2',
    'Carga de El Prat',
    'Carga de Casa de el Pino',
    'Carga del nudo 2 (قم)',
  ]);
  expect(t('To {name}', { name: 'el nudo 3' })).toBe('Al nudo 3, hasta el nudo 3');
});

test('typed equations point out a decimal comma that parts two values', () => {
  expect(decimalCommaNote("x' = min(0,9, x)")).toBeNull();
  speak('es');
  expect(decimalCommaNote("x' = min(0,9, x)")).toBe(
    '"0,9" is read as two values. If you mean one, write 0.9.',
  );
  for (const plain of ["x' = min(0, 9)", "x' = max(x1,2)", "x' = max(0,0.5)", "x' = x # 0,5"])
    expect(decimalCommaNote(plain)).toBeNull();
});

test('Chinese sentences have no space between them', () => {
  expect(sentences('线路已满。', false, '价格上涨。', 'Bus 3.', 'Bus 4.')).toBe(
    '线路已满。价格上涨。Bus 3. Bus 4.',
  );
});

test('a built-in grid’s name is translated, and a user’s is not', () => {
  speak('es', { 'IEEE 14-bus': 'IEEE de 14 nudos', Network: 'Red' });
  expect(['IEEE 14-bus', 'Network'].map(translatedAmong([t('IEEE 14-bus')]))).toEqual([
    'IEEE de 14 nudos',
    'Network',
  ]);
});

describe('the currency', () => {
  test.each(['€', 'R$', 'MXN', '元', 'S/', 'zł'])('%s replaces the app’s $ and not a user’s', (currency) => {
    expect(isCurrency(currency)).toBe(true);
    PAGE.currency = currency;
    expect([inPrice(20), inMoney(5, '$')]).toEqual([`20 ${currency}/MWh`, `5 ${currency}`]);
    expect(t('{name} earns 5 $.', { name: 'Ca$h' })).toBe(`Ca$h earns 5 ${currency}.`);
    expect(['k', ''].map((scale) => isOtherScale(`Cost (${scale}${currency})`, currency))).toEqual([
      true,
      false,
    ]);
  });

  test.each(['', '{x}', '<b>', "'", '=A1', '12', 'pesetas'])('cannot be %j', (text) => {
    expect(isCurrency(text)).toBe(false);
  });
});

describe('a label', () => {
  test('is a full em for each Chinese character, and nothing for a Thai mark', () => {
    expect(textWidth('节点电价', 10)).toBeGreaterThanOrEqual(40);
    expect(textWidth('ที่', 10)).toBe(textWidth('ท', 10));
  });

  test('is cut between letters, and keeps its direction to itself', () => {
    expect(shortened('ที่ที่ที่ที่', 3)).toBe('ที่ที่…');
    expect(t('{name} 20 MW', { name: 'تهران' })).toBe('\u2068تهران\u2069 20 MW');
  });
});

test('Chinese sets a space beside a Latin value and none beside a Chinese one', () => {
  speak('zh', { 'Offer of {name}': '{name} 的报价', 'Delete {part}': '删除{part}' });
  expect(['G1', '水电', 'A区 2'].map((name) => t('Offer of {name}', { name }))).toEqual([
    'G1 的报价',
    '水电的报价',
    'A区 2 的报价',
  ]);
  expect(['G1', '水电', '“G1”', ''].map((part) => t('Delete {part}', { part }))).toEqual([
    '删除 G1',
    '删除水电',
    '删除“G1”',
    '删除',
  ]);
  expect(formatList([1, 2, 3])).toBe('1、2 和 3');
  expect(formatList(['水电', '气电'])).toBe('水电和气电');
});
