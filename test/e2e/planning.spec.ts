import {
  expect,
  expectAccessible,
  exportFigure,
  openScreen,
  settled,
  showView,
  tab,
  test,
  typeNumber,
  unfold,
  verdict,
} from './fixtures';
import { freshlyDrawnGrid } from '../support/drawn-grids';
import { chooseGrid, openWithGrid, pin, switchTo } from './shell';

const choose = (page, name) => page.getByRole('radio', { name, exact: true }).click();
const line = (page, name) => page.getByRole('button', { name: new RegExp(`^Line ${name},`) }).last();

test('opens on Garver’s optimum, and compares it with the network before', async ({ page }) => {
  await openScreen(page, 'planning');
  await expect(verdict(page)).toContainText('1 circuit on 3–5 and 3 on 4–6. It costs 110 k$');
  await expectAccessible(page);
  expect(String(await exportFigure(page, 'Best plan', 'SVG'))).toContain('+3');

  await showView(page, 'Before and after');
  await expect(page.getByRole('figure', { name: 'Before' })).toContainText('MW shed');
  await expect(page.getByRole('figure', { name: 'After' })).not.toContainText('MW shed');
  await expectAccessible(page);

  await unfold(page, 'Candidate circuits and phase shifters');
  await typeNumber(page, 'Circuit cost of corridor 3–5', 21);
  await expect(verdict(page)).toContainText('It costs 111 k$');
});

test('a plan built on the map and in the table matches the search', async ({ page }) => {
  await openScreen(page, 'planning');
  await showView(page, 'Build by hand');
  await expect(verdict(page)).toContainText(
    'Bus 6 is cut off from the rest of the network, and 370 MW of load is shed',
  );

  const { x, y, width, height } = await line(page, '4–6').boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(verdict(page)).toContainText('270 MW of load is shed');
  await line(page, '4–6').focus();
  for (const built of [60, 90, 120]) {
    await page.keyboard.press('Enter');
    await expect(verdict(page)).toContainText(`${built} k$ a year to build`);
  }
  await choose(page, 'Remove');
  await line(page, '4–6').press('Enter');
  await unfold(page, 'Your plan, corridor by corridor');
  await typeNumber(page, 'New circuits on 3–5', 1);
  await expect(verdict(page)).toContainText('You have matched the search');
  await expectAccessible(page);
});

test('plans on a built-in system, and a long search streams, outlasts its view and stops', async ({
  page,
}) => {
  await openScreen(page, 'planning');
  await unfold(page, 'Test systems');
  await page.getByRole('combobox', { name: 'Test system' }).selectOption({ index: 1 });
  await expect(verdict(page)).toContainText('a phase shifter on');
  await settled(page);
  await expect(page.getByRole('figure', { name: 'Best plan' })).toContainText('φ');
  await choose(page, 'Lines only');
  await expect(page.getByRole('figure', { name: 'Best plan' })).not.toContainText('φ');

  await page.getByRole('combobox', { name: 'Example' }).selectOption({ label: 'IEEE RTS 24, grown' });
  await unfold(page, 'Genetic search');
  await typeNumber(page, 'Generations', 500);
  await expect(verdict(page)).toContainText(/Searching with lines only, generation \d+/);
  await tab(page, 'Before and after').click();
  await expect(page.getByRole('figure', { name: 'Before' })).toContainText('Full');
  await expect(page.getByRole('figure', { name: 'After' })).toContainText(/\+\d/);
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(verdict(page)).toContainText('Stopped');
  await tab(page, 'The search').click();
  await expect(verdict(page)).toContainText('Stopped');
  await expect(page.getByRole('figure', { name: 'Best plan' })).toContainText(/\+\d/);
});

test('a pinned plan stays as it was while the present one is built on', async ({ page }) => {
  await openScreen(page, 'planning');
  await pin(page);
  await typeNumber(page, 'Cost of building', 200);
  const comparison = page.getByRole('region', { name: 'Comparison' });
  await expect(comparison).toContainText(/Cost of building: 100%\s+200%/);
  await expect(comparison).toContainText(/Investment \(k\$\/year\)\s*110\s+220\s+\+110/);

  await showView(page, 'Build by hand');
  await line(page, '4–6').press('Enter');
  await expect(page.locator('.verdict').last()).toContainText('60 k$ a year to build');
  await expect(verdict(page)).toContainText('370 MW of load is shed');
  await expect(comparison).toContainText('Your plan: changed');
});

test('follows an edit on Network, and the user’s corridor and plan survive it', async ({ page }) => {
  await openWithGrid(page, freshlyDrawnGrid(), 'planning');
  await chooseGrid(page, 'My grid');
  await expect(page.locator('.grid-switch')).toContainText(
    /Added 5 candidate corridors and 3 load levels. Proposed 2.8 times today’s load and generation/,
  );
  await expect(verdict(page)).toContainText('The best plan found builds');
  await typeNumber(page, 'Growth', 1);
  await expect(verdict(page)).toContainText(
    /nothing is worth building. The busiest line.*Try a growth of 2.8/,
  );

  await showView(page, 'Build by hand');
  await unfold(page, 'Candidate circuits and phase shifters');
  await typeNumber(page, 'Circuit cost of corridor 2–3', 123);
  await line(page, '2–3').press('Enter');
  await expect(verdict(page)).toContainText('123 to build');

  await switchTo(page, 'network');
  await unfold(page, 'Tables');
  await choose(page, 'Lines');
  await typeNumber(page, 'Limit of line 2–3', 80);
  await switchTo(page, 'planning');
  await expect(page.getByRole('figure', { name: 'Your plan' })).toContainText('of 80 MW');
  await expect(verdict(page)).toContainText('123 to build');
  await unfold(page, 'Candidate circuits and phase shifters');
  await expect(page.getByRole('textbox', { name: 'Limit of corridor 2–3' })).toHaveValue('80');

  await chooseGrid(page, 'Example');
  await expect(verdict(page)).toContainText('Bus 6 is cut off');
});
