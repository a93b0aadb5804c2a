import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ownNamesIn } from '../../../src/app/help/own-names';
import { helpFor } from '../../../src/app/help/screen-help';
import { namesLikeTerms, termFinder } from '../../../src/ui/terms/find-terms';
import { term } from '../../../src/ui/terms/term';

const marked = (terms, text, names = []) =>
  termFinder(terms, namesLikeTerms(terms, names))(text).map(({ from, to }) => text.slice(from, to));
const on = (screen, text, names = []) => marked(helpFor(screen).terms, text, names);

const SCREENS = readdirSync('src/labs').filter((folder) => folder !== 'shared');

test.each(SCREENS)('%s has help for each of its views, and no other', (screen) => {
  // The screen itself needs a browser to load.
  const source = readFileSync(`src/labs/${screen}/screen.ts`, 'utf8');
  const views = [...source.matchAll(/\bid: '([^']+)'/g)].map(([, id]) => id);
  expect(views).toHaveLength(source.match(/\bload: /g).length);
  expect(Object.keys(helpFor(screen).views).sort()).toEqual(views.sort());
});

test.each(readdirSync('src/text/catalogues'))('in %s each form leads to its own term', (file) => {
  const catalogue = JSON.parse(readFileSync(`src/text/catalogues/${file}`, 'utf8'));
  const astray = SCREENS.flatMap((screen) => {
    const terms = helpFor(screen).terms.map(({ forms }) =>
      term(catalogue[forms.join('|')] ?? forms.join('|'), ''),
    );
    const find = termFinder(terms);
    return terms.flatMap((one) =>
      one.forms
        .filter((form) => !/^[!！]/.test(form) && find(form.replace(/^\[|\]$/g, ''))[0]?.term !== one)
        .map((form) => `${screen}: "${form}" of ${one.name}`),
    );
  });
  expect(astray).toEqual([]);
});

test.each([
  ['bidding', 'Contract cost: BCA, SCA ($)', ['BCA', 'SCA']],
  ['bidding', 'A scalar, an SBPX and a spa', []],
  ['congestion', 'Full membership at', ['membership']],
  ['congestion', 'Σ ΔP² / scheduled', []],
  ['congestion', 'Marginal', ['Marginal']],
  ['congestion', 'The marginal seller', []],
  ['network', 'DC link 1–2 is at its limit', ['DC link']],
  ['chaos', 'Chaos, and more chaos', ['Chaos']],
  ['prices', 'Take the Chaos screen’s settings', []],
  ['prices', 'The test period', []],
  ['planning', 'Today’s load and generation', []],
  [
    'chaos',
    'In chaos the Nash point has an eigenvalue, an orbit and a period',
    ['eigenvalue', 'orbit', 'period'],
  ],
])('on %s, "%s" marks %j', (screen, text, words) => expect(on(screen, text)).toEqual(words));

test('a user’s names are left alone, wherever the state holds them', () => {
  const names = ownNamesIn({
    product: 'reserve',
    units: [{ name: 'Reserve Creek' }, { name: 'e' }],
    equations: '# a knee\nparam ramp = 1',
  });
  expect(on('reserves', 'Reserve Creek drops reserve at the knee, by ramp', names)).toEqual([
    'reserve',
    'knee',
  ]);
});

test('terms are found with accents, and in a script without spaces', () => {
  const spanish = [term('Caos|caótico', ''), term('Órbita|órbitas', '')];
  expect(marked(spanish, 'Una órbita caótica, un mercado caótico')).toEqual(['órbita', 'caótico']);
  const chinese = [term('系统买入价（SBP）|SBP', ''), term('备用｜!备用名称', ''), term('节点电价|节点', '')];
  expect(marked(chinese, '按SBP结算，备用名称的节点电价')).toEqual(['SBP', '节点电价']);
});
