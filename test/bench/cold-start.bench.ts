import { createServer } from 'node:http';
import { connect, createServer as createRelay } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { median } from 'd3-array';
import { build } from 'vite';
import { siteHandler } from '../../src/cli/serve';
import { browserLaunchOptions } from '../support/browser';
import { report } from './measure';

const BYTES_PER_MS = 4000 / 8;
const ROUND_TRIP_MS = 40;
const PACKET = 8192;
const RUNS = 3;
const outDir = 'node_modules/.cache/bench-site';

const listening = (server) => new Promise((done) => server.listen(0, '127.0.0.1', () => done(server)));

/** One slow line for the page, its workers and its service worker, which the browser's own throttle does not all cover. */
async function slowLineTo(port) {
  const line = { freeAt: 0, bytes: 0 };
  const relay = createRelay(async (near) => {
    const far = connect(port, '127.0.0.1');
    near.on('data', (request) => setTimeout(() => far.write(request), ROUND_TRIP_MS));
    near.on('error', () => null).on('close', () => far.destroy());
    try {
      for await (const chunk of far)
        for (let at = 0; at < chunk.length; at += PACKET) {
          const packet = chunk.subarray(at, at + PACKET);
          line.freeAt = Math.max(line.freeAt, performance.now()) + packet.length / BYTES_PER_MS;
          await sleep(line.freeAt - performance.now());
          line.bytes += packet.length;
          near.write(packet);
        }
    } catch {
      // The browser has closed.
    }
    near.end();
  });
  return { relay: await listening(relay), line };
}

async function firstResult(screen, { compressed }) {
  const site = siteHandler(outDir);
  const server = await listening(
    createServer((request, response) => {
      if (!compressed) delete request.headers['accept-encoding'];
      site(request, response);
    }),
  );
  const { relay, line } = await slowLineTo(server.address().port);
  const browser = await chromium.launch(await browserLaunchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await page.goto(`http://127.0.0.1:${relay.address().port}/#/${screen}`, { waitUntil: 'commit' });
    const shown = await page.waitForFunction(
      () => {
        const hasSentence = /\d/.test(document.querySelector('.verdict')?.textContent ?? '');
        const canvas = document.querySelector('canvas');
        // A canvas is 300 by 150 until it is painted.
        return hasSentence && canvas?.height !== 150 && performance.now();
      },
      null,
      { timeout: 60_000 },
    );
    return { seconds: (await shown.jsonValue()) / 1000, kB: line.bytes / 1000 };
  } finally {
    await browser.close();
    relay.close();
    server.close().closeAllConnections();
  }
}

await build({ logLevel: 'error', build: { outDir, emptyOutDir: true } });
for (const [screen, atMost] of [
  ['chaos', 2.5],
  ['network', 4],
]) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await firstResult(screen, { compressed: true }));
  const middle = (key) => median(runs, (run) => run[key]);
  report(`First ${screen} result, cold, slowed four times at 4 Mbit/s`, middle('seconds'), 's', { atMost });
  report('  sent by then', middle('kB'), 'kB');
  report('  baseline: without compression', (await firstResult(screen, { compressed: false })).seconds, 's');
}
