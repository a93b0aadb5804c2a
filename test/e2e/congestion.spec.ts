import { congestedDrawnGrid, freshlyDrawnGrid } from '../support/drawn-grids';
import {
  expect,
  expectAccessible,
  exportFigure,
  openFiles,
  openScreen,
  settled,
  showView,
  test,
  typeNumber,
  unfold,
  verdict,
} from './fixtures';
import { button, chooseGrid, fileOf, openWithGrid, pin, switchTo } from './shell';

const pick = (page, name, label) => page.getByRole('combobox', { name, exact: true }).selectOption({ label });
const nineRules = (page) => page.getByRole('figure', { name: 'All nine rules' });

async function welfareOfNineRules(page) {
  await settled(page);
  const rows = String(await exportFigure(page, 'All nine rules', 'CSV'))
    .trim()
    .split(/\r?\n/)
    .slice(1);
  return rows.map((row) => parseFloat(row.split(',')[2]));
}

test('relieves the lines, shares the cost, and follows edits and other networks', async ({ page }) => {
  await openScreen(page, 'congestion');
  await expect(verdict(page)).toContainText('welfare falls by 38.85 $/h');
  await unfold(page, 'Volume and welfare under each rule');
  await expect(page.getByRole('columnheader', { name: 'Published after' })).toBeVisible();
  await expectAccessible(page);
  await typeNumber(page, 'Overbid at bus 2', 1.667);
  await expect(nineRules(page)).toContainText('68.4');
  await unfold(page, 'Line limits');
  await typeNumber(page, 'Limit of line 1–2', 90);
  await expect(page.getByRole('columnheader', { name: 'Published' })).toHaveCount(0);

  await pick(page, 'Test system', 'Three-bus teaching grid');
  await expect(verdict(page)).toContainText('Line 1–3 is overloaded');
  await expect(page.getByText('2 trades are added.')).toBeVisible();
  await pick(page, 'Rule', 'Trades apart');
  await expect(verdict(page)).toContainText('Under the “Trades apart” rule');
  await pick(page, 'Rule', 'PJM');
  await showView(page, 'Pay for it');
  await expect(verdict(page)).toContainText('All of it is due to line 1–3');
  await expect(page.getByRole('radio', { name: 'Pay for it' })).toBeFocused();
  expect(String(await exportFigure(page, 'Who pays', 'CSV'))).toMatch(/Pool,[\d.]+\r?\nA,[\d.]+/);

  await unfold(page, 'Trades');
  await button(page, 'Delete trade B').click();
  await unfold(page, 'Participants');
  await expectAccessible(page);
  await button(page, 'Edit the participants freely').click();
  const parties = page.getByRole('textbox', { name: /^Bus of participant/ });
  await expect(parties).toHaveCount(7);
  await button(page, 'Delete trade A').click();
  await expect(parties).toHaveCount(5);
  await button(page, 'Add a trade').click();
  await expect(parties).toHaveCount(7);
});

test('cuts trades, draws zones and hands them to the Nordic rule', async ({ page }) => {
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
  await page.getByRole('button', { name: 'Use in the Nordic and California rules' }).click();
  await expect(verdict(page)).toContainText('Under the “Nordic” rule');
  await expect(verdict(page)).not.toContainText('307 MW');
});

test('sets one rule against a pinned one', async ({ page }) => {
  await openScreen(page, 'congestion');
  await pin(page);
  await pick(page, 'Rule', 'Trades apart');
  await expect(page.getByRole('list', { name: 'What changed' })).toContainText(/Rule: Pool\s+Trades apart/);
  await expect(page.getByRole('region', { name: 'Comparison' })).toContainText(/479\.36\s+428\.48\s+−50\.88/);
  await expect(page.locator('.verdict')).toContainText([
    'Under the “Pool” rule',
    'Under the “Trades apart” rule',
  ]);
});

test('follows a drawn grid through its edits, with a result in every view', async ({ page }) => {
  await openWithGrid(page, congestedDrawnGrid(), 'congestion');
  await chooseGrid(page, 'My grid');
  await expect(verdict(page)).toContainText('Line 1–3 is overloaded. Under the “PJM” rule');
  await expect(
    page.getByText('Fixed loads bid 180 down to 90 $/MWh here. 2 trades are added.'),
  ).toBeVisible();
  const drawn = await welfareOfNineRules(page);
  expect(drawn.map((welfare) => welfare > 0)).toEqual(new Array(9).fill(true));
  await expect(nineRules(page)).not.toContainText(/fails|No relief|no trades/);
  // 150 MW is worth 135 $/MWh and costs 20; then 30 MW moves to a generator that is 25 $/MWh dearer.
  expect(drawn[0]).toBeCloseTo(150 * 115 - 30 * 25, 0);

  await switchTo(page, 'network');
  await unfold(page, 'Tables');
  await page.getByRole('radio', { name: 'Lines', exact: true }).click();
  await typeNumber(page, 'Limit of line 1–3', 60);
  await switchTo(page, 'congestion');
  await expect(page.getByRole('figure', { name: /^After/ })).toContainText('60 MW');
  expect((await welfareOfNineRules(page))[0]).toBeCloseTo(150 * 115 - 10 * 25, 0);

  await showView(page, 'Pay for it');
  await expect(verdict(page)).toContainText('costs 250 $/h');
  await showView(page, 'Cut trades');
  await expect(verdict(page)).toContainText(/Cutting .* of 3 trades relieves line 1–3/);
  await showView(page, 'Draw zones');
  await expect(verdict(page)).toContainText(/Congestion on line 1–3 gives \d zones/);

  await unfold(page, 'Line limits');
  await typeNumber(page, 'Limit of line 1–3', 58);
  await switchTo(page, 'network');
  await unfold(page, 'Tables');
  await page.getByRole('radio', { name: 'Lines', exact: true }).click();
  await expect(page.getByRole('textbox', { name: 'Limit of line 1–3' }).first()).toHaveValue('58');
});

test('says that a drawn grid has no full line, and congests it with one switch', async ({ page }) => {
  await openWithGrid(page, freshlyDrawnGrid(), 'congestion');
  await chooseGrid(page, 'My grid');
  await expect(verdict(page)).toContainText('No line is overloaded');
  await page.getByRole('switch', { name: 'Tighten the lines' }).click();
  await expect(verdict(page)).toContainText(/Every line is capped at .* overloaded.*welfare falls by [1-9]/);
  await unfold(page, 'Line limits');
  await expect(page.getByRole('textbox', { name: 'Limit of line 1–3' })).toHaveValue('100');
  await expectAccessible(page);
});

test('draws a negative welfare to the left of zero, and says why a rule has no figure', async ({ page }) => {
  const scenario = {
    type: 'power-market-lab/scenario',
    version: 2,
    name: 'Fixed load',
    screen: 'congestion',
    study: 'redispatch',
    input: { network: congestedDrawnGrid() },
  };
  await openScreen(page, 'congestion');
  await openFiles(page, fileOf('fixed-load.json', JSON.stringify(scenario)));
  await expect(nineRules(page)).toContainText('There are no trades to move');
  const row = nineRules(page).locator('g:has(> line)').first();
  await expect(row).toContainText('−3,750');
  const [x, width] = await Promise.all(
    ['x', 'width'].map(async (name) => Number(await row.locator('rect').getAttribute(name))),
  );
  expect(width).toBeGreaterThan(10);
  expect(x + width).toBeCloseTo(Number(await row.locator('line').getAttribute('x1')), 6);

  await button(page, 'Add bids and trades').click();
  await expect(nineRules(page)).toContainText('16,500');
  await expect(nineRules(page)).not.toContainText('no trades');
});
