import {
  expect,
  expectAccessible,
  exportFigure,
  openScreen,
  showView,
  test,
  typeNumber,
  verdict,
} from './fixtures';

const pick = (page, name, label) => page.getByRole('combobox', { name, exact: true }).selectOption({ label });

test('relieves the lines, shares the cost, and follows edits and other networks', async ({ page }) => {
  await openScreen(page, 'congestion');
  await expect(verdict(page)).toContainText('welfare falls by 38.85 $/h');
  await expect(page.getByRole('columnheader', { name: 'Published after' })).toBeVisible();
  await expectAccessible(page);
  await typeNumber(page, 'Overbid at bus 2', '1,667');
  await expect(page.getByRole('figure', { name: 'All nine rules' })).toContainText('68.4');
  await typeNumber(page, 'Limit of line 1–2', 90);
  await expect(page.getByRole('columnheader', { name: 'Published' })).toHaveCount(0);

  await pick(page, 'Network', 'Three-bus teaching grid');
  await expect(verdict(page)).toContainText('Line 1–3 is overloaded');
  await pick(page, 'Rule', '3. Trades apart');
  await expect(verdict(page)).toContainText('Rule 3 cannot relieve line 1–3');
  await pick(page, 'Rule', '9. PJM');
  await page.getByRole('button', { name: 'Add a trade' }).click();
  await showView(page, 'Pay for it');
  await expect(verdict(page)).toContainText('All of it is due to line 1–3');
  await expect(page.getByRole('radio', { name: 'Pay for it' })).toBeFocused();
  expect(String(await exportFigure(page, 'Who pays', 'CSV'))).toMatch(/Pool,[\d.]+\r?\nA,[\d.]+/);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Delete trade A' }).click();
  await expect(page.getByRole('textbox', { name: /^Bus of participant/ })).toHaveCount(3);
});

test('cuts trades, draws zones and hands them to rule 7', async ({ page }) => {
  await openScreen(page, 'congestion');
  await showView(page, 'Cut trades');
  await expect(verdict(page)).toContainText('Cutting 118.7 MW from 6 of 10 trades');
  await pick(page, 'Published case', 'Fuzzy limits, f′ = 55');
  await expect(verdict(page)).toContainText('satisfaction of 0.89');
  await expectAccessible(page);

  await showView(page, 'Draw zones');
  await expect(page.getByRole('figure', { name: 'Clustering tree' })).toBeVisible();
  await expect(verdict(page)).toContainText('gives 2 zones and 4 buses on nodal prices');
  await expectAccessible(page);
  await typeNumber(page, 'Scale', 0.15);
  await expect(verdict(page)).toContainText('form 1 cluster');
  await page.getByRole('radio', { name: 'Chosen zones' }).click();
  await page.getByRole('button', { name: 'Use in rules 7 and 8' }).click();
  await expect(verdict(page)).toContainText('Under rule 7');
  await expect(verdict(page)).not.toContainText('307 MW');
});
