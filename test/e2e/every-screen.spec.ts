import { readFileSync } from 'node:fs';
import { expect, expectAccessible, openFiles, openScreen, settled, test, verdict } from './fixtures';
import { problem, savedScenario, SCREENS } from './shell';

for (const screen of SCREENS) {
  test(`${screen} opens on a result, in the dark, on a projector and on a phone`, async ({ page }) => {
    await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
    await openScreen(page, screen);
    await expect(verdict(page)).not.toHaveClass(/problem/);
    await expect(page.locator('.figure.main').first()).toBeInViewport({ ratio: 0.99 });
    await expect(page.locator('.lab-controls :is(input, select, button):visible').first()).toBeInViewport();
    await page.getByText('The equations').first().click();
    await expect(page.locator('.katex').first()).toBeVisible();
    await expectAccessible(page);

    await page.setViewportSize({ width: 390, height: 844 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expect(page.locator('main')).not.toContainText(/NaN|undefined|Infinity/);
  });
}

test('the frozen version 1 scenarios open whole', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openScreen(page, 'prices');
  for (const screen of SCREENS) {
    const path = `test/frozen/v1/${screen}.json`;
    await openFiles(page, path);
    await expect(page.locator('nav [aria-current]')).toHaveAttribute('href', `#/${screen}`);
    await settled(page);
    await expect(problem(page)).toHaveCount(0);
    expect((await savedScenario(page)).input).toMatchObject(JSON.parse(readFileSync(path, 'utf8')).input);
  }
});

test('a frozen version 1 link, picture and autosave open whole', async ({ page }) => {
  const frozen = (name) => readFileSync(`test/frozen/v1/${name}`, 'utf8').trim();
  const expectOpen = (screen) =>
    expect
      .poll(async () => (await savedScenario(page)).input)
      .toMatchObject(JSON.parse(frozen(`${screen}.json`)).input);
  await page.addInitScript(
    (text) => localStorage.setItem('power-market-lab/autosave/reserves', text),
    frozen('reserves.json'),
  );
  await page.goto(`./${frozen('network.link.txt')}`);
  await expectOpen('network');
  await openScreen(page, 'reserves');
  await expectOpen('reserves');
  await openFiles(page, 'test/frozen/v1/chaos.png');
  await expectOpen('chaos');
});
