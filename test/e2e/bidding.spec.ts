import {
  expect,
  expectAccessible,
  exportFigure,
  openScreen,
  settled,
  showView,
  test,
  typeNumber,
  verdict,
} from './fixtures';

const roundField = (page) => page.getByRole('textbox', { name: 'Round', exact: true });
const choose = (page, name, label) =>
  page.getByRole('combobox', { name, exact: true }).selectOption({ label });
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function openView(page, name) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openScreen(page, 'bidding');
  await showView(page, name);
}

async function numberIn(page, pattern) {
  await settled(page);
  return Number(pattern.exec(await verdict(page).innerText())[1]);
}

test('prices stream in, follow scarcity, can be scrubbed, and repeat with their seed', async ({ page }) => {
  await openScreen(page, 'bidding');
  const seen = new Set();
  await expect
    .poll(async () => seen.add(await roundField(page).inputValue()).has('100'), { intervals: [50] })
    .toBe(true);
  expect(seen.size).toBeGreaterThan(1);
  await page.emulateMedia({ reducedMotion: 'reduce' });

  const opening = await verdict(page).innerText();
  await typeNumber(page, 'Demand', 130);
  await expect(verdict(page)).toContainText('Demand exceeds supply by 90 MWh');
  expect(await numberIn(page, /struck at ([\d.]+)/)).toBeGreaterThan(17);
  await expect(roundField(page)).toHaveValue('100');
  await typeNumber(page, 'Demand', 100);
  await expect(verdict(page)).toHaveText(opening);
  await button(page, 'Run with the next seed').click();
  await expect(verdict(page)).not.toHaveText(opening);

  await page.getByRole('slider', { name: 'Round' }).fill('40');
  await expect(page.getByRole('heading', { name: 'Contracts in round 40' })).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Add a seller').click();
  await expect(verdict(page)).toContainText('Supply exceeds demand by 100 MWh');
  const rows = String(await exportFigure(page, 'Prices round by round', 'CSV'))
    .trim()
    .split(/\r?\n/);
  expect(rows).toHaveLength(101);
  expect(rows[0]).toContain('G4');
});

test('a tight line gives G2 market power, and imbalances are settled after both stages', async ({ page }) => {
  await openView(page, 'Balancing');
  await expect(verdict(page)).toContainText('60 MW short, and no line fills');
  await typeNumber(page, 'Limit of line 4–9', 45);
  await expect(verdict(page)).toContainText('from G2 at any price');
  expect(await numberIn(page, /it asks ([\d.]+)/)).toBeGreaterThan(16);
  await expect(page.getByText('SSP: no bid was accepted')).toBeVisible();
  await button(page, "Add an operator's contract").click();
  await expect(page.getByText(/^SBP = .* \+ 1 = /)).toBeVisible();
  await expectAccessible(page);

  await typeNumber(page, 'Limit of line 4–9', 20);
  await expect(verdict(page)).toContainText('Infeasible');
  await typeNumber(page, 'Limit of line 4–9', 100);
  await page.getByRole('radio', { name: 'The bilateral market' }).check();
  await typeNumber(page, 'Forecast error', 10);
  await expect(verdict(page)).toContainText('30 MW short');

  await page.getByText('Network', { exact: true }).last().click();
  await choose(page, 'Network', 'Copy from the Network screen');
  await expect(page.getByRole('combobox', { name: 'Network', exact: true })).toContainText(
    'teaching grid (in use)',
  );
  await page.getByRole('radio', { name: 'The bilateral market' }).check();
  await button(page, "Replace its traders with this network's").click();
  await settled(page);
  await expect(verdict(page)).toContainText('The system is');
});

test('a generation goes by step by step, and a student plays against the learners', async ({ page }) => {
  await openView(page, 'Inside the learner');
  await expect(verdict(page)).toContainText('G1 tries each of its 20 prices');
  await expect(page.getByRole('radio', { name: 'Inside the learner' })).toBeFocused();
  for (const step of ['selection', 'crossover', 'mutation', 'replacement', 'next price']) {
    await button(page, `Next: ${step}`).click();
    await expect(page.getByRole('figure', { name: step })).toBeVisible();
  }
  await button(page, 'Next: fitness').click();
  await expect(roundField(page)).toHaveValue('2');
  await expectAccessible(page);

  await choose(page, 'Price set by', 'Its cost');
  await expect(verdict(page)).toContainText('break-even price of 9.23');
  await choose(page, 'Price set by', 'You');
  await typeNumber(page, 'Your price as G1', 25);
  await button(page, 'Play round 2').click();
  await expect(verdict(page)).toContainText('Round 2: as G1 you asked 25 $/MWh, and sold nothing');
  await typeNumber(page, 'Your price as G1', 9.5);
  await button(page, 'Play round 3').click();
  await expect(verdict(page)).toContainText('Round 3: as G1 you asked 9.5 $/MWh, sold 100 MWh');
});

test('an experiment draws the published values beside ours, for the built-in example only', async ({
  page,
}) => {
  await openView(page, 'Experiments');
  await typeNumber(page, 'Trials', 4);
  await settled(page);
  await expect(verdict(page)).toContainText('goes from 50 to 150 MWh');
  await expect(page.getByText('Buyers, published')).toBeVisible();
  await expect(page.getByRole('cell', { name: '11.07' }).first()).toBeVisible();
  await expectAccessible(page);

  await choose(page, 'Vary', 'Line limit');
  await typeNumber(page, 'Values', '20 45 100');
  await expect(verdict(page)).toContainText('No result at 20 MW');
  await expect(page.getByText('G2, published')).toBeVisible();
  await page.getByText('The learner', { exact: true }).click();
  await typeNumber(page, 'Bits in each', 6);
  await expect(page.getByText('G2, published')).toBeHidden();
});
