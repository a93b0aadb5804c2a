import { mkdtempSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandLine } from '../../support/command-line';

const RELEASED_STUDIES = [
  'orbit',
  'bifurcation',
  'opf',
  'power-flow',
  'bilateral',
  'balancing',
  'reserves',
  'redispatch',
  'cost-sharing',
  'curtailment',
  'zones',
  'expansion',
  'series',
  'chaos-test',
  'forecast',
];

test('list has every released study, and each has help', async () => {
  const { studies } = (await commandLine('list', '--json')).json();
  expect(studies.map(({ name }) => name)).toEqual(expect.arrayContaining(RELEASED_STUDIES));
  for (const { name } of studies) {
    expect(await commandLine(name, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: power-market-lab ${name}`),
    });
  }
  expect((await commandLine('--help')).stdout).toContain('Exit status');
});

test.each([
  ['nonsense', /no study called "nonsense"/],
  ['orbit', /Name an example.*cournot-duopoly/],
  ['orbit nowhere', /no example called "nowhere"/],
  ['opf nowhere.m', /no file called "nowhere.m"/],
  ['orbit cournot-duopoly --fast', /Unknown option '--fast'/],
  ['orbit cournot-duopoly --set speed', /needs path=value/],
  ['orbit cournot-duopoly --set firms.1.sped=1', /no setting "firms.1.sped".*firms\.N\.speed/],
  ['orbit cournot-duopoly --set __proto__.x=1', /no setting/],
  ['orbit cournot-duopoly --set firms.1.speed=fast', /firms\.1\.speed must be/],
  ['run', /Name one scenario file/],
  ['--port seven', /--port needs a whole number/],
])('"%s" is bad input, with a plain message', async (args, message) => {
  const { status, stdout, stderr } = await commandLine(...args.split(' '));
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('a file past the limit is refused by its size', async () => {
  const path = join(mkdtempSync(join(tmpdir(), 'market-lab-')), 'huge.m');
  writeFileSync(path, '');
  truncateSync(path, 21 * 2 ** 20);
  expect(await commandLine('opf', path)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/21 MB.*limit.*20 MB/),
  });
});
