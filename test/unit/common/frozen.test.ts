import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { commandLine } from '../../support/command-line';
import { keyTypes, settingPaths } from '../../support/json-shape.mjs';
import { CORRECTIONS } from './corrections';

const recorded = (path) => JSON.parse(readFileSync(`test/frozen/${path}`, 'utf8'));
const versions = readdirSync('test/frozen').filter((folder) => /^v\d+$/.test(folder));

/** Everything in `released` is still there, with numbers equal to nine digits. Keys may have been added. */
function differences(released, now, path = '') {
  if (typeof released === 'number' && typeof now === 'number')
    return Math.abs(now - released) <= 1e-9 * Math.max(1, Math.abs(released)) ? [] : [[path, released, now]];
  if (typeof released !== 'object' || released === null || typeof now !== 'object' || now === null)
    return released === now ? [] : [[path, released, now]];
  if (Array.isArray(released) && released.length !== now.length) return [[path, released.length, now.length]];
  return Object.keys(released).flatMap((key) => differences(released[key], now[key], `${path}.${key}`));
}

describe.each(versions)('the samples of format %s', (version) => {
  const samples = readdirSync(`test/frozen/${version}`).filter((file) => /\.(json|png|svg)$/.test(file));

  test.each(samples)('%s gives the result that it gave on release', async (sample) => {
    const { status, stderr, json } = await commandLine('run', `test/frozen/${version}/${sample}`, '--json');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const changed = differences(recorded(`${version}-answers/${sample}.json`), json());
    const corrected = CORRECTIONS.filter((one) => one.sample === `${version}/${sample}`);
    const covers = (correction, [path]) => `${path}.`.startsWith(`.${correction.path}.`);
    expect(changed.filter((change) => !corrected.some((one) => covers(one, change)))).toEqual([]);
    expect(corrected.filter((one) => !changed.some((change) => covers(one, change)))).toEqual([]);
  });
});

const promises = versions.flatMap((version) =>
  Object.entries(recorded(`${version}-answers/commands.json`)).map(([name, released]) => [
    name,
    version,
    released,
  ]),
);

/** Releases mostly recorded the same commands, which need to run only once. */
const runs = new Map();
function runOnce(...args) {
  if (!runs.has(args.join(' '))) runs.set(args.join(' '), commandLine(...args));
  return runs.get(args.join(' '));
}

describe.each(promises)('the study %s, as released with format %s', (name, _, released) => {
  test('keeps its sources and --set paths', async () => {
    const listed = (await runOnce('list', '--json')).json().studies.find((one) => one.name === name);
    expect(listed.examples).toEqual(expect.arrayContaining(released.examples));
    expect(listed.files).toEqual(expect.arrayContaining(released.files));
    const paths = settingPaths((await runOnce(name, '--help')).stdout);
    expect(released.paths.filter((path) => !paths.includes(path))).toEqual([]);
  });

  test.each(released.runs)('keeps its exit status and JSON keys on $args', async ({ args, status, keys }) => {
    const ran = await runOnce(name, ...args, '--json');
    expect(ran.status).toBe(status);
    expect(keyTypes(ran.json())).toMatchObject(keys);
  });
});
