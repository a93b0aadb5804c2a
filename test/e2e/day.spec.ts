import { hillsHarbourCity } from '../../src/examples/systems/hills-harbour-city';
import { rts24 } from '../../src/examples/systems/rts24';
import {
  expect,
  expectAccessible,
  exportFigure,
  openFiles,
  openScreen,
  settled,
  showView,
  test,
  typeNumber,
  unfold,
  verdict,
} from './fixtures';
import { button, chooseGrid, fileOf, openWithGrid, problem, switchTo } from './shell';

const stat = (page, name) =>
  page.locator('.day-headline .stats > div').filter({ hasText: name }).locator('dd');
const diagram = (page) => page.getByRole('figure', { name: /^Hour \d+$/ });
const handle = (page, name) => page.getByRole('slider', { name, exact: true });

function paste(field, text) {
  return field.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

test('the controls move the day, the diagram follows the hour, and every figure exports', async ({
  page,
}) => {
  await openScreen(page, 'day');
  await expect(verdict(page)).toContainText('Line 1–3 is full, so one more MW takes 2 MW more from Gas');
  await expect(stat(page, 'Cost')).toHaveText('131,737 $');
  await expect(diagram(page)).toContainText('Full: 200 MW');

  const stack = await page.locator('.day-scrub-area').first().boundingBox();
  await page.mouse.click(stack.x + (12.5 / 24) * stack.width, stack.y + 20);
  await expect(diagram(page)).toHaveAccessibleName('Hour 13');
  await expect(diagram(page)).toContainText('150 MW');
  await button(page, 'Play the hours').click();
  await expect(diagram(page)).not.toHaveAccessibleName('Hour 13');
  await button(page, 'Pause').click();
  await typeNumber(page, 'Hour', 19);

  await typeNumber(page, 'Carbon price', 50);
  await page.getByRole('switch', { name: /^Commitment/ }).click();
  await expect(stat(page, 'Cost')).toHaveText('306,634 $');
  await expect(stat(page, 'Make-whole')).toBeVisible();

  expect(String(await exportFigure(page, 'Supply and prices', 'CSV'))).toMatch(
    /^19,500,.*69\.5,69\.5,69\.5/m,
  );
  for (const [view, titles] of Object.entries({
    'Hour by hour': ['Supply and prices', 'Hour 19', 'Who runs when'],
    'Price map': ['Price by bus and hour'],
    'Who earns what': ['Profit', 'Captured price'],
  })) {
    await showView(page, view);
    for (const title of titles)
      expect(String(await exportFigure(page, title, 'SVG'))).toContain('carbon at 50 $/t');
  }
  await expectAccessible(page);

  await unfold(page, 'Ramps and reserves');
  await typeNumber(page, 'Reserve needed', 40);
  await expect(verdict(page)).toContainText('Hour 7 is impossible: 18 MW of reserve cannot be held');
  expect(String(await exportFigure(page, 'What cannot be met', 'CSV'))).toContain('7,Reserve,,18');
});

test('a profile is dragged, pasted or taken from Prices, and one of the wrong length changes nothing', async ({
  page,
}) => {
  const hours = Array.from({ length: 48 }, (_, at) => at);
  const rows = hours.map(
    (at) => `2024-03-0${1 + Math.floor(at / 24)} ${String(at % 24).padStart(2, '0')}:00,${153 + at}`,
  );
  await openScreen(page, 'day');
  await openFiles(page, fileOf('demand.csv', ['Time,Price', ...rows].join('\n')));
  await expect(page).toHaveURL(/#\/prices/);
  await switchTo(page, 'day');
  await showView(page, 'Profiles');

  const third = handle(page, 'Load in hour 3');
  await third.hover();
  const { x, y } = await third.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x, y - 400);
  await page.mouse.up();
  await expect(third).toHaveAttribute('aria-valuenow', '100');

  const box = page.getByRole('textbox', { name: /^Paste 24 values/ });
  await paste(box, Array(23).fill(40).join('\n'));
  await expect(problem(page)).toContainText('The load profile has 23 values, but needs 24');
  await unfold(page, 'Hourly profiles');
  await paste(
    page.getByRole('textbox', { name: 'Load of hour 1', exact: true }),
    Array(22).fill(40).join('\n'),
  );
  await expect(problem(page).last()).toContainText('has 22 values');
  await expect(third).toHaveAttribute('aria-valuenow', '100');
  await paste(box, Array(24).fill('0,4').join('\r\n'));
  await expect(third).toHaveAttribute('aria-valuenow', '40');

  await typeNumber(page, 'From day', 2);
  await button(page, 'Take it from the file').click();
  await expect(third).toHaveAttribute('aria-valuenow', '89.5');
  expect(String(await exportFigure(page, 'Profiles', 'CSV'))).toContain('24,100,75,0');
  await expectAccessible(page);
});

test('it follows my grid, and edits go back to it', async ({ page }) => {
  await openWithGrid(page, { ...hillsHarbourCity, name: 'Mine', storage: [] }, 'day');
  await chooseGrid(page, 'My grid');
  await expect(stat(page, 'Cost')).toHaveText('141,874 $');
  await typeNumber(page, 'Battery', 50);
  await expect(page.locator('.grid-switch')).toContainText('Added 50 MW of batteries at bus 3');
  await expect(stat(page, 'Cost')).toHaveText('131,737 $');
  await unfold(page, 'Lines');
  await typeNumber(page, 'Limit of line 1–3', 123);
  await switchTo(page, 'network');
  await expect(page.getByRole('figure').first()).toContainText('123');
});

test('Stop keeps the best schedule, with its gap', async ({ page }) => {
  const input = { network: rts24.network, hours: 24, gap: 0, searchSeconds: 600 };
  await openScreen(page, 'day');
  await openFiles(
    page,
    fileOf(
      'rts.json',
      JSON.stringify({
        type: 'power-market-lab/scenario',
        version: 2,
        name: 'RTS',
        screen: 'day',
        study: 'day',
        input,
      }),
    ),
  );
  await expect(page.getByText('32 units have no technology')).toBeVisible();
  await settled(page);
  await page.getByRole('switch', { name: /^Commitment/ }).click();
  await expect(verdict(page)).toContainText(/best schedule found so far.* at most [\d.]+%/);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Stop').click();
  await expect(button(page, 'Run again')).toBeVisible();
  await expect(verdict(page)).toContainText(/best schedule found so far.* at most [\d.]+%/);
  await expect(stat(page, 'Make-whole')).toBeVisible();
});
