import { truncateSync, writeFileSync } from 'node:fs';
import {
  expect,
  exportFigure,
  openFiles,
  openScreen,
  settled,
  test,
  typeNumber,
  unfold,
  verdict,
} from './fixtures';
import { button, fileOf, pack, problem, savedScenario, SCREENS, speedField, switchTo } from './shell';

test.use({ longExposure: true });

test('bad links and files name their cause and leave the work as it was', async ({ page }) => {
  const hugeCase = test.info().outputPath('huge.m');
  writeFileSync(hugeCase, '');
  truncateSync(hugeCase, 21 * 2 ** 20);
  await openScreen(page, 'chaos');
  await typeNumber(page, 'Adjustment speed', '0.17');
  const work = await savedScenario(page);
  const follow = (packed) => () => page.evaluate((hash) => (location.hash = hash), `#/chaos?s=${packed}`);
  const open = (name, content) => () => openFiles(page, fileOf(name, content));
  const crowd = { ...work, input: { ...work.input, firms: Array(5000).fill(work.input.firms[0]) } };

  for (const [attempt, cause] of [
    [follow(pack(work).slice(0, -30)), /damaged/],
    [follow(pack({ ...work, version: 99 })), /newer version/],
    [follow(pack(' '.repeat(9 * 2 ** 20))), /unpacks to more than/],
    [follow(pack(crowd)), /firms must have at most 10/],
    [open('other.json', JSON.stringify({ ...work, screen: 'weather' })), /no screen called "weather"/],
    [open('notes.docx', 'hello'), /one kind of file/],
    [open('logo.svg', '<svg/>'), /carries no scenario/],
    [() => openFiles(page, hugeCase), /limit .* 20 MB/],
  ]) {
    await attempt();
    await expect(problem(page)).toContainText(cause);
    await button(page, 'Dismiss').click();
  }
  expect(await savedScenario(page)).toEqual(work);
});

test('crashed workers are replaced', async ({ page }) => {
  await openScreen(page, 'chaos');
  const doomed = page.workers();
  expect(doomed.length).toBeGreaterThan(0);
  for (const worker of doomed) {
    await worker.evaluate(() =>
      self.addEventListener('message', () => {
        throw new Error('simulated crash');
      }),
    );
  }
  page.removeAllListeners('pageerror');
  await typeNumber(page, 'Adjustment speed', '0.19');
  await expect(verdict(page)).toContainText(/chao/i);
  await expect.poll(() => doomed.some((worker) => !page.workers().includes(worker))).toBe(true);
  await expect(speedField(page)).toHaveValue('0.19');
});

test('switching screens faster than they compute loses nothing', async ({ page }) => {
  await openScreen(page, 'chaos');
  await typeNumber(page, 'Adjustment speed', '0.16');
  for (const screen of [...SCREENS, ...SCREENS.toReversed(), ...SCREENS]) {
    await page.locator(`nav a[href="#/${screen}"]`).click();
    await page.waitForTimeout(60);
  }
  await switchTo(page, 'chaos');
  await settled(page);
  await expect(verdict(page)).toContainText(/period 2/i);
  await expect(problem(page)).toHaveCount(0);
});

test('markup or a formula typed as a bus name stays text on the page, in SVG and in CSV', async ({
  page,
}) => {
  const name = '=1+1<img src=x>';
  await openScreen(page, 'network');
  await unfold(page, 'Tables');
  const field = page.getByRole('textbox', { name: /^Name of bus 3/i }).first();
  await field.fill(name);
  await field.press('Enter');
  await expect(page.locator('.figure.main')).toContainText('=1+1<img');
  await expect(page.locator('main img')).toHaveCount(0);

  const svg = (await exportFigure(page, 'Nodal prices', 'SVG')).toString();
  expect(svg).toContain('=1+1&lt;img');
  expect(svg).not.toContain('<img');
  expect((await exportFigure(page, 'Nodal prices', 'CSV')).toString()).toContain(`"'${name}"`);
});
