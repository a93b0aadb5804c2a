import { copyFileSync, mkdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { siteHandler } from '../../src/cli/serve';
import { expect, exportFigure, openScreen, settled, test, verdict } from './fixtures';
import { problem, SCREENS, switchTo } from './shell';

async function expectEverythingWorks(page) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  for (const screen of ['class', ...SCREENS.toReversed()]) {
    await switchTo(page, screen);
    await expect(verdict(page)).not.toHaveClass(/problem/);
    await expect(verdict(page)).not.toContainText('Working');
  }
  const pdf = await exportFigure(page, 'Bifurcation diagram', 'PDF', { dpi: 96 });
  expect(pdf.subarray(0, 5).toString()).toBe('%PDF-');
  await page.getByText('The equations').first().click();
  await expect(page.locator('.katex').first()).toBeVisible();
  await expect(problem(page)).toHaveCount(0);
}

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('under a sub-path, one visit is enough to work with the server gone', async ({ page }) => {
    const PREFIX = '/courses/econ-301';
    const site = siteHandler('dist/site');
    const server = createServer((request, response) => {
      request.url = request.url.startsWith(`${PREFIX}/`) ? request.url.slice(PREFIX.length) : '/outside';
      site(request, response);
    });
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}${PREFIX}/`);
      await settled(page);
      await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    } finally {
      server.close().closeAllConnections();
    }
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Network.clearBrowserCache');
    await page.reload();
    await expectEverythingWorks(page);
    await page.goto(page.url().replace(/#.*/, '?lang=es&currency=€#/class'));
    await expect(page.locator('html')).toHaveAttribute('lang', 'es');
  });
});

test('the single HTML file runs from a disk, alone', async ({ page }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  copyFileSync('dist/power-market-lab.html', `${outputDir}/lab.html`);
  const address = pathToFileURL(`${outputDir}/lab.html`).href;
  const otherRequests = [];
  page.on(
    'request',
    (request) =>
      /^(blob|data):/.test(request.url()) || request.url() === address || otherRequests.push(request.url()),
  );
  await page.goto(address);
  await expectEverythingWorks(page);
  expect(otherRequests).toEqual([]);
});

test('the opening screen loads under 350 kB of gzipped script, and no solver or exporter', async ({
  page,
  request,
}) => {
  const loaded = new Set();
  // Definitions come after the result. Held back for good, they show that it does not wait for them.
  const definitions = /\/(explain-terms|screen-help)-/;
  await page.route(definitions, () => {});
  page.context().on('request', (sent) => definitions.test(sent.url()) || loaded.add(sent.url()));
  await openScreen(page, 'chaos');
  // Workers keep their own record of what they import.
  for (const worker of page.workers()) {
    const imported = await worker.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    [worker.url(), ...imported].forEach((url) => loaded.add(url));
  }
  let bytes = 0;
  for (const url of loaded)
    if (url.endsWith('.js')) bytes += gzipSync(await (await request.get(url)).body()).length;
  console.log(`The opening screen loads ${Math.round(bytes / 1000)} kB of gzipped script.`);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThan(350_000);
  expect([...loaded].filter((url) => /highs|pdf|Export|Formula/.test(url))).toEqual([]);
});

test('the page asks at once for all that its route needs, and for no other screen', async ({ page }) => {
  const scripts = () =>
    page.evaluate(() => ({
      named: [...document.querySelectorAll('link, script')].map((one) => one.href ?? one.src),
      loaded: performance.getEntriesByType('resource').map(({ name }) => name),
    }));
  // With the shell held back, only the page's own hints can have asked for anything.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/shell-*.js', (route) => held.then(() => route.continue()));
  await page.goto('./#/prices', { waitUntil: 'commit' });
  await page.locator('#root').waitFor({ state: 'attached' });
  const { named } = await scripts();
  release();
  await settled(page);
  const { loaded } = await scripts();
  const needed = loaded.filter((url) => /\/(shell|common|screen|[\w-]+\.view)-[\w-]+\.js$/.test(url));
  expect(needed.length).toBeGreaterThanOrEqual(4);
  expect(named).toEqual(expect.arrayContaining(needed));
  expect(loaded.filter((url) => /\/chaos-/.test(url))).toEqual([]);
});
