import {
  expect,
  expectAccessible,
  exportFigure,
  openScreen,
  settled,
  test,
  typeNumber,
  verdict,
} from './fixtures';

const choose = (page, name) => page.getByRole('radio', { name, exact: true }).click();
const line = (page, name) => page.getByRole('button', { name: new RegExp(`^Line ${name},`) }).last();

test('opens on Garver’s optimum, and compares it with the network before', async ({ page }) => {
  await openScreen(page, 'planning');
  await expect(verdict(page)).toContainText('1 circuit on 3–5 and 3 on 4–6. It costs 110 k$');
  await expectAccessible(page);
  expect(String(await exportFigure(page, 'Best plan', 'SVG'))).toContain('+3');

  await choose(page, 'Before and after');
  await expect(page.getByRole('figure', { name: 'Before' })).toContainText('MW shed');
  await expect(page.getByRole('figure', { name: 'After' })).not.toContainText('MW shed');
  await expectAccessible(page);

  await typeNumber(page, 'Circuit cost of corridor 3–5', 21);
  await expect(verdict(page)).toContainText('It costs 111 k$');
});

test('a plan built on the map and in the table matches the search', async ({ page }) => {
  await openScreen(page, 'planning');
  await choose(page, 'Build by hand');
  await expect(verdict(page)).toContainText(
    'Bus 6 is cut off from the rest of the network, and 370 MW of load is shed',
  );

  const { x, y, width, height } = await line(page, '4–6').boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(verdict(page)).toContainText('270 MW of load is shed');
  await line(page, '4–6').focus();
  for (const built of [60, 90, 120]) {
    await page.keyboard.press('Enter');
    await expect(verdict(page)).toContainText(`${built} to build`);
  }
  await choose(page, 'Remove');
  await line(page, '4–6').press('Enter');
  await typeNumber(page, 'New circuits on 3–5', 1);
  await expect(verdict(page)).toContainText('You have matched the search');
  await expectAccessible(page);
});

test('plans on the Network screen’s grid, and a long search streams and stops', async ({ page }) => {
  await openScreen(page, 'planning');
  await page
    .getByRole('combobox', { name: 'Network' })
    .selectOption({ label: 'Copy from the Network screen' });
  await expect(verdict(page)).toContainText('a phase shifter on');
  await settled(page);
  await expect(page.getByRole('figure', { name: 'Best plan' })).toContainText('φ');
  await choose(page, 'Lines only');
  await expect(page.getByRole('figure', { name: 'Best plan' })).not.toContainText('φ');

  await page.getByRole('combobox', { name: 'Example' }).selectOption({ label: 'IEEE RTS 24, grown' });
  await page.getByText('Genetic search', { exact: true }).click();
  await typeNumber(page, 'Generations', 500);
  await expect(verdict(page)).toContainText(/Searching with lines only, generation \d+/);
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(verdict(page)).toContainText('Stopped');
  await expect(page.getByRole('figure', { name: 'Best plan' })).toContainText(/\+\d/);
});
