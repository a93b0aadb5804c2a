import { mkdtempSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandLine } from '../../support/command-line';

test('every listed study has help', async () => {
  const { studies } = (await commandLine('list', '--json')).json();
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

test('--set reads 1,500 as the app prints it', async () => {
  const loadIn = async (typed) =>
    (await commandLine('reserves', 'six-unit-day', '--set', `loadMw.11=${typed}`, '--json')).json().hours[11]
      .loadMw;
  expect([await loadIn('1,005'), await loadIn('1005,5'), await loadIn('1,005.5')]).toEqual([
    1005, 1005.5, 1005.5,
  ]);
  const named = await commandLine('reserves', 'six-unit-day', '--set', 'units.0.name=1,500', '--json');
  expect(named.json().units[0]).toBe('1,500');
});
