import { RING, RING_CSV, RING_PY, ringRaw } from '../support/ring-files';
import {
  downloadFrom,
  expect,
  expectAccessible,
  openFiles,
  openScreen,
  showView,
  test,
  typeNumber,
  unfold,
  verdict,
} from './fixtures';
import { button, chooseGrid, fileOf, problem, switchTo } from './shell';

const link = (page) => page.locator('.figure.main [data-part="link-0"]');
const expectOpened = (page, name) =>
  expect(page.getByRole('button', { name: `Experiments: ${name}` })).toBeVisible();

test('a grid opens from each format, and from the tables that the app writes', async ({ page }) => {
  await openScreen(page, 'prices');
  await openFiles(
    page,
    Object.entries(RING_CSV).map(([name, text]) => fileOf(name, text)),
  );
  await expect(verdict(page)).toContainText('from 20 $/MWh at bus 1 to 80 $/MWh at bus 3');

  await openFiles(page, fileOf('python.py', RING_PY.replace('2, 50, 0]', '2, 40, 0]')));
  await expect(verdict(page)).toContainText('to 60 $/MWh at bus 3');
  await unfold(page, 'This grid and its file');
  const saved = {
    'workbook.xlsx': await downloadFrom(page, button(page, 'Save as a workbook')),
    'archive.zip': await downloadFrom(page, button(page, 'Save as CSV tables')),
  };
  for (const [name, buffer] of Object.entries(saved)) {
    await openFiles(page, fileOf(name, buffer));
    await expectOpened(page, name.split('.')[0]);
    await expect(verdict(page)).toContainText('to 60 $/MWh at bus 3');
  }

  await openFiles(page, fileOf('ring.raw', ringRaw(35)));
  await expect(verdict(page)).toContainText('The lines lose 1.22 MW');
  await expect(page).toHaveURL(/power-flow/);
  await showView(page, 'Prices');
  await expect(verdict(page)).toContainText('Costs are missing');

  await openFiles(page, fileOf('generators.csv', RING_CSV['generators.csv']));
  await expect(problem(page).last()).toContainText(
    'There is a table of generators, but none of buses and lines',
  );
  await openFiles(page, fileOf('case.mat', 'MATLAB 5.0'));
  await expect(problem(page).last()).toContainText('savecase');
  await expectOpened(page, 'ring');
});

test('a DC link is drawn, edited and tripped, and a screen that leaves it out says so', async ({ page }) => {
  await openScreen(page, 'network');
  await openFiles(
    page,
    fileOf('linked.m', `${RING}mpc.dcline = [1 3 1 20 20 0 0 1.02 1 0 20 -50 50 -50 50 0 0];`),
  );
  await expect(link(page)).toHaveAttribute(
    'aria-label',
    'DC link 1–3, 20 MW towards bus 3, limit 20 MW, full',
  );
  await link(page).press('Enter');
  await typeNumber(page, 'Greatest flow', 60);
  await expect(verdict(page)).toContainText('every bus pays 20 $/MWh');
  await expectAccessible(page);

  await switchTo(page, 'congestion');
  await chooseGrid(page, 'My grid');
  await expect(page.locator('.grid-switch')).toContainText('DC link 1–3 is left out');

  await switchTo(page, 'network');
  await link(page).press('Enter');
  await button(page, 'Trip').click();
  await expect(verdict(page)).toContainText('to 80 $/MWh at bus 3');
  await page.locator('.figure.main [data-part="branch-1"]').press('Enter');
  await button(page, 'Make it a DC link').click();
  await expect(page.locator('.figure.main [data-part="link-1"]')).toHaveAttribute(
    'aria-label',
    /DC link 1–3, .*limit 80 MW/,
  );
});
