import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import {
  expect,
  expectAccessible,
  exportFigure,
  openFiles,
  openScreen,
  showView,
  test,
  typeNumber,
  unfold,
  verdict,
} from './fixtures';

/** What the command line prints for a figure exported from the page. */
async function runPicture(page, title, testInfo) {
  const path = testInfo.outputPath('figure.svg');
  writeFileSync(path, await exportFigure(page, title, 'SVG'));
  return JSON.parse(
    execFileSync('node', ['dist/cli/main.js', 'run', path, '--json'], { stdio: 'pipe' }).toString(),
  );
}

test('a picture runs the study of its own figure', async ({ page }, testInfo) => {
  await openScreen(page, 'network');
  expect((await runPicture(page, 'Nodal prices', testInfo)).objective).toBeCloseTo(5550);
  expect((await runPicture(page, 'Prices against load', testInfo)).points).toHaveLength(101);
  await openScreen(page, 'chaos');
  expect((await runPicture(page, 'Bifurcation diagram', testInfo)).doublings[0].at).toBeCloseTo(0.12, 4);
});

test('a line at its angle limit is named and marked so', async ({ page }) => {
  const grid = `mpc.version = '2'; mpc.baseMVA = 100;
    mpc.bus = [1 3 0 0 0 0 1 1 0 220 1 1.1 0.9; 2 2 70 0 0 0 1 1 0 220 1 1.1 0.9];
    mpc.gen = [1 0 0 99 -99 1 100 1 500 0; 2 0 0 99 -99 1 100 1 500 0];
    mpc.branch = [1 2 0 0.1 0 200 0 0 0 0 1 -2 2];
    mpc.gencost = [2 0 0 2 20 0; 2 0 0 2 50 0];`;
  await openScreen(page, 'network');
  await openFiles(page, { name: 'angle.m', mimeType: 'text/plain', buffer: Buffer.from(grid) });
  await expect(verdict(page)).toContainText('Line 1–2 is at its angle limit, so prices split');
  await expect(page.getByRole('figure', { name: 'Nodal prices' })).toContainText('angle limit');
});

test('the staircases shade both surpluses and name the marginal unit', async ({ page }) => {
  await openScreen(page, 'network');
  await typeNumber(page, 'Load', 160);
  await showView(page, 'Auction');
  await expect(page.getByRole('figure', { name: 'Supply and demand' })).toContainText(
    'Marginal: Gas at bus 2',
  );
  for (const side of ['supply', 'demand']) await expect(page.locator(`[data-surplus=${side}]`)).toBeVisible();
  await unfold(page, 'Would anyone choose another quantity?');
  await expect(page.getByText('they would gain nothing at those prices')).toBeVisible();
  await expectAccessible(page);
});

test('the published overbid losses stand beside ours', async ({ page }) => {
  await openScreen(page, 'congestion');
  await unfold(page, 'Volume and welfare under each rule');
  await page.getByRole('button', { name: 'Try the published overbid' }).click();
  await expect(page.getByRole('row', { name: /68\.36.*68\.28/ })).toBeVisible();
});

test('the learner’s two options change the market', async ({ page }) => {
  await openScreen(page, 'bidding');
  await typeNumber(page, 'Demand', 70);
  await expect(verdict(page)).toContainText('Supply exceeds demand');
  await unfold(page, 'The learner');
  for (const name of ['Sunk', 'Keenest price']) {
    const before = await verdict(page).textContent();
    await page.getByRole('radio', { name }).check();
    await expect(verdict(page)).not.toHaveText(before);
  }
});
