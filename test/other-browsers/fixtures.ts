import { writeFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { firefox } from './firefox';
import { serveWatchedSite } from './site';
import { webkit } from './webkit';

const DRIVERS = { firefox, webkit };
const VIEWPORT = { width: 1280, height: 720 };

/** Left alone, `expect.poll` soon waits a second between looks. */
export const eventually = (read, message) => expect.poll(read, { intervals: [100], message });

/** What a user does, in terms of a driver's few commands. */
function userOf(driver, site) {
  const { run } = driver;
  const settled = () =>
    eventually(
      () =>
        run(
          () =>
            !!document
              .querySelector('html:not([data-running]) .lab')
              ?.checkVisibility({ visibilityProperty: true }),
        ),
      'The screen is drawn and no study is running',
    ).toBe(true);

  /** Of the first match that is on show, and that has this text if one is given. */
  async function boxOf(selector, text = '') {
    let box;
    const find = (selector, text) => {
      const found = [...document.querySelectorAll(selector)].find(
        (element) =>
          element.checkVisibility() && !element.disabled && (!text || element.textContent.trim() === text),
      );
      found?.scrollIntoView({ block: 'nearest' });
      return found?.getBoundingClientRect().toJSON();
    };
    await eventually(
      async () => (box = await run(find, selector, text)),
      `${selector} ${text} is on show`,
    ).toBeTruthy();
    return box;
  }
  const pointAt = ({ x, y, width, height }, along = 0.5) =>
    driver.moveTo(Math.round(x + width * along), Math.round(y + height / 2));
  async function click(selector, text) {
    await pointAt(await boxOf(selector, text));
    await driver.press();
    await driver.release();
  }

  return {
    ...driver,
    settled,
    boxOf,
    pointAt,
    click,
    async openScreen(screen) {
      await driver.open(`${site.url}#/${screen}`);
      await boxOf(`nav a[href="#/${screen}"][aria-current]`);
      await settled();
    },
    verdict: () =>
      run(() => document.querySelector('.verdict [role=status]')?.textContent.replace(/\s+/g, ' ').trim()),
    async download(selector, text) {
      await click(selector, text);
      await eventually(() => site.downloads.length, 'A file is saved').toBe(1);
      return site.downloads.pop();
    },
  };
}

/** One browser serves all of its tests. Each starts with nothing stored, and fails on any error in the page. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serveWatchedSite();
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],
  driver: [
    async ({ site }, use, { project }) => {
      const driver = await DRIVERS[project.name]({ viewport: VIEWPORT, proxyPort: site.port });
      await use(driver);
      await driver.close();
    },
    { scope: 'worker' },
  ],
  user: async ({ driver, site }, use, info) => {
    await use(userOf(driver, site));
    if (info.status !== 'passed') writeFileSync(info.outputPath('screen.png'), await driver.screenshot());
    await driver.open(`${site.url}blank`);
    await driver.run(async () => {
      localStorage.clear();
      sessionStorage.clear();
      for (const { name } of await indexedDB.databases())
        await new Promise((onsuccess) => Object.assign(indexedDB.deleteDatabase(name), { onsuccess }));
    });
    expect(site.problems.splice(0), 'Errors in the page').toEqual([]);
  },
});
export { expect };
