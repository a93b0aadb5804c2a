import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { siteHandler } from '../../../src/cli/serve';

let folder, server;

function build(name, { finished = true } = {}) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, 'assets'), { recursive: true });
  writeFileSync(join(folder, 'index.html'), name);
  if (!finished) return;
  writeFileSync(join(folder, 'assets', `${name}.js`), name.repeat(1000));
  writeFileSync(join(folder, 'sw.js'), name);
  utimesSync(join(folder, 'sw.js'), name.length, name.length);
}

const ask = (path, headers = {}) =>
  new Promise((resolve) =>
    get({ host: '127.0.0.1', port: server.address().port, path, headers }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await buffer(response) }),
    ),
  );
const text = async (path) => String((await ask(path)).body);

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'market-lab-site-'));
  build('first');
  server = createServer(siteHandler(folder));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
});
afterEach(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true, force: true });
});

test.each([
  ['gzip, deflate, br', 'br', brotliDecompressSync],
  ['gzip, br;q=0', 'gzip', gunzipSync],
  ['identity', undefined, (bytes) => bytes],
])('a browser that accepts %s gets %s', async (accepted, encoding, unpack) => {
  const { headers, body } = await ask('/assets/first.js', { 'Accept-Encoding': accepted });
  expect(headers['content-encoding']).toBe(encoding);
  expect(String(unpack(body))).toBe('first'.repeat(1000));
});

test('the site stays whole through a rebuild, and open tabs keep their scripts', async () => {
  rmSync(folder, { recursive: true });
  expect(await text('/')).toBe('first');
  build('second', { finished: false });
  expect(await text('/')).toBe('first');
  build('second');
  expect(await text('/')).toBe('second');
  expect(await text('/assets/second.js')).toBe('second'.repeat(1000));
  expect(await text('/assets/first.js')).toBe('first'.repeat(1000));
  expect((await ask('/assets/third.js')).status).toBe(404);
});
