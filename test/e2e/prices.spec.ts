import {
  expect,
  expectAccessible,
  exportFigure,
  openFiles,
  openScreen,
  settled,
  test,
  verdict,
} from './fixtures';

const rows = Array.from(
  { length: 24 },
  (_, hour) => `03/04/2024 ${hour}:00;North;1,5\n03/04/2024 ${hour}:00;South;${hour},5`,
);
const file = {
  name: 'zones.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from(`Time;Zone;Price\n${rows.join('\n')}`),
};

test('asks what a file leaves open, previews it and keeps it through a reload', async ({ page }) => {
  await openScreen(page, 'prices');
  await expect(verdict(page)).toContainText('simulated');
  await openFiles(page, [file]);
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Zone', { exact: true }).selectOption({ label: 'South' });
  await expect(dialog.getByLabel('Zone', { exact: true })).toBeHidden();
  await dialog.getByLabel('Date order').selectOption({ label: 'Day first' });
  await expect(verdict(page)).toContainText('24 values of Price from 2024-04-03');
  await expect(page.getByRole('group', { name: 'First rows' })).toContainText('2024-04-03 01:00');
  await expectAccessible(page);
  await page.reload();
  await expect(verdict(page)).toContainText('They average 12,');
});

test('tests a known system, refits a moved range, and forecasts', async ({ page }) => {
  await openScreen(page, 'prices');
  await page.getByRole('radio', { name: 'Forecast' }).check();
  await settled(page);
  await expect(verdict(page)).toContainText('less than the best naive forecast');
  await expectAccessible(page);
  expect(String(await exportFigure(page, 'Forecasts made the day before', 'CSV'))).toContain(
    '2001-12-31 23:00',
  );

  await page.getByRole('radio', { name: 'Chaos test' }).check();
  await page.getByLabel('Series', { exact: true }).selectOption({ label: 'The Hénon map' });
  await settled(page);
  await expect(verdict(page)).toContainText('Consistent with chaos');
  await expectAccessible(page);
  const before = await verdict(page).textContent();
  for (let press = 0; press < 5; press++)
    await page.getByRole('slider', { name: 'Last fitted step' }).press('ArrowRight');
  await expect(verdict(page)).not.toHaveText(before);
});
