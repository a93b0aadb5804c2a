import {
  expect,
  expectAccessible,
  exportFigure,
  openScreen,
  showView,
  test,
  unfold,
  verdict,
} from './fixtures';

const TERM = '[data-term][role="button"]';
const word = (within, text) => within.locator(TERM, { hasText: text }).first();
const definition = (page) => page.locator('.definition');

test('a term opens its definition by pointer and by key, and Esc does not leave presenting', async ({
  page,
}) => {
  await openScreen(page, 'chaos');
  const exponent = word(page.locator('.legend'), 'Lyapunov exponent');
  await exponent.click();
  await expect(definition(page)).toContainText('rate at which a tiny difference');
  await expect(exponent).toHaveAttribute('aria-expanded', 'true');
  await expectAccessible(page);
  await verdict(page).locator('> svg').click();
  await expect(definition(page)).toBeEmpty();
  const svg = String(await exportFigure(page, 'Bifurcation diagram', 'SVG'));
  expect(svg).toContain('>Largest Lyapunov exponent: chaos above 0<');

  await page.getByRole('button', { name: 'Present' }).click();
  await word(verdict(page), 'Nash').press('Enter');
  await expect(definition(page)).toContainText('no firm can earn more');
  await page.keyboard.press('Escape');
  await expect(definition(page)).toBeEmpty();
  await expect(word(verdict(page), 'Nash')).toBeFocused();
  await expect(page.locator('html')).toHaveClass(/presenting/);
  await page.keyboard.press('Escape');
  await expect(page.locator('html')).not.toHaveClass(/presenting/);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('each abbreviation is marked once, stays in the window, and is not a user’s own name', async ({
    page,
  }) => {
    await openScreen(page, 'bidding/balancing');
    await page.locator('summary', { hasText: 'System prices in round' }).click();
    const fold = page.locator('.fold', { hasText: 'System prices in round' });
    for (const short of ['SBP', 'TLM', 'BCA', 'SVA']) {
      await expect(fold.locator(TERM, { hasText: short })).toHaveCount(1);
      await word(fold, short).tap();
      await expect(definition(page)).toContainText(`(${short})`);
      await expect(definition(page)).toBeInViewport({ ratio: 1 });
      await word(fold, short).tap();
    }

    await showView(page, 'Bilateral contracts');
    await unfold(page, 'Sellers');
    const name = page.getByRole('textbox', { name: /^Name of/ }).first();
    await name.fill('Crossover Ltd');
    await name.press('Enter');
    await showView(page, 'Inside the learner');
    const title = page.getByRole('heading', { name: 'The population of Crossover Ltd' });
    await expect(title).toBeVisible();
    await expect(title.locator('[data-term]')).toHaveCount(0);
  });
});

test('the rules go by their names, and the chosen one is explained beside its list', async ({ page }) => {
  await openScreen(page, 'congestion');
  await expect(page.getByRole('figure', { name: 'All nine rules' }).locator('text')).toContainText([
    'Nordic',
    'PJM',
  ]);
  await page.getByRole('combobox', { name: 'Rule', exact: true }).selectOption({ label: 'NERC' });
  await page.getByTitle('Explain: “NERC” rule').click();
  await expect(definition(page)).toContainText('only cuts trades');
});

test('Help opens on the question mark, and speaks of the view on show', async ({ page }) => {
  await openScreen(page, 'congestion/cut');
  await page.locator('.input.number').first().press('?');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await page.getByRole('button', { name: 'Help' }).press('?');
  const help = page.getByRole('dialog', { name: 'Help' });
  await expect(help).toContainText('How much each trade is cut');
  await expect(help).toContainText('Ctrl+Z');
  await unfold(page, 'Words on this screen');
  await expect(help.getByRole('term').filter({ hasText: 'Membership' })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(help).toHaveCount(0);
});
