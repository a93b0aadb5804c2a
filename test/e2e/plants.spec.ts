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
import { button, chooseGrid, problem, savedScenario, switchTo } from './shell';

const part = (page, key) => page.locator(`.figure.main [data-part="${key}"]`);
const expectLabel = (page, key, words) => expect(part(page, key)).toHaveAttribute('aria-label', words);

test('wind and a battery are placed, edited, and kept by the screens on my grid', async ({ page }) => {
  await openScreen(page, 'network');
  await button(page, 'Place a wind farm').click();
  await part(page, 'bus-2').click();
  await expectLabel(page, 'generator-3', 'Generator Wind at bus 3, 100 MW, 0 $/MWh');
  // With no key or pointer between them, two quick changes would undo as one.
  await page.getByRole('combobox', { name: 'Technology' }).press('Shift');
  await page.getByRole('combobox', { name: 'Technology' }).selectOption({ label: 'Peaker' });
  await expectLabel(page, 'generator-3', 'Generator Peaker at bus 3, 0 MW, 90 $/MWh');
  await page.keyboard.press('ControlOrMeta+z');
  await expectLabel(page, 'generator-3', /Wind/);

  await button(page, 'Place a battery').click();
  await part(page, 'bus-1').click();
  await typeNumber(page, 'Energy', 120);
  await expectLabel(page, 'storage-0', 'Battery at bus 2, idle, 50 MW, 120 MWh');
  await expectAccessible(page);
  for (const screen of ['planning', 'congestion']) {
    await switchTo(page, screen);
    await chooseGrid(page, 'My grid');
    await expect(page.locator('.grid-switch')).toContainText('The battery stands idle');
  }
  await switchTo(page, 'network');
  const { network } = (await savedScenario(page)).input;
  expect(network).toMatchObject({ storage: [{ bus: 2, energyMwh: 120 }] });
  expect(network.generators[3].plant.technology).toBe('wind');
  await expect(problem(page)).toHaveCount(0);
});

test('a shortage offers to shed load, and every outage is ranked', async ({ page }) => {
  await openScreen(page, 'network');
  const shedding = page.getByRole('switch', { name: 'Shed load in a shortage' });
  await expect(shedding).toBeHidden();
  await typeNumber(page, 'Load', 200);
  await shedding.check();
  await expect(verdict(page)).toContainText('40 MW of load is shed at bus 3');
  await expectLabel(page, 'load-2', 'Load at bus 3, 320 of 360 MW');
  await expectLabel(page, 'branch-2', /120 MW towards bus 3/);

  await typeNumber(page, 'Load', 100);
  await showView(page, 'Outages');
  await expectLabel(page, 'branch-1', /180 MW towards bus 3.*overloaded/);
  await page.getByRole('combobox', { name: 'Line that trips' }).selectOption({ label: '1–3' });
  await expect(verdict(page)).toContainText('If line 1–3 trips, line 2–3 carries 180 MW, 120% of its limit.');
  await expectLabel(page, 'branch-1', /Tripped/);
  await expectAccessible(page);
  expect(String(await exportFigure(page, 'The worst outages', 'SVG'))).toContain('180% on 1–3');
  expect(String(await exportFigure(page, 'After an outage', 'SVG'))).toContain('Over: 180 of 150 MW');
});

test('a price cap changes which plants get built, and every figure exports', async ({ page }) => {
  await page.goto('./#/planning/mix');
  await settled(page);
  await expect(verdict(page)).toContainText('81.5 MW of Peak; load is shed for 10.2 hours');
  await typeNumber(page, 'Price cap', 300);
  await expect(verdict(page)).toContainText('65.5 MW of Peak; load is shed for 244 hours');
  await expectAccessible(page);
  expect(String(await exportFigure(page, 'Screening curves', 'SVG'))).toMatch(/244 h[^]*Peak: 65.5 MW/);
  expect(String(await exportFigure(page, 'The hours of shortage', 'CSV'))).toMatch(/243\.90\d*,983\.29\d*,/);
  expect(String(await exportFigure(page, 'How one MW covers', 'CSV'))).toContain('Peak,0,50000');

  await showView(page, 'Build by hand');
  await page.getByRole('combobox', { name: 'Example' }).selectOption({ index: 1 });
  await showView(page, 'Which plants get built');
  await expect(verdict(page)).toContainText('65.5 MW of Peak');
});
