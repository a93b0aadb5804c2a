import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandLine } from '../../support/command-line';

const samples = readdirSync('test/frozen', { recursive: true }).filter((path) => /\.(json|png)$/.test(path));

test.each(samples)('the released scenario %s still runs on the command line', async (path) => {
  const { status, stderr, json } = await commandLine('run', `test/frozen/${path}`, '--json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(Object.keys(json()).length).toBeGreaterThan(0);
});
