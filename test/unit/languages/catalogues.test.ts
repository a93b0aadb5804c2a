import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CATALOGUES } from '../../../src/text/catalogues';
import { FORMULA_WORDS } from '../../../src/text/formula-words';
import { catalogueFaults } from '../../support/catalogue-faults';

const read = (tag) => JSON.parse(readFileSync(`src/text/catalogues/${tag}.json`, 'utf8'));
const messages = Object.keys(read('en'));

test('the build finds the catalogues by their files, each named by a language tag', () => {
  const tags = Object.keys(CATALOGUES);
  expect(tags).toEqual(expect.arrayContaining(['es', 'zh-Hans']));
  expect(Intl.getCanonicalLocales(tags)).toEqual(tags);
});

test.each(Object.keys(CATALOGUES))('%s has every message, whole, and no other', (tag) => {
  expect(catalogueFaults(messages, read(tag))).toEqual([]);
});

describe('the check of a catalogue', () => {
  const PLURAL = '{count, plural, =0 {No bus} one {# bus} other {# buses}}';
  const SELECT = '{side, select, sell {Sold} other {Bought}}';

  test.each([
    ['Bus {bus}', undefined, 'missing'],
    ['Bus {bus}', ' ', 'missing'],
    ['Bus {bus}', 'Nudo {bus', 'is not valid ICU'],
    ['Bus {bus}', 'Nudo', 'lacks {bus}'],
    ['Bus {bus}', "Nudo '{bus}'", 'lacks {bus}'],
    ['Bus', 'Nudo {nudo}', 'adds {nudo}'],
    ['{count} more', '{count, plural, other {# más}}', 'takes {count} for a number'],
    ['<b>Full</b>', 'Llena', 'lacks <b>'],
    ['<b>Full</b>', '<b>Llena', 'is not valid ICU'],
    ['Cost ($)', 'Coste (€)', 'lacks $'],
    [SELECT, '{side, select, other {Comprado}}', 'lacks {side: sell}'],
    [SELECT, '{side, select, sell {Vendido} venta {Vendido} other {Comprado}}', 'adds {side: venta}'],
    [SELECT, '{side, select, sell {Vendido}}', 'is not valid ICU'],
    [PLURAL, '{count, plural, other {# nudos}}', 'lacks {count: =0}'],
    [PLURAL, '{count, plural, =0 {Ninguno} uno {# nudo} other {# nudos}}', 'adds {count: uno}'],
    [PLURAL, '{count, plural, =0 {Ninguno} other {Nudos}}', 'lacks {count}'],
  ])('finds in %s as %s: %s', (english, translation, fault) => {
    expect(catalogueFaults([english], { [english]: translation })).toEqual([expect.stringContaining(fault)]);
  });

  test('finds a message that is no longer used', () => {
    expect(catalogueFaults([], { Bus: 'Nudo' })).toEqual(['stale: Bus']);
  });

  test('lets a language do without plurals', () => {
    const catalogue = {
      '{count, plural, one {# bus} other {# buses}}': '{count, plural, =1 {该节点} other {{count} 个节点}}',
    };
    expect(catalogueFaults(Object.keys(catalogue), catalogue)).toEqual([]);
  });
});

test('every word in an equation is a message', () => {
  const words = readdirSync('src/labs', { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .flatMap((name) => [...readFileSync(`src/labs/${name}`, 'utf8').matchAll(/\\text\{([a-z ]+?) ?\}/g)])
    .map(([, word]) => word);
  // These two subscripts are symbols.
  expect(new Set(words)).toEqual(new Set([...Object.keys(FORMULA_WORDS), 'ref', 'in']));
});
