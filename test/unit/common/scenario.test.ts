import { isDeepStrictEqual } from 'node:util';
import { crc32 as nodeCrc32, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { crc32 } from '../../../src/formats/crc32';
import { workOn } from '../../../src/formats/experiment';
import { packScenario, unpackScenario } from '../../../src/formats/packed-scenario';
import { parseScenario, readScenario, toScenario } from '../../../src/formats/scenario';
import { readScenarioFile } from '../../../src/formats/scenario-file';

const input = { speeds: [0.03, 0.19] };
const experiment = {
  name: 'Zürich €',
  screen: 'chaos',
  screens: { chaos: { ...workOn(input), pinned: { speeds: [] } }, network: workOn({ loadScale: 2 }) },
  lesson: null,
};
const scenario = toScenario(experiment, 'orbit');
const opened = { experiment, study: 'orbit', input, unknown: [] };
const text = JSON.stringify(scenario, null, 1);

describe('a scenario file', () => {
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['Windows line ends', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 and no mark', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
  ])('reads the same with %s', (_, bytes) => {
    expect(readScenarioFile(bytes)).toEqual(opened);
  });

  test.each([
    [text.slice(0, -5), /not valid JSON/],
    ['null', /not a Power Market Lab scenario/],
    [JSON.stringify({ ...scenario, version: 99 }), /newer version/],
    [JSON.stringify({ ...scenario, version: 0 }), /version must be at least 1/],
    [JSON.stringify({ ...scenario, input: 7 }), /input must be/],
  ])('names what is wrong with it: %#', (broken, cause) => {
    expect(() => parseScenario(broken)).toThrow(cause);
  });

  test('has the keys that scripts read in version 1, and holds each state once', () => {
    expect(scenario).toMatchObject({
      type: 'power-market-lab/scenario',
      screen: 'chaos',
      study: 'orbit',
      input,
    });
    expect(text.match(/0\.19/g)).toHaveLength(1);
  });

  test('of version 1 becomes an experiment with that one screen', () => {
    const older = { type: 'power-market-lab/scenario', version: 1, screen: 'chaos', study: 'orbit', input };
    expect(readScenario(older)).toEqual({
      ...opened,
      experiment: { name: '', screen: 'chaos', screens: { chaos: workOn(input) }, lesson: null },
    });
  });

  test('names the fields that it does not know, and writes them out again', () => {
    const network = { ...scenario.screens.network, locked: true };
    const newer = { ...scenario, author: 'A', screens: { ...scenario.screens, network } };
    const { experiment: read, unknown } = readScenario(newer);
    expect(unknown.sort()).toEqual(['author', 'screens.network.locked']);
    expect(toScenario(read, 'orbit')).toEqual(newer);
  });

  test('a picture from elsewhere is said to carry none', () => {
    expect(() => readScenarioFile(Buffer.from('<svg></svg>'))).toThrow(/carries no scenario/);
    expect(() =>
      readScenarioFile(Buffer.from('\x89PNG\r\n\x1a\n\xff\xff\xff\xffIHDR0000', 'latin1')),
    ).toThrow(/carries no scenario/);
  });
});

describe('a link', () => {
  const packed = packScenario(scenario);

  test('is plain gzip in URL-safe base 64', () => {
    expect(packed).toMatch(/^[\w-]+$/);
    expect(unpackScenario(gzipSync(text).toString('base64url'), 1)).toEqual(opened);
    expect(crc32(Buffer.from(text))).toBe(nodeCrc32(text));
  });

  test('that is cut or changed never opens as another scenario', () => {
    const position = fc.nat(packed.length - 1);
    const cut = position.map((at) => packed.slice(0, at));
    const changed = fc
      .tuple(position, fc.constantFrom(...'Aa0_%'))
      .map(([at, letter]) => packed.slice(0, at) + letter + packed.slice(at + 1));
    const opensRightOrSaysDamaged = (link) => {
      try {
        return isDeepStrictEqual(unpackScenario(link, 1), opened);
      } catch (error) {
        return /damaged/.test(error.message);
      }
    };
    fc.assert(fc.property(fc.oneof(cut, changed), opensRightOrSaysDamaged), { seed: 1, numRuns: 1000 });
  });

  test('that unpacks to something huge is refused', () => {
    const bomb = gzipSync(Buffer.alloc(10 * 2 ** 20, ' ')).toString('base64url');
    expect(() => unpackScenario(bomb, 2)).toThrow(/more than the limit of 2 MB/);
  });
});
