import { createServer } from 'node:http';
import { readFileSync } from 'node:fs';
import { siteHandler } from '../../src/cli/serve';
import { downloadFrom, expect, openScreen, settled, test, typeNumber, verdict } from './fixtures';
import {
  button,
  expectExperiments,
  experimentButton,
  pack,
  problem,
  savedScenario,
  speedField,
  switchTo,
} from './shell';

const SABOTAGE = {
  fullDatabase: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  },
  fullLocalStorage: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  },
  blocked: () => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('no', 'SecurityError');
        },
      });
    }
  },
};

/** Changes the one stored scenario behind the app's back, and returns it. */
function storedScenario(page, fields = {}) {
  return page.evaluate(async (changes) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('power-market-lab'));
    const store = database.transaction('scenarios', 'readwrite').objectStore('scenarios');
    const [key] = await done(store.getAllKeys());
    const scenario = { ...(await done(store.get(key))), ...changes };
    await done(store.put(scenario, key));
    return scenario;
  }, fields);
}

async function saveSomeWork(page) {
  await openScreen(page, 'chaos');
  await typeNumber(page, 'Adjustment speed', '0.15');
  await page.reload();
  await expect(speedField(page)).toHaveValue('0.15');
}

for (const ways of [['fullDatabase', 'fullLocalStorage'], ['blocked']]) {
  test(`with storage ${ways.join(' and ')}, the app works, says so, and hands over the work`, async ({
    page,
  }) => {
    for (const way of ways) await page.addInitScript(SABOTAGE[way]);
    await openScreen(page, 'chaos');
    await typeNumber(page, 'Adjustment speed', '0.19');
    await expect(problem(page)).toContainText('will not survive a reload');
    await expect(experimentButton(page)).toHaveAccessibleName(/not saved/);
    await expect(verdict(page)).toContainText(/chao/i);
    expect(JSON.parse(await downloadFrom(page, button(page, 'Download'))).input.firms[1].speed).toBe(0.19);
  });
}

test('without IndexedDB, localStorage carries the work through reloads', async ({ page }) => {
  await page.addInitScript(() => delete window.indexedDB);
  await saveSomeWork(page);
  await page.reload();
  await expect(speedField(page)).toHaveValue('0.15');
  await expectExperiments(page, ['Experiment 1']);
  await expect(problem(page)).toHaveCount(0);
});

test('an old autosave that cannot be read stays where it is, and no copy is claimed', async ({ page }) => {
  const [key, damaged] = ['power-market-lab/autosave/chaos', '{"type": "power-market-lab/scenario", "vers'];
  await page.addInitScript(([name, text]) => localStorage.setItem(name, text), [key, damaged]);
  await page.addInitScript(SABOTAGE.fullLocalStorage);
  await openScreen(page, 'chaos');
  await expect(problem(page)).toContainText(/cannot be read, and was left as it is.*not valid JSON/);
  expect(String(await downloadFrom(page, button(page, 'Download')))).toBe(damaged);
  await typeNumber(page, 'Adjustment speed', '0.19');
  expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe(damaged);
});

test('an experiment stored by a newer version is left alone, and can be downloaded', async ({ page }) => {
  await saveSomeWork(page);
  const newer = await storedScenario(page, { version: 99 });
  await page.reload();
  await expect(problem(page)).toContainText('newer version');
  await expect(button(page, 'Update')).toBeVisible();
  await typeNumber(page, 'Adjustment speed', '0.19');
  await expectExperiments(page, ['Experiment 1', 'Experiment 2']);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(JSON.parse(await downloadFrom(page, button(page, 'Download')))).toEqual(newer);
});

test('a stored screen that does not fit is named, and work on the others does not overwrite it', async ({
  page,
}) => {
  await saveSomeWork(page);
  await storedScenario(page, { input: { firms: 'two' } });
  // React reports the failure that the page then shows.
  page.removeAllListeners('console');
  await page.reload();
  await expect(verdict(page)).toContainText(/could not be drawn.*firms must be/);
  await switchTo(page, 'reserves');
  await typeNumber(page, 'Reserve needed', '7');
  expect((await savedScenario(page)).screens.chaos.input.firms).toBe('two');
  await page.goBack();
  await button(page, 'Open the example in a copy').click();
  await expect(speedField(page)).toHaveValue('0.08');
  await expectExperiments(page, ['Experiment 1', 'Experiment 1, reset']);
});

test('a link from a newer version stays in the address, and the update is offered', async ({ page }) => {
  const link = `#/chaos?s=${pack({ type: 'power-market-lab/scenario', version: 99 })}`;
  await page.goto(`./${link}`);
  await expect(problem(page)).toContainText('newer version');
  await settled(page);
  await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
  await expect(problem(page)).toContainText('newer version');
  expect(new URL(page.url()).hash).toBe(link);
});

test('unknown fields are named and kept, with the link, through edits and a reload', async ({ page }) => {
  await openScreen(page, 'chaos');
  const newer = await savedScenario(page);
  newer.input.firms[0].mood = 'bold';
  newer.screens.weather = { input: { windMw: 3 } };
  const link = `#/chaos?s=${pack(newer)}`;
  await page.goto(`./${link}`);
  await expect(problem(page)).toContainText('firms.N.mood and weather');
  await expect(button(page, 'Update')).toBeVisible();
  await typeNumber(page, 'Adjustment speed', '0.19');
  await page.reload();
  await expect(speedField(page)).toHaveValue('0.19');
  expect(new URL(page.url()).hash).toBe(link);
  expect(await savedScenario(page)).toMatchObject({
    input: { firms: [{ mood: 'bold' }, { speed: 0.19 }] },
    screens: { weather: { input: { windMw: 3 } } },
  });
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('a waiting update is announced, and one click applies it with the work intact', async ({ page }) => {
    const site = siteHandler('dist/site');
    let release = 1;
    const server = createServer((request, response) => {
      if (request.url !== '/sw.js') return site(request, response);
      const answer = `self.addEventListener('message', ({ ports }) => ports[0]?.postMessage(${release}));`;
      response.writeHead(200, { 'Content-Type': 'text/javascript' });
      response.end(`${readFileSync('dist/site/sw.js')}\n${answer}`);
    });
    const runningRelease = () =>
      page.evaluate(() => {
        const { port1, port2 } = new MessageChannel();
        navigator.serviceWorker.controller.postMessage({}, [port2]);
        return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
      });
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
      await settled(page);
      await expect(page.locator('.notice')).toHaveCount(0);
      release = 2;
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await expect(page.locator('.notice')).toContainText('A new version');
      expect(await runningRelease()).toBe(1);
      await typeNumber(page, 'Adjustment speed', '0.19');
      await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
      await expect(speedField(page)).toHaveValue('0.19');
      expect(await runningRelease()).toBe(2);
    } finally {
      server.close().closeAllConnections();
    }
  });
});
