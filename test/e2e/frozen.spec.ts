import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { expect, openFiles, openScreen, settled, test } from './fixtures';
import { expectExperiments, experimentButton, problem, savedScenario } from './shell';

const GZIP_HEADER_BYTES = 10;
const V1_SCREENS = ['chaos', 'network', 'bidding', 'reserves', 'congestion', 'planning', 'prices'];

const frozen = (path) => readFileSync(`test/frozen/${path}`, 'latin1').trim();
const sample = (path) => JSON.parse(readFileSync(`test/frozen/${path}`, 'utf8'));

/** Found by gzip's opening bytes in base 64, and not by the app's own readers. In a PNG a checksum runs on from it. */
function packedIn(path) {
  const [packed] = frozen(path).match(/H4sI[\w-]+/);
  return JSON.parse(inflateRawSync(Buffer.from(packed, 'base64url').subarray(GZIP_HEADER_BYTES)));
}

/** A later release may add fields, but must hold every value of the sample. */
async function expectWhole(page, { screen, study, input, screens = {} }) {
  await expect(page.locator('nav [aria-current]')).toHaveAttribute('href', `#/${screen}`);
  await settled(page);
  await expect(problem(page)).toHaveCount(0);
  // What counts as the user's work is worked out afresh on opening.
  const others = Object.entries(screens).map(([id, work]) => [id, { ...work, edited: expect.any(Array) }]);
  expect(await savedScenario(page)).toMatchObject({
    screen,
    study,
    input,
    screens: Object.fromEntries(others),
  });
}

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

test('version 1 files open whole', async ({ page }) => {
  await openScreen(page, 'prices');
  for (const screen of V1_SCREENS) {
    await openFiles(page, `test/frozen/v1/${screen}.json`);
    await expect(experimentButton(page)).toHaveText(screen);
    await expectWhole(page, sample(`v1/${screen}.json`));
  }
});

test('a version 1 link and pictures open whole', async ({ page }) => {
  await page.goto(`./${frozen('v1/network.link.txt')}`);
  await expectWhole(page, packedIn('v1/network.link.txt'));
  for (const picture of ['v1/chaos.png', 'v1/reserves.svg']) {
    await openFiles(page, `test/frozen/${picture}`);
    await expectWhole(page, packedIn(picture));
  }
});

test('a version 2 file, link and picture open whole', async ({ page }) => {
  await page.goto(`./${frozen('v2/planning.link.txt')}`);
  await expectWhole(page, packedIn('v2/planning.link.txt'));
  await openFiles(page, 'test/frozen/v2/chaos.png');
  await expectWhole(page, packedIn('v2/chaos.png'));
  await openFiles(page, 'test/frozen/v2/every-screen.json');
  await expectWhole(page, sample('v2/every-screen.json'));
});

test('a version 2 database opens whole', async ({ page }) => {
  const stored = sample('v2/database.txt');
  await page.goto('./icon.svg');
  await page.evaluate(({ entry, scenario }) => {
    const opening = indexedDB.open('power-market-lab', 1);
    opening.onupgradeneeded = () => {
      opening.result.createObjectStore('entries', { keyPath: 'id' }).put(entry);
      opening.result.createObjectStore('scenarios').put(scenario, entry.id);
    };
    return new Promise((resolve) => (opening.onsuccess = () => resolve(opening.result.close())));
  }, stored);
  await page.goto('./#/reserves');
  await expectWhole(page, stored.scenario);
  await expect(experimentButton(page)).toHaveText('Week 3');
});

test('version 1 autosaves become one experiment, whole and once', async ({ page }) => {
  await page.goto('./icon.svg');
  const autosaves = V1_SCREENS.map((screen) => sample(`v1/${screen}.json`));
  await page.evaluate((all) => {
    for (const one of all)
      localStorage.setItem(`power-market-lab/autosave/${one.screen}`, JSON.stringify(one));
  }, autosaves);
  for (const autosave of autosaves) {
    await page.goto(`./#/${autosave.screen}`);
    await expectWhole(page, autosave);
  }
  await page.reload();
  await expectWhole(page, autosaves.at(-1));
  await expectExperiments(page, ['Earlier work']);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
});
