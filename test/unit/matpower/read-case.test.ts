import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FailureError } from '../../../src/engine/failure';
import { solvePowerFlow } from '../../../src/engine/grid/ac/power-flow';
import { finish } from '../../../src/engine/numerics/finish';
import { readCase } from '../../../src/formats/matpower/read-case';
import { MAX_BUSES, networkSchema } from '../../../src/formats/network-schema';
import { runHere } from '../../../src/studies/run-here';
import { explain } from '../../../src/text/explain';
import { sharedBytes, sharedFiles } from '../../support/shared-data';
import { readText, SAMPLE } from './sample';

const { network } = readText(SAMPLE);
const baseOf = (expression) =>
  readText(SAMPLE.replace('baseMVA = 100', `baseMVA = ${expression}`)).network.baseMva;

describe('what a case holds', () => {
  test('missing limits are null, and a tap of 0 is 1', () => {
    expect(network.branches[0]).toMatchObject({
      limitMw: null,
      tap: 1,
      minAngleDeg: null,
      maxAngleDeg: null,
    });
    expect(network.branches[1]).toMatchObject({ limitMw: 80, tap: 0.98, shiftDeg: 2, minAngleDeg: -30 });
    expect(network.branches[2]).toMatchObject({ minAngleDeg: null, maxAngleDeg: null });
    expect(network.generators[0]).toMatchObject({ minMvar: null, maxMvar: null });
    expect(network.buses.map(({ name }) => name)).toEqual(['Dam; 50%', "O'Hare", 'Café']);
  });

  test('costs lose their leading zeros, and a negative generator becomes a bid', () => {
    expect(network.generators.map(({ offer }) => offer)).toMatchObject([
      { quadratic: 0.02, linear: 11, constant: 5 },
      {
        blocks: [
          { mw: 60, price: 20 },
          { mw: 60, price: 30 },
        ],
      },
    ]);
    expect(network.demands).toMatchObject([
      {
        bus: 30,
        maxMw: 40,
        scheduledMw: 10,
        mvarPerMw: 0.2,
        bid: {
          startMw: 0,
          blocks: [
            { mw: 20, price: 50 },
            { mw: 20, price: 30 },
          ],
        },
      },
    ]);
  });

  test('a dip in price that only rounding caused is levelled', () => {
    const rounded = SAMPLE.replace('0\t0\t60\t1200\t120\t3000', '0\t0\t33.33\t333.33\t66.67\t666.67');
    const [first, second] = readText(rounded).network.generators[1].offer.blocks;
    expect(second.price).toBe(first.price);
  });

  test('what is not modelled is named', () => {
    const extra = `${SAMPLE}mpc.reserves.cost = [1; 2]; mpc.areas = [1 10]; mpc.genfuel = {'coal' 'ng' 'dl'};`;
    const read = readText(extra);
    expect({ ...read, warnings: read.warnings.map(explain) }).toEqual({
      network,
      warnings: ['Read but not modelled: mpc.reserves.'],
    });
  });

  test('a file without costs has no offers', () => {
    const { network: bare, warnings } = readText(SAMPLE.replace(/mpc.gencost[^\]]*\];/, ''));
    expect(bare.generators.map(({ offer }) => offer)).toEqual([null, null]);
    expect(explain(warnings[0])).toContain('no costs');
  });
});

describe('the language', () => {
  test.each([
    ['50/3', 50 / 3],
    ['135/sqrt(3)', 135 / Math.sqrt(3)],
    ['-2^2 + 1d1', 6],
    ['2^-1', 0.5],
    ['[7 - 2]', 5],
    ['2.*3 ... twice\n + 1', 7],
  ])('%s is worked out', (expression, value) => expect(baseOf(expression)).toBe(value));

  test('statements convert whole columns', () => {
    const converted = readText(`${SAMPLE}
      [~, ~, ~, ~, ~, ~, P, Q] = idx_bus; define_constants; pf = 0.8;
      mpc.bus(:, Q) = mpc.bus(:, P) * sin(acos(pf));
      mpc.branch(:, BR_R:BR_X) = mpc.branch(:, [BR_R BR_X]) / (mpc.bus(1, BASE_KV) / 115);
      mpc.branch(:, ANGMAX) = 20; mpc.gen(:, PMIN) = [1 2 -30]';`).network;
    expect(converted.buses[2].loadMvar).toBeCloseTo(72, 10);
    expect(converted.branches[1]).toMatchObject({ resistancePu: 0.01, reactancePu: 0.05, maxAngleDeg: 20 });
    expect(converted.generators[1].minMw).toBe(2);
  });

  test.each([
    ['block comments', SAMPLE.replace('mpc.gen =', '%{\nclear all\n%{\n%}\nmpc.bus = [];\n%}\nmpc.gen =')],
    ['a closing return and end', `${SAMPLE}return;\nend\n`],
    ['rows without semicolons', SAMPLE.replaceAll('0.9;', '0.9')],
    ['result columns', SAMPLE.replaceAll('0.9;', '0.9 21.5 0 0 NaN;')],
    ['another name for the struct', SAMPLE.replaceAll('mpc', 's')],
    [
      'version 1',
      SAMPLE.replace('mpc =', '[baseMVA, bus, gen, branch, areas, gencost, bus_name] =').replaceAll(
        'mpc.',
        '',
      ),
    ],
  ])('%s change nothing', (_, text) => expect(readText(text).network).toEqual(network));

  test.each([
    [`${SAMPLE}mpc = scale(mpc);`, /Line 26 .*not understood/],
    [`${SAMPLE}x = system('ls');`, /Line 26 .*not understood/],
    [`${SAMPLE}if unset, mpc.baseMVA = 1; end`, /Line 26 .*"unset" is unknown/],
    [`${SAMPLE}if 0\nmpc.baseMVA = 1;`, /Line 26 .*no "end"/],
    [`${SAMPLE}while 1, mpc.bus(1, 3) = 5; end`, /Line 26 .*a loop/],
    [`${SAMPLE}mpc = loadcase('case9');`, /Line 26 .*savecase/],
    [`${SAMPLE}runpf('case9');`, /Line 26 .*not understood/],
    [`${SAMPLE}for k = 1:2, runpf(mpc); end`, /Line 26 .*not understood/],
    [`${SAMPLE}for k = 1:3\n x = k;`, /Line 26 has "for" with no "end"/],
    [`${SAMPLE}for k = 1:1e3, for j = 1:1e3, end, end`, /Line 26 .*more arithmetic/],
    [`${SAMPLE}x = length('abc');`, /Line 26 uses "length"/],
    [`${SAMPLE}mpc.bus(2, :) = [1 2];`, /Line 26 .*do not fit/],
    [`${SAMPLE}mpc.bus(0, 3) = 5;`, /Line 26 .*no table can have/],
    [`${SAMPLE}mpc.bus(5) = 5;`, /Line 26 .*both a row and a column/],
    [
      `${SAMPLE}mpc.gen(end + 1, :) = [99 0 0 0 0 1 100 1 5 0]; mpc.gencost(4, 1:4) = [2 0 0 1];`,
      /Line 26 refers to bus 99/,
    ],
    [`${SAMPLE}x = zeros(1e9, 1e9);`, /Line 26 .*more arithmetic/],
    [`${SAMPLE}mpc.bus(1e12, 1) = 1;`, /Line 26 .*more arithmetic/],
    [`${SAMPLE}x = ${'('.repeat(9999)}`, /Line 26 .*nested/],
    [`${SAMPLE}x = [1 1];${'x = [x x];'.repeat(60)}`, /Line 26 .*more arithmetic/],
    [SAMPLE.replace('\t50\t10', '\t50'), /Line 7 has 12 values/],
    [SAMPLE.replace('\t50\t10', '\tNaN\t10'), /Line 7 .*PD/],
    [SAMPLE.replaceAll('1.1\t0.9', '1,1\t0,9'), /Line 6 .*decimal commas/],
    [SAMPLE.replace('\t30\t1\t120', '\t20\t1\t120'), /Line 8 defines bus 20 a second time/],
    [SAMPLE.replace('\t20\t30\t0.01', '\t20\t31\t0.01'), /Line 18 refers to bus 31/],
    [SAMPLE.slice(0, SAMPLE.indexOf('\t20\t40')), /Line 10 .*cut short/],
    ['x = 1', /Line 1 .*no mpc.bus/],
    ['', /Line 1 .*empty/],
  ])('fault %# is refused by line', (text, message) => expect(() => readText(text)).toThrow(message), 60_000);

  test('input past the limits is refused', () => {
    const rows = '1 1 0 0 0 0 1 1 0 1 1 1 1;'.repeat(MAX_BUSES);
    expect(() => readText(SAMPLE.replace('mpc.bus = [', `mpc.bus = [${rows}`))).toThrow(
      /15,003 buses. The limit is 15,000/,
    );
    expect(() => readCase({ name: 'big.m', bytes: new Uint8Array(21 * 2 ** 20) })).toThrow(/limit .* 20 MB/);
  });
});

describe('files as people save them', () => {
  const encodings = [
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    (text) => Buffer.from(text.replace('%', '% Zürich ±'), 'latin1'),
    (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  ];
  const outcome = (bytes) =>
    runHere('read-case', { files: [{ name: 'case.m', bytes }] }).catch((error) => error.message);
  const texts = sharedFiles('awkward').map((file) => [
    file,
    Buffer.from(sharedBytes(`awkward/${file}`)).toString(),
  ]);

  test.each([['the sample', SAMPLE], ...texts])('%s reads the same in every encoding', async (_, text) => {
    const clean = await outcome(Buffer.from(text));
    for (const encode of encodings) expect(await outcome(encode(text))).toEqual(clean);
  });

  test('mutated and truncated files give a result or a located error', async () => {
    const pieces = [
      '',
      '',
      '0',
      '-',
      '9',
      '1e308',
      '1e-300',
      'Inf',
      'NaN',
      ...";,[]{}()'%:=.\n\0é".split(''),
      '...',
      'mpc.bus',
    ];
    const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...pieces));
    const sources = [SAMPLE, SAMPLE, ...texts.map(([, text]) => text)];
    let opened = 0;
    const survives = async (source, edits, cut, model) => {
      const mutated = edits.reduce(
        (text, [at, gone, piece]) =>
          text.slice(0, at % text.length) + piece + text.slice((at % text.length) + gone),
        source,
      );
      let read;
      try {
        read = readText(cut === null ? mutated : mutated.slice(0, cut % mutated.length)).network;
      } catch (error) {
        return void expect(error.message).toMatch(/^sample.m: Line \d+ /);
      }
      opened++;
      expect(networkSchema.safeParse(read).success).toBe(true);
      try {
        const results = [finish(solvePowerFlow(read)), await runHere('opf', { network: read, model })];
        expect(JSON.stringify(results, (_, value) => (Number.isNaN(value) ? 'NaN' : value))).not.toContain(
          '"NaN"',
        );
      } catch (error) {
        if (!(error instanceof FailureError)) throw error;
      }
    };
    const cut = fc.oneof({ weight: 4, arbitrary: fc.constant(null) }, fc.nat());
    const edits = fc.array(edit, { minLength: 1, maxLength: 2 });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...sources),
        edits,
        cut,
        fc.constantFrom('dc', 'linearised', 'ac'),
        survives,
      ),
      { seed: 4, numRuns: 1500 },
    );
    expect(opened).toBeGreaterThan(100);
  }, 120_000);
});
