import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { expect, openFiles, openScreen, settled, test } from './fixtures';
import { expectExperiments, experimentButton, problem, savedScenario, SCREENS } from './shell';

const GZIP_HEADER_BYTES = 10;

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
  for (const screen of SCREENS) {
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

test('version 1 autosaves become one experiment, whole and once', async ({ page }) => {
  await page.goto('./icon.svg');
  const autosaves = SCREENS.map((screen) => sample(`v1/${screen}.json`));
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
