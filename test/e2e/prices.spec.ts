import { readFileSync } from 'node:fs';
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
import { expectExperiments, experimentButton, pin, savedScenario } from './shell';

const rows = Array.from(
  { length: 24 },
  (_, hour) => `03/04/2024 ${hour}:00;North;1,5\n03/04/2024 ${hour}:00;South;${hour},5`,
);
const file = {
  name: 'zones.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from(`Time;Zone;Price\n${rows.join('\n')}`),
};

const choose = (page, label, option) =>
  page.getByLabel(label, { exact: true }).selectOption({ label: option });

test('a file is asked about, opens as a new experiment, and outlasts a built-in series and a reload', async ({
  page,
}) => {
  await openScreen(page, 'prices');
  await expect(verdict(page)).toContainText('simulated');
  await choose(page, 'Series', 'A sine wave');
  await openFiles(page, [file]);
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Zone', { exact: true }).selectOption({ label: 'South' });
  await expect(dialog.getByLabel('Zone', { exact: true })).toBeHidden();
  await dialog.getByLabel('Date order').selectOption({ label: 'Day first' });
  await expect(verdict(page)).toContainText('24 values of Price from 2024-04-03');
  await expect(page.getByRole('group', { name: 'First rows' })).toContainText('2024-04-03 01:00');
  await expectAccessible(page);
  await expect(experimentButton(page)).toHaveText('zones');

  await choose(page, 'Series', 'White noise');
  await choose(page, 'Series', 'zones.csv');
  await choose(page, 'Date order', 'Month first');
  await expect(verdict(page)).toContainText('24 values of Price from 2024-03-04');
  await expectExperiments(page, ['Experiment 1', 'zones']);
  await page.reload();
  await expect(verdict(page)).toContainText('from 2024-03-04 to 2024-03-04. They average 12,');
  await choose(page, 'Zone', 'North');
  await expect(verdict(page)).toContainText('from 2024-03-04 to 2024-03-04. They average 1.5,');
});

test('every column and step of a file can still be chosen after a reload', async ({ page }) => {
  const times = ['30.09.2025', '01.10.2025'].flatMap((day, isLater) =>
    Array.from(
      { length: isLater ? 96 : 24 },
      (_, at) => `${day} ${isLater ? at >> 2 : at}:${['00', 15, 30, 45][isLater * (at % 4)]}`,
    ),
  );
  const text = times.map((time, at) => `${time};${at % 2},5;${at % 2 ? 10 : 30},5`).join('\n');
  await openScreen(page, 'prices');
  await openFiles(page, [
    { ...file, buffer: Buffer.from(`Datum von;Polen [€/MWh];Belgien [€/MWh]\n${text}`) },
  ]);
  await expect(
    page.getByText('Changes of step: 1 (at 2025-10-01 00:00), from 60 to 15 minutes.'),
  ).toBeVisible();
  await expectExperiments(page, ['zones']);
  await page.reload();
  await choose(page, 'Column', 'Belgien [€/MWh]');
  await expect(verdict(page)).toContainText('120 values of Belgien [€/MWh]');
  await choose(page, 'Step', '60 minutes');
  await expect(page.getByText('The series, in steps of 1 hour')).toBeVisible();
  await expectExperiments(page, ['zones']);
});

test('a series saved in format 1 opens whole, and its settings outlast another series', async ({ page }) => {
  const path = 'test/unit/prices/samples/three-days.v1.json';
  const { input } = JSON.parse(readFileSync(path, 'utf8'));
  await openScreen(page, 'prices');
  await openFiles(page, path);
  await expect(verdict(page)).toContainText('three-days.csv: 71 values of Price');
  await expect(page.getByText('Cells that are not numbers: 1 (at line 67, "see note")')).toBeVisible();
  await expect(page.getByText('Only the rows of "South" are used.')).toBeVisible();
  expect((await savedScenario(page)).input).toMatchObject(input);

  await showView(page, 'Chaos test');
  await unfold(page, 'The method');
  await typeNumber(page, 'Delay', 2);
  await choose(page, 'Series', 'A sine wave');
  await expect(experimentButton(page)).toHaveText('A sine wave');
  await expectExperiments(page, ['three-days.v1', 'A sine wave']);
  expect((await savedScenario(page)).input).toMatchObject({ file: input.file, delay: null });
});

test('a pinned series stands beside another column, and moves along with it', async ({ page }) => {
  await openScreen(page, 'prices');
  await pin(page);
  await choose(page, 'Column', 'Load forecast (MW)');
  await page.getByRole('radio', { name: 'A week' }).check();
  const [pinned, present] = [0, 1].map((at) => page.locator('.result').nth(at));
  await expect(pinned).toContainText('8,760 values of Price ($/MWh)');
  await expect(present).toContainText('8,760 values of Load forecast (MW)');
  for (const result of [pinned, present]) await expect(result.locator('.plot')).toContainText('4 Jan');
  const comparison = page.getByRole('region', { name: 'Comparison' });
  await expect(comparison.getByRole('listitem')).toHaveText([/^Column: the first\s+Load forecast \(MW\)$/]);
  await expect(comparison).toContainText(/Mean\s*25\.26\s+1\d,\d{3}/);
});

test('tests a known system, refits a moved range, and forecasts', async ({ page }) => {
  await openScreen(page, 'prices');
  await showView(page, 'Forecast');
  await expect(verdict(page)).toContainText('less than the best naive forecast');
  await expectAccessible(page);
  expect(String(await exportFigure(page, 'Forecasts made the day before', 'CSV'))).toContain(
    '2001-12-31 23:00',
  );

  await choose(page, 'Series', 'The Hénon map');
  await showView(page, 'Chaos test');
  await unfold(page, 'Fitting the dimension and the exponent');
  await expect(verdict(page)).toContainText('Consistent with chaos');
  await expectAccessible(page);
  const before = await verdict(page).textContent();
  for (let press = 0; press < 5; press++)
    await page.getByRole('slider', { name: 'Last fitted step' }).press('ArrowRight');
  await expect(verdict(page)).not.toHaveText(before);
});
