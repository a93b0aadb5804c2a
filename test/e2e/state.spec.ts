import {
  expect,
  exportFigure,
  openFiles,
  openScreen,
  settled,
  showView,
  tab,
  test,
  typeNumber,
  unfold,
  verdict,
} from './fixtures';
import { button, dropFile, fileOf, savedScenario, speedField, switchTo } from './shell';

test.beforeEach(({ page }) => openScreen(page, 'chaos'));

test('a whole drag undoes as one step, and so does a reset', async ({ page }) => {
  const opening = await speedField(page).inputValue();
  const { x, y, width, height } = await page
    .getByRole('slider', { name: 'Adjustment speed' })
    .first()
    .boundingBox();
  await page.mouse.move(x + 0.1 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.9 * width, y + height / 2, { steps: 8 });
  await page.mouse.up();
  const dragged = await speedField(page).inputValue();
  expect(dragged).not.toBe(opening);

  await page.keyboard.press('Control+z');
  await expect(speedField(page)).toHaveValue(opening);
  await expect(button(page, 'Undo')).toBeDisabled();
  await button(page, 'Redo').click();
  await button(page, 'Reset this screen').click();
  await expect(speedField(page)).toHaveValue(opening);
  await button(page, 'Undo').click();
  await expect(speedField(page)).toHaveValue(dragged);
});

test('a typed value takes a comma, is checked, and survives a reload with the theme', async ({ page }) => {
  await typeNumber(page, 'Adjustment speed', '-3');
  await expect(page.getByRole('alert')).toHaveText('The least allowed is 0.');
  await typeNumber(page, 'Adjustment speed', '0,190');
  await button(page, 'Use the dark theme').click();
  await page.reload();
  await expect(speedField(page)).toHaveValue('0.19');
  await expect(verdict(page)).toContainText(/chao/i);
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('a link gives another browser the same scenario, once', async ({ page, browser }) => {
  await typeNumber(page, 'Adjustment speed', '0.168');
  await button(page, 'Share').click();
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await button(page, 'Close').click();

  const student = await browser.newPage();
  await student.goto(link);
  await settled(student);
  expect((await savedScenario(student)).input).toEqual((await savedScenario(page)).input);
  await typeNumber(student, 'Adjustment speed', '0.05');
  await student.reload();
  await expect(speedField(student)).toHaveValue('0.05');
  await student.close();
});

test('a saved file, an exported PNG and an exported SVG each restore the experiment', async ({ page }) => {
  await typeNumber(page, 'Adjustment speed', '0.173');
  const scenario = await savedScenario(page);
  const png = await exportFigure(page, 'Bifurcation diagram', 'PNG');
  const svg = await exportFigure(page, 'Bifurcation diagram', 'SVG', { dpi: 96 });
  // 180 × 120 mm at 300 dpi, which is 11,811 dots a metre.
  expect([16, 20, png.indexOf('pHYs') + 4].map((at) => png.readUInt32BE(at))).toEqual([2126, 1417, 11811]);

  const ways = [
    () => openFiles(page, fileOf('saved.json', JSON.stringify(scenario))),
    () => dropFile(page, 'figure.png', png),
    () => dropFile(page, 'figure.svg', svg),
  ];
  for (const reopen of ways) {
    await button(page, 'Reset this screen').click();
    await switchTo(page, 'reserves');
    await reopen();
    await expect(speedField(page)).toHaveValue('0.173');
    expect((await savedScenario(page)).input).toEqual(scenario.input);
  }
});

test('a figure copies to the clipboard', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Export Bifurcation diagram').click();
  await button(page, 'Copy').click();
  await expect(page.getByText('Copied to the clipboard.')).toBeVisible();
  const size = await page.evaluate(
    async () => (await (await navigator.clipboard.read())[0].getType('image/png')).size,
  );
  expect(size).toBeGreaterThan(50_000);
});

test('1,500 is read as the app prints it', async ({ page }) => {
  await switchTo(page, 'reserves');
  await unfold(page, 'Hourly load');
  await typeNumber(page, 'Load of hour 1', '1,500');
  await expect(page.getByRole('slider', { name: 'Load in hour 1', exact: true })).toHaveAttribute(
    'aria-valuenow',
    '1500',
  );
});

test('the view is in the address, so Back and Forward work and a plain route still opens', async ({
  page,
}) => {
  await showView(page, 'Line');
  await expect(page).toHaveURL(/#\/chaos\/line$/);
  await expect(button(page, 'Undo')).toBeDisabled();
  await switchTo(page, 'reserves');
  await showView(page, 'Schedules');
  for (const [move, view] of [
    ['goBack', 'Load and prices'],
    ['goBack', 'Line'],
    ['goBack', 'Diagram'],
    ['goForward', 'Line'],
    ['reload', 'Line'],
  ]) {
    await page[move]();
    await expect(tab(page, view)).toBeChecked();
  }
  await page.goto('./#/reserves/models');
  await expect(tab(page, 'Four models')).toBeChecked();
  await page.goto('./#/reserves/no-such-view');
  await expect(page).toHaveURL(/#\/reserves\/models$/);
});

test('undo goes to the screen where the change was made', async ({ page }) => {
  await typeNumber(page, 'Adjustment speed', '0.17');
  await switchTo(page, 'reserves');
  await button(page, 'Undo').click();
  await expect(speedField(page)).toHaveValue('0.08');
});
