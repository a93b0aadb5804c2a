import {
  downloadFrom,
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
import { button, dropFile, experimentButton, linkOf, problem } from './shell';

const editor = (page) => page.getByRole('textbox', { name: 'Your equations' });
const mistake = (page) => page.locator('.map-mistake');

/** No example, so that nothing built in can stand in for it. */
const LOZI =
  "# Lozi <b>\r\na = 1.7 in 1..1.8\r\nb = 0.5\r\nx(0) = 0.1\r\ny(0) = 0\r\nx' = 1 - a*abs(x) + y\r\ny' = b*x\r\n";

test('typed equations take effect, and a mistake is shown at its place and survives a reload', async ({
  page,
}) => {
  await openScreen(page, 'chaos');
  await unfold(page, 'Your own equations');
  await button(page, 'Type your own equations').click();
  await expect(verdict(page)).toContainText('rests at x = 26.7 and y = 66.7');

  await editor(page).fill("r = 3.2 in 2.8..4\nx(0) = 0.2\nx' = r*x*(1 - x)");
  await expect(verdict(page)).toContainText('Period 2');
  await typeNumber(page, 'Parameter r', '3.5');
  await expect(verdict(page)).toContainText('Period 4');

  await editor(page).press('Control+End');
  await editor(page).pressSequentially(' + k');
  await expect(mistake(page)).toContainText('Line 3, column 20: k is not defined');
  await expect(verdict(page)).toContainText('Period 4');
  await mistake(page).click();
  expect(
    await editor(page).evaluate((field) => field.value.slice(field.selectionStart, field.selectionEnd)),
  ).toBe('k');
  await expectAccessible(page);

  await page.reload();
  await expect(mistake(page)).toContainText('column 20');
  await editor(page).press('Control+End');
  await editor(page).pressSequentially('\nk = 0');
  await expect(mistake(page)).toHaveCount(0);
  await expect(page.getByRole('slider', { name: 'Parameter k' })).toBeVisible();
  expect(String(await downloadFrom(page, button(page, 'Save as .map')))).toMatch(/^r = 3.5 in 2.8..4\n/);
});

test('a dropped map has every view in its own words, and a link', async ({ page, browser }) => {
  await openScreen(page, 'chaos');
  await dropFile(page, 'broken.map', "x(0) = 1\nx' = 2x");
  await expect(problem(page)).toContainText('Line 2, column 7');
  await dropFile(page, 'lozi.map', LOZI);
  await expect(experimentButton(page)).toHaveText('Lozi <b>');
  for (const view of ['Diagram', 'Map', 'Attractor', 'Drift', 'Basins']) {
    await showView(page, view);
    await expect(verdict(page)).toContainText('exponent 0.47');
    const words = (await page.locator('.lab').innerText()).replace('Back to the firms', '');
    expect(words, view).not.toMatch(/firm|collapse|MWh|Nash|NaN|undefined/i);
  }
  const student = await (await browser.newContext()).newPage();
  await student.goto(await linkOf(page));
  await expect(verdict(student)).toContainText('exponent 0.47');
  await student.close();
});

test('a firm can turn to best replies, and demand isoelastic', async ({ page }) => {
  await openScreen(page, 'chaos');
  await unfold(page, 'Firms');
  for (const firm of [1, 2])
    await page.getByRole('combobox', { name: `Rule of firm ${firm}` }).selectOption('Best reply');
  await expect(page.getByRole('slider', { name: 'Number of firms' })).toBeVisible();
  await unfold(page, 'Demand and line');
  await page.getByRole('radio', { name: 'Isoelastic' }).click();
  await settled(page);
  await expect(verdict(page)).toContainText('Nash equilibrium, 12 and 8 MWh');
  await expect(problem(page)).toHaveCount(0);
});
