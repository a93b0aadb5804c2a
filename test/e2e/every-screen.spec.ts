import { OPENING_SENTENCES } from '../support/opening-sentences';
import { expect, expectAccessible, openScreen, settled, test, verdict } from './fixtures';
import { button, pin, problem, SCREENS } from './shell';

/** Lessons and embeds know a control only by its name, so each needs one of its own. */
const unnamedControls = (page) =>
  page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const names = all('.lab-controls [data-control]').map(({ dataset }) => dataset.control);
    const unnamed = all(
      ':is(.lab-controls, .result-figure) :is(input, select, textarea, button):not([data-control], [data-control] *, [hidden], .figure-export)',
    );
    return [
      ...unnamed.map(({ outerHTML }) => outerHTML),
      ...names.filter((name, at) => names.indexOf(name) < at),
    ];
  });

for (const screen of [...SCREENS, 'class']) {
  test(`${screen} opens on a result, in the dark, on a projector and on a phone`, async ({ page }) => {
    await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
    await openScreen(page, screen);
    await expect(verdict(page).getByRole('status')).toHaveText(OPENING_SENTENCES[screen]);
    await expect(page.locator('.figure.main').first()).toBeInViewport({ ratio: 0.99 });
    await expect(page.locator('.lab-controls :is(input, select, button):visible').first()).toBeInViewport();
    await page.getByText('The equations').first().click();
    await expect(page.locator('.katex').first()).toBeVisible();
    await expectAccessible(page);

    await page.setViewportSize({ width: 390, height: 844 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expect(page.locator('main')).not.toContainText(/NaN|undefined|Infinity/);
  });

  test(`every view of ${screen} stands beside a pin`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await openScreen(page, screen);
    await pin(page);
    for (const tab of await page.locator('.tabs input').all()) {
      await tab.click();
      await settled(page);
      expect(await unnamedControls(page)).toEqual([]);
      // Nothing has changed, so the two must say the same.
      const [pinned, present] = [0, 1].map((at) => page.locator('.result > .verdict').nth(at));
      await expect
        .poll(async () => (await pinned.innerText()).replace('Pinned', 'Now') === (await present.innerText()))
        .toBe(true);
      await expect(page.locator('.result').first().getByRole('figure').first()).toBeInViewport();
      await expect(page.locator('main')).not.toContainText(
        /NaN|undefined|Infinity|could not be drawn|\{\w+\}/,
      );
    }
    await expect(problem(page)).toHaveCount(0);
  });
}

test('the top bar has room for every screen at 1280 px, on a phone and when presenting', async ({ page }) => {
  await openScreen(page, 'reserves');
  const nav = page.getByRole('navigation', { name: 'Screens' });
  const overflow = () => nav.evaluate((bar) => bar.scrollWidth - bar.clientWidth);
  expect(await overflow()).toBe(0);
  await page.setViewportSize({ width: 390, height: 844 });
  expect(await overflow()).toBe(0);
  await page.setViewportSize({ width: 1280, height: 720 });
  await button(page, 'Present').click();
  expect(await overflow()).toBe(0);
});
