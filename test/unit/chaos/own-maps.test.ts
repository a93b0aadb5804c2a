import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { range } from 'd3-array';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { textWithValues } from '../../../src/engine/dynamics/equations/own-map';
import { readMap } from '../../../src/engine/dynamics/equations/read-map';
import { toFailure } from '../../../src/engine/failure';
import { examples } from '../../../src/examples/maps.examples';
import { mapInput } from '../../../src/studies/chaos/map-files';
import { runHere } from '../../../src/studies/run-here';
import { explain } from '../../../src/text/explain';
import { commandLine } from '../../support/command-line';
import { near, typed } from './markets';

const HENON = examples.find(({ id }) => id === 'henon').input.equations;
const folder = mkdtempSync(join(tmpdir(), 'maps-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(content) {
  writeFileSync(join(folder, 'mine.map'), content);
  return join(folder, 'mine.map');
}

const json = async (study, source, ...settings) =>
  (await commandLine(study, source, ...settings.flatMap((one) => ['--set', one]), '--json')).json();

test('Hénon has the exponents 0.419 and −1.623, however its file was saved', async () => {
  const plain = await json('orbit', saved(HENON));
  expect(plain).toMatchObject({ status: 'bounded', nash: null, period: null });
  expect(near(plain.lyapunov, [0.419, -1.623], 0.005), String(plain.lyapunov)).toBe(true);
  expect(plain.lyapunov[0] + plain.lyapunov[1]).toBeCloseTo(Math.log(0.3), 9);
  const fromWord = `\ufeff${HENON.replaceAll('\n', '\r\n').replaceAll("'", '’').replace('-', '−')}`;
  for (const bytes of [Buffer.from(HENON, 'latin1'), Buffer.from(fromWord, 'utf16le')])
    expect(await json('orbit', saved(bytes))).toEqual(plain);
});

test('the logistic map doubles at 3, 3.449490 and 3.544090, and has the exponent ln 2 at 4', async () => {
  const { doublings } = await json('bifurcation', 'logistic', 'columns=20');
  expect(
    near(
      doublings.slice(0, 3).map(({ at }) => at),
      [3, 3.44949, 3.54409],
      1e-6,
    ),
  ).toBe(true);
  expect((await json('orbit', 'logistic', 'parameters.r=4')).lyapunov[0]).toBeCloseTo(Math.LN2, 3);
  expect((await json('orbit', 'logistic', 'parameters.r=0.999')).period).toBe(1);
  expect((await json('orbit', 'logistic', 'parameters.r=4.1')).status).toBe('collapsed');
});

test('Kopel’s firms rest at 1 − 1/μ, and past μ = 3 at either of two unequal points', async () => {
  expect(
    near(
      (await json('orbit', 'kopel', 'parameters.mu=2.8')).outputRanges.flat(),
      Array(4).fill(1 - 1 / 2.8),
      1e-9,
    ),
  ).toBe(true);
  const { attractors } = await json('basins', 'kopel', 'parameters.mu=3.2', 'columns=12', 'rows=12');
  const [low, high] = [-1, 1].map((sign) => (4.2 + sign * Math.sqrt(4.2 * 0.2)) / 6.4);
  const rests = attractors
    .filter(({ behaviour }) => behaviour === 'steady')
    .flatMap(({ points }) => points[0]);
  expect(near(rests, [low, high, high, low], 1e-6), String(rests)).toBe(true);
});

test.each(['orbit', 'bifurcation', 'stability-map', 'basins', 'attractor', 'drift'])(
  '%s speaks of no market on a map',
  async (study) => {
    const small =
      {
        bifurcation: ['columns=30'],
        'stability-map': ['columns=12', 'rows=12'],
        basins: ['columns=12', 'rows=12'],
      }[study] ?? [];
    for (const [source, ...settings] of [
      ['henon'],
      ['henon', 'parameters.a=1.45'],
      ['logistic', 'parameters.r=2'],
    ]) {
      const { status, stdout } = await commandLine(
        study,
        source,
        ...[...small, ...settings].flatMap((one) => ['--set', one]),
      );
      expect(status).toBe(0);
      expect(stdout).not.toMatch(/firm|collapse|market|MWh|Nash|NaN|undefined/i);
    }
  },
);

test('the basins of a map with one variable are its starts that stay', async () => {
  const { ends, plane } = await json('basins', 'logistic', 'columns=12', 'rows=2');
  expect([plane.x.from, plane.x.to]).toEqual([-0.25, 1.25]);
  expect(ends).toEqual(Array(2).fill([0, 0, ...Array(8).fill(1), 0, 0]));
});

test.each([
  ['-x^2', -9],
  ['2^x^2 / 2^-1', 1024],
  ['12 / x / 2 - 1 - 1', 0],
  ['x < 2 ? 1 : x < 4 ? 2 : 3', 2],
  ['(x >= 3) + (x != 3) + (x ? 10 : 20)', 11],
  ['max(1, x, 2) * min(x, .5) + 1e-1 + cos(pi)', 0.6],
  ['later + constructor\nlater = 2*x\nconstructor = 8/2', 10],
])('%s is read as on paper', async (formula, value) => {
  const { firstRounds } = await runHere('orbit', mapInput(`x(0) = 3\nx' = ${formula}`));
  expect(firstRounds[1].outputs[0]).toBeCloseTo(value, 12);
});

function mistakeIn(text) {
  try {
    readMap(text);
    return null;
  } catch (error) {
    return toFailure(error).reason;
  }
}

const lines = (count, lineOf) => range(count).map(lineOf).join('\n');
const START = 'x(0) = 1\n';
const withVariables = (count) =>
  lines(count, (at) => `x${at}(0) = 1\nx${at}' = sin(x${at} + x${(at + 1) % count})`);
const withParameters = (count) => `${lines(count, (at) => `a${at} = 1`)}\n${START}x' = x`;
const nested = (depth) => `${START}x' = ${'sin('.repeat(depth)}x${')'.repeat(depth)}`;
const ofLength = (length) => `${START}x' = 0${'+x/9999'.repeat(1420)}`.padEnd(length);

test.each([
  ['', /^Line 1, column 1: There is no equation/],
  [`${START}x' = 2x`, /^Line 2, column 7: "x" is out of place/],
  [`${START}x' = (1 + x  # open`, /^Line 2, column 12: The line ends too soon/],
  [`${START}\r\n\r\nx' = r*x`, /^Line 4, column 6: r is not defined/],
  [`${START}x' = x(1 - x)`, /^Line 2, column 6: x is not a function/],
  [`${START}x' = 0,5*x`, /^Line 2, column 7: .*decimals with a point/],
  [`${START}x' = min(x)`, /^Line 2, column 6: min takes two or more/],
  [`${START}x' = x.constructor`, /^Line 2, column 7: "\." has no meaning/],
  [`${START}x' = 0 < x < 1`, /^Line 2, column 12: Compare two/],
  [`${START}x' = p\np = q\nq = p + x`, /^Line 4, column 5: p is defined in terms of itself/],
  [`${START}x' = x\nx = 2`, /^Line 3, column 1: x is already given on line 2/],
  [`${START}x' = x\ny' = x'`, /^Line 3, column 1: y has no start/],
  [`${START}x = 2*x`, /^Line 1, column 1: x has a start but no equation/],
  [`${START}x' = x\na = 1 in 2..1`, /^Line 3, column 7: A range must run/],
  [`${START}x' = x\na = 1/0`, /^Line 3, column 5: This must be a number/],
  [withVariables(11), /^Line 22, column 1: .* 10 variables/],
  [withParameters(31), /^Line 31, column 1: .* 30 parameters/],
  [nested(101), /^Line 2, column 406: .* 100 levels/],
  [`${START}x' = ${'-'.repeat(9000)}x`, /100 levels/],
  [`${START}x' = p0\n${lines(600, (at) => `p${at} = p${at + 1}`)}`, /100 levels/],
  [ofLength(10_001), /^Line 2, column 9992: .* 10,000 characters/],
])('mistake %# is shown at its place', (text, message) => expect(explain(mistakeIn(text))).toMatch(message));

test('a map at each limit runs', async () => {
  for (const text of [withVariables(10), withParameters(30), nested(100), ofLength(10_000)])
    expect((await runHere('orbit', { ...mapInput(text), spectrumRounds: 500 })).collapse).toBeNull();
});

test('a damaged text either runs or has a mistake at a place within it', async () => {
  const pieces = fc.constantFrom(
    ...`' ( ) (0) = in .. . , ? : < == ^ - * / # \n \0 x y a 0 1e999 sqrt log min é 😀 __proto__ pi`.split(
      ' ',
    ),
    '',
  );
  const edits = fc.array(fc.tuple(fc.nat(HENON.length), fc.nat(2), pieces), { minLength: 1, maxLength: 3 });
  const outcomes = new Set();
  for (const changes of fc.sample(edits, { seed: 2, numRuns: 1500 })) {
    const text = changes.reduce(
      (all, [at, cut, piece]) => all.slice(0, at) + piece + all.slice(at + cut),
      HENON,
    );
    const reason = mistakeIn(text);
    outcomes.add(reason?.mistake?.kind ?? 'runs');
    if (!reason)
      await runHere('bifurcation', {
        ...mapInput(text),
        columns: 2,
        samples: 16,
        transient: 9,
        findDoublings: false,
      });
    else {
      expect(reason.code, text).toBe('map-mistake');
      expect(reason.column + reason.length - 1).toBeLessThanOrEqual(text.split('\n')[reason.line - 1].length);
      expect(explain(reason)).not.toMatch(/undefined|\{/);
    }
  }
  expect(outcomes.size).toBeGreaterThan(8);
});

test('the command line refuses what a map lacks, and names what it has', async () => {
  const refusal = async (...args) => {
    const { status, stderr } = await commandLine(...args);
    return `${status} ${stderr}`;
  };
  expect(await refusal('orbit', saved(`${START}x' = x +`))).toMatch(/^2 Line 2, column 9/);
  expect(await refusal('orbit', 'henon', '--set', 'parameters.c=1')).toMatch(
    /^2 .*parameters\.a, parameters\.b/,
  );
  expect(await refusal('orbit', 'henon', '--set', 'firms.0.speed=1')).toMatch(
    /^2 .*parameters\.a, parameters\.b/,
  );
  expect(await refusal('stability-map', saved(`${START}x' = x/2`))).toMatch(/^2 A map needs two/);
});

test('an orbit with no value says so, and a saved map holds the sliders’ values', async () => {
  expect((await commandLine('orbit', saved(`${START}x' = sqrt(x - 0.5)`))).stdout).toMatch(
    /escapes in round 3: x has no value/,
  );
  expect(
    textWithValues({ ...typed(HENON), parameters: { a: -1e-7, b: 0.3 }, starts: { x: 0.1, y: 2 } }),
  ).toBe(HENON.replace('1.4', '-1e-7').replace('y(0) = 0', 'y(0) = 2'));
});
