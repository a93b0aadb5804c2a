import { readFileSync } from 'node:fs';
import { congestedDrawnGrid } from '../support/drawn-grids';
import {
  expect,
  expectAccessible,
  exportFigure,
  openScreen,
  settled,
  showView,
  test,
  typeNumber,
  unfold,
  verdict,
  openFiles,
} from './fixtures';
import { button, chooseGrid, openWithGrid, pin, problem, switchTo, fileOf, savedScenario } from './shell';

const roundField = (page) => page.getByRole('textbox', { name: 'Round', exact: true });
const choose = (page, name, label) =>
  page.getByRole('combobox', { name, exact: true }).selectOption({ label });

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
  await unfold(page, 'Contracts in round 40');
  await unfold(page, 'Sellers');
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
  await unfold(page, 'System prices in round 100');
  await unfold(page, 'Adjustments to the system prices');
  await expect(page.getByText('SSP: no bid was accepted')).toBeVisible();
  await button(page, 'Add an operator’s contract').click();
  await expect(page.getByText(/^SBP = .* \+ 1 = /)).toBeVisible();
  await expectAccessible(page);

  await typeNumber(page, 'Limit of line 4–9', 20);
  await expect(verdict(page)).toContainText('Infeasible');
  await typeNumber(page, 'Limit of line 4–9', 100);
  await unfold(page, 'Load and contracts');
  await page.getByRole('radio', { name: 'The bilateral market' }).check();
  await typeNumber(page, 'Forecast error', 10);
  await expect(verdict(page)).toContainText('30 MW short');

  await unfold(page, 'Network');
  await choose(page, 'Test system', 'Three-bus teaching grid');
  await expect(verdict(page)).toContainText('42 MW short');
  await page.getByRole('radio', { name: 'The bilateral market' }).check();
  await button(page, 'Replace its traders with this network’s').click();
  await typeNumber(page, 'Forecast error', 10);
  await expect(verdict(page)).toContainText('The system is 21 MW short');
});

test('a generation goes by step by step', async ({ page }) => {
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
  await expect(page.getByRole('option', { name: 'You' })).toHaveCount(0);
});

test('a scenario in which a student played opens whole, and leads on to Practice', async ({ page }) => {
  const scenario = JSON.parse(readFileSync('test/frozen/v1/bidding.json', 'utf8'));
  const played = { strategy: 'student', moves: [15, 25, 9.5] };
  Object.assign(scenario.input.bilateral.sellers[0], played);
  Object.assign(scenario.input, { view: 'bilateral', shownRound: null });
  await openView(page, 'Bilateral contracts');
  await openFiles(page, fileOf('played.json', JSON.stringify(scenario)));
  await expect(verdict(page)).toContainText('Round 3: as G1 you asked 9.5 $/MWh, sold');
  expect((await savedScenario(page)).input.bilateral.sellers[0]).toMatchObject(played);
  await button(page, 'Let a learner take over').click();
  await expect(verdict(page)).toContainText('contracts are struck');
  await page.getByRole('link', { name: 'Practise against the learners' }).click();
  await expect(button(page, 'Play round 1 of 8')).toBeVisible();
});

test('a sweep draws the published values beside ours, for the built-in example only', async ({ page }) => {
  await page.goto('./#/bidding/experiments');
  await typeNumber(page, 'Trials', 4);
  await settled(page);
  await expect(verdict(page)).toContainText('goes from 50 to 150 MWh');
  await expect(page.getByText('Buyers, published')).toBeVisible();
  await unfold(page, 'Means over rounds and trials');
  await expect(page.getByRole('cell', { name: '11.07' }).first()).toBeVisible();
  await expectAccessible(page);

  await choose(page, 'Vary', 'Line limit');
  await typeNumber(page, 'Values', '1,500');
  await expect(problem(page)).toContainText('It is unclear');
  await typeNumber(page, 'Values', '20 45 1,500');
  await expect(page.getByRole('textbox', { name: 'Values' })).toHaveValue('20 45 1500');
  await expect(verdict(page)).toContainText('No result at 20 MW');
  await expect(page.getByText('G2, published')).toBeVisible();
  await unfold(page, 'The learner');
  await typeNumber(page, 'Bits in each', 6);
  await expect(page.getByText('G2, published')).toBeHidden();
});

test('a pinned run stands still during playback, and follows the scrubber', async ({ page }) => {
  await openView(page, 'Bilateral contracts');
  await pin(page);
  await typeNumber(page, 'Demand', 130);
  const comparison = page.getByRole('region', { name: 'Comparison' });
  await expect(comparison).toContainText(/Demand of R1: 100 MWh\s+130 MWh/);
  await expect(comparison).toContainText(/Contract price \(\$\/MWh\)\s*15.18\s+18.19/);

  const pinnedRound = page.locator('p.scrubber');
  await page.getByRole('slider', { name: 'Round' }).fill('40');
  await expect(pinnedRound).toHaveText('Round 40 of 100');
  await button(page, 'Play the rounds').click();
  await expect(pinnedRound).toHaveText('Round 100 of 100');
  await expect(roundField(page)).not.toHaveValue('40');
});

test('my grid leads to the balancing market, follows each edit, and takes the slider’s limit', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openWithGrid(page, congestedDrawnGrid(), 'bidding');
  await showView(page, 'Inside the learner');
  await chooseGrid(page, 'My grid');
  await expect(verdict(page)).toContainText('G1 tries each of its 20 offers');
  await unfold(page, 'Rounds and seed');
  await typeNumber(page, 'Rounds in a trial', 10);
  await showView(page, 'Sweeps');
  await expect(verdict(page)).toContainText('As the line limit goes from');
  await expect(verdict(page)).not.toContainText('No result');

  await showView(page, 'Balancing');
  await expect(verdict(page)).toContainText('30 MW short');
  await typeNumber(page, 'Limit of line 1–3', 48);
  await typeNumber(page, 'Forecast error', 10);
  await switchTo(page, 'network');
  await expect(page.locator('.figure.main [data-part="branch-4"]')).toHaveAccessibleName(/limit 48 MW/);
  await button(page, 'Place a load').click();
  await page.locator('.figure.main [data-part="bus-0"]').click();
  await switchTo(page, 'bidding');
  await expect(verdict(page)).toContainText('60 MW short');
  await expect(page.getByRole('textbox', { name: 'Limit of line 1–3' })).toHaveValue('48');
  await chooseGrid(page, 'Example');
  await expect(page.getByRole('textbox', { name: 'Limit of line 4–9' })).toHaveValue('100');
});

test('a grid that cannot be used says why, and leaves the bilateral market working', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openWithGrid(page, { ...congestedDrawnGrid(), generators: [] }, 'bidding');
  await showView(page, 'Balancing');
  await chooseGrid(page, 'My grid');
  await expect(verdict(page)).toContainText('It has no generator in service. Add one');
  await showView(page, 'Bilateral contracts');
  await expect(verdict(page)).toContainText('Supply matches demand');
});
