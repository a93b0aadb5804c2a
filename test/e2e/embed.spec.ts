import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import {
  expect,
  expectAccessible,
  openScreen,
  settled,
  showView,
  test,
  typeNumber,
  unfold,
  verdict,
} from './fixtures';
import { button, pack } from './shell';

const FROZEN = readFileSync('test/frozen/embed-1/network.address.txt', 'utf8').trim();

/** A course page on another port, for as long as `visit` takes. */
async function withCoursePage(body, visit) {
  const server = createServer((_, response) =>
    response
      .writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' })
      .end(`<!doctype html><title>Course</title><body style="height:4000px">${body}`),
  );
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  try {
    await visit(`http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.close().closeAllConnections();
  }
}

/** Everything that the app's origin has stored, read from a page that runs none of the app. */
async function savedWork(page) {
  await page.goto('./icon.svg');
  return page.evaluate(async () => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const saved = { local: { ...localStorage }, session: { ...sessionStorage } };
    for (const { name } of await indexedDB.databases()) {
      const database = await answer(indexedDB.open(name));
      for (const store of database.objectStoreNames)
        saved[`${name}/${store}`] = await answer(database.transaction(store).objectStore(store).getAll());
      database.close();
    }
    return JSON.stringify(saved);
  });
}

/** Notes each use of the browser's storage inside a frame, reading included. */
function watchStorage() {
  if (self === top) return;
  window.touched = [];
  const watch = (owner, name) =>
    Object.defineProperty(owner, name, { get: () => void window.touched.push(name) });
  for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'BroadcastChannel']) watch(window, name);
  for (const name of ['pushState', 'replaceState']) watch(history, name);
  watch(navigator, 'serviceWorker');
}

async function openEmbedDialog(page) {
  await button(page, 'Share').click();
  await button(page, 'Embed in a page').click();
  return page.getByRole('dialog', { name: 'Embed this view' });
}

const overflowOf = (frame) =>
  frame.evaluate(({ scrollWidth, scrollHeight } = document.documentElement) => [
    scrollWidth - innerWidth,
    scrollHeight - innerHeight,
  ]);

test('an embed runs in a page from another port, and leaves saved work and that page alone', async ({
  page,
}) => {
  await openScreen(page, 'chaos');
  await typeNumber(page, 'Adjustment speed', 0.0913);
  await unfold(page, 'Firms');
  const dialog = await openEmbedDialog(page);
  await dialog.getByRole('checkbox', { name: 'Play' }).uncheck();
  await dialog.getByRole('checkbox', { name: 'Add a firm' }).check();
  const title = 'Week 3: "chaos" <b>& order</b>';
  await typeNumber(dialog, 'Title for screen readers', title);
  await expect(verdict(dialog.frameLocator('iframe'))).toContainText('Stable');
  await expectAccessible(page);
  const snippet = await dialog.getByRole('textbox', { name: 'HTML' }).inputValue();
  await page.keyboard.press('Escape');
  await page.reload();
  await settled(page);
  const before = await savedWork(page);
  expect(before).toContain('0.0913');

  await page.addInitScript(watchStorage);
  await withCoursePage(`<input autofocus>${snippet}`, async (address) => {
    await page.goto(address);
    const steps = await page.evaluate(() => history.length);
    await expect(page.locator('iframe')).toHaveAttribute('title', title);
    const embed = await (await page.locator('iframe').elementHandle()).contentFrame();
    await expect(verdict(embed)).toContainText('Stable');
    await expect(page.locator('input')).toBeFocused();
    await expect(button(embed, 'Add a firm')).toBeVisible();
    await expect(button(embed, 'Play')).toHaveCount(0);
    await expect(embed.getByRole('textbox')).toHaveCount(1);
    expect(await overflowOf(embed)).toEqual([0, 0]);

    await embed.getByRole('slider', { name: 'Adjustment speed' }).fill('0.19');
    await expect(verdict(embed)).toContainText('Chaos');
    expect(await embed.evaluate(() => window.touched)).toEqual([]);

    await embed.getByRole('figure').hover();
    await page.mouse.wheel(0, 60);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(60);
    await embed.getByRole('figure').hover();
    await page.mouse.wheel(0, -60);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);

    await button(embed, 'Reset').click();
    await expect(embed.getByRole('textbox')).toHaveValue('0.0913');
    expect(await page.evaluate(() => history.length)).toBe(steps);
  });
  expect(await savedWork(page)).toBe(before);
});

test('a released address runs twice on a page, once in a sandbox, and opens in the full app', async ({
  page,
  baseURL,
}) => {
  const frame = (rest) => `<iframe ${rest} height="640" style="border:0" src="${baseURL}${FROZEN}"></iframe>`;
  await withCoursePage(
    frame('width="390" sandbox="allow-scripts"') + frame('width="800"'),
    async (address) => {
      await page.goto(address);
      const [sandboxed, plain] = [0, 1].map((at) => page.locator('iframe').nth(at).contentFrame());
      await expect(verdict(sandboxed)).toContainText('from 20 $/MWh at bus 1 to 50 $/MWh at bus 3');
      await typeNumber(plain, 'Load', 40);
      await expect(verdict(plain)).toContainText('every bus pays 20');
      await expect(verdict(sandboxed)).toContainText('50 $/MWh at bus 3');
      for (const one of page.mainFrame().childFrames()) expect(await overflowOf(one)).toEqual([0, 0]);

      const [app] = await Promise.all([
        page.waitForEvent('popup'),
        plain.getByRole('link', { name: 'Open in the full app' }).click(),
      ]);
      await expect(app.getByRole('textbox', { name: 'Load' }).first()).toHaveValue('40');
      await expect(button(app, 'Share')).toBeVisible();
    },
  );
});

test('what cannot be embedded says why', async ({ page }) => {
  const scenario = (fields) =>
    FROZEN.replace(
      /scenario=.*/,
      `scenario=${pack({ type: 'power-market-lab/scenario', version: 2, name: '', study: '', input: {}, ...fields })}`,
    );
  await page.goto(`./${FROZEN}`);
  await settled(page);
  await expectAccessible(page);
  for (const [address, cause] of [
    [FROZEN.slice(0, -20), 'part of it is missing'],
    [FROZEN.replace('embed=1', 'embed=2'), 'embed format 2'],
    [FROZEN.split('&')[0], 'Copy it from Share again'],
    [scenario({ screen: 'weather' }), 'no screen called "weather"'],
    [scenario({ screen: 'network', input: { view: 'weather' } }), 'view must be one of'],
  ]) {
    await page.goto(`./${address}`);
    await expect(verdict(page)).toContainText(cause);
  }
  await page.goto('about:blank');
  await openScreen(page, 'class');
  await showView(page, 'Live class');
  await expect(await openEmbedDialog(page)).toContainText('A live class cannot be embedded');
});
