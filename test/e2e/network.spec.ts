import { hasSharedData, sharedJson, sharedPath } from '../support/shared-data';
import {
  downloadFrom,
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
import { button, pin } from './shell';

const part = (page, key) => page.locator(`.figure.main [data-part="${key}"]`);
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();
const inspector = (page) => page.getByRole('region', { name: 'Selected part' });
const stat = (page, label) =>
  page.locator('.stats > div', { has: page.getByText(label, { exact: true }) }).locator('dd');
const parts = (page, kind) => page.locator(`.figure.main [data-part^="${kind}"]`);
const cell = (page, name) => page.getByRole('textbox', { name, exact: true });
const numberIn = (text) => parseFloat(text.replaceAll(',', '').replace('−', '-'));

const expectStat = (page, label, value, digits) =>
  expect.poll(async () => numberIn(await stat(page, label).innerText())).toBeCloseTo(value, digits);

/** The prices written on the diagram, in the order of the buses. */
const expectPrices = (page, prices) =>
  expect
    .poll(async () => {
      const labels = await page
        .locator('.figure.main [data-part^="bus"]')
        .evaluateAll((buses) => buses.map((bus) => bus.getAttribute('aria-label')));
      return labels.map((label) => label.match(/, (\S+) \$\/MWh/)?.[1] ?? null);
    })
    .toEqual(prices.map((price) => price && `${price}`));

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

/** By way of the real clipboard, so that the browser decides which element gets the event. */
async function pasteInto(locator, text) {
  await locator.page().context().grantPermissions(['clipboard-write']);
  await locator.evaluate((_, copied) => navigator.clipboard.writeText(copied), text);
  await locator.press('ControlOrMeta+v');
}

async function openCase(page, path) {
  await openFiles(page, sharedPath(path));
  const name = path.match(/(\w+)\.m$/)[1];
  await expect(page.getByRole('group', { name: new RegExp(`^One-line diagram of .*${name}`) })).toBeVisible();
  await settled(page);
}

test.beforeEach(({ page }) => openScreen(page, 'network'));

test('a line limit splits the prices, and every view explains them', async ({ page }) => {
  await typeNumber(page, 'Line 1–3 limit', 200);
  await expectPrices(page, [20, 20, 20]);
  await typeNumber(page, 'Line 1–3 limit', 100);
  await expectPrices(page, [20, 35, 50]);
  await expect(verdict(page)).toContainText('Line 1–3 is full');
  await part(page, 'bus-2').click();
  await expect(inspector(page)).toContainText('2 MW more from Gas and 1 MW less from Hydro');

  const svg = (await exportFigure(page, 'Nodal prices', 'SVG')).toString();
  for (const text of ['3 · City', 'Full: 100 MW', 'Price ($/MWh)']) expect(svg).toContain(text);
  expect(svg).not.toMatch(/<image|diagram-glow/);
  expect((await exportFigure(page, 'Nodal prices', 'CSV')).toString()).toContain('Bus,3,City,50,180');

  await choose(page, 'Linearised');
  await unfold(page, 'Iterations');
  await expect(page.getByRole('group', { name: 'Iterations' }).getByRole('row').nth(2)).toBeAttached();
  await expectAccessible(page);
  await choose(page, 'DC');
  await choose(page, 'Auction');
  await expect(verdict(page)).toContainText('Gas on, and Hydro off, for an uplift of 1,350 $/h');
  await expectAccessible(page);
  await choose(page, 'Power flow');
  await choose(page, 'Losses');
  await expect(part(page, 'branch-1')).toHaveAccessibleName(/MW lost/);
  await expectAccessible(page);
  await choose(page, 'Sensitivities');
  await expect(part(page, 'bus-2')).toHaveAccessibleName(/−0\.6\d+ MW\/MW/);
  await expectAccessible(page);
});

test('a grid is built on by mouse and keyboard, and says what is wrong on the way', async ({ page }) => {
  const [x, y] = await centreOf(part(page, 'bus-2'));
  await button(page, 'Place a bus').click();
  await page.mouse.click(x + 300, y);
  await button(page, 'Place a load').click();
  await part(page, 'bus-3').click();
  await expect(verdict(page)).toContainText('Next, join bus 4 to the rest');
  await page.keyboard.press('Escape');
  await expect(verdict(page)).toHaveClass(/problem/);
  await expect(verdict(page)).toContainText('Bus 4 has 50 MW of load and no connection to a generator');
  await expect(part(page, 'bus-3')).toHaveAccessibleName(/has a problem/);

  await button(page, 'Draw a line').click();
  await drag(page, await centreOf(part(page, 'bus-3')), [x, y]);
  await expectPrices(page, [20, 35, 50, 50]);
  await button(page, 'Place a generator').press('Enter');
  await part(page, 'bus-3').press('Enter');
  await choose(page, 'Blocks');
  await typeNumber(page, 'Price of block 2', 45);
  // It runs until line 1–3 needs no gas: 2/3 of (230 − 95) MW and 1/3 of 30 MW make 100 MW.
  await expect(part(page, 'generator-3')).toHaveAccessibleName(/95 MW, 30 to 45/);

  await settled(page);
  await page.evaluate(() => {
    window.runs = 0;
    new MutationObserver(() => window.runs++).observe(document.documentElement, {
      attributeFilter: ['data-running'],
    });
  });
  await drag(page, [x, y], [x - 120, y - 40]);
  await part(page, 'bus-2').press('Shift+ArrowLeft');
  await expect.poll(async () => (await centreOf(part(page, 'bus-2')))[0]).toBeCloseTo(x - 132, -0.7);
  expect(await page.evaluate(() => window.runs)).toBe(0);

  await part(page, 'bus-3').press('Delete');
  await expectPrices(page, [20, 35, 50]);
  await button(page, 'Trip or restore').click();
  await part(page, 'generator-1').locator('circle').last().click();
  await expectPrices(page, [20, 50, 80]);

  await unfold(page, 'Tables');
  await choose(page, 'Lines');
  await pasteInto(cell(page, 'Limit of line 1–2'), '150\r\n250,5\r\n');
  await expectPrices(page, [20, 20, 20]);
});

test('four buses and five lines take nine clicks, with no alarm on the way', async ({ page }) => {
  const corners = [
    [250, 280],
    [700, 280],
    [700, 560],
    [250, 560],
  ];
  await page.evaluate(() => {
    window.seen = { clicks: 0, alarms: 0 };
    addEventListener('pointerdown', () => window.seen.clicks++, { capture: true });
    new MutationObserver(() => document.querySelector('.verdict.problem') && window.seen.alarms++).observe(
      document.body,
      { attributeFilter: ['class'], childList: true, subtree: true },
    );
  });
  await button(page, 'New grid').click();
  await expect(page.getByText('Click anywhere here to place the first bus.')).toBeVisible();
  await button(page, 'Draw a line').click();
  for (const corner of [0, 1, 2, 3, 0, 0, 2]) await page.mouse.click(...corners[corner]);
  await expect(parts(page, 'bus')).toHaveCount(4);
  for (const [at, line] of ['1–2', '2–3', '3–4', '4–1', '1–3'].entries())
    await expect(part(page, `branch-${at}`)).toHaveAccessibleName(new RegExp(`^Line ${line},`));
  await expect(parts(page, 'branch')).toHaveCount(5);
  expect(await page.evaluate(() => window.seen.clicks)).toBe(9);

  for (const view of ['Power flow', 'Sensitivities', 'Auction']) {
    await showView(page, view);
    await expect(verdict(page)).toContainText('Next, add a generator');
  }
  await button(page, 'Place a generator').click();
  await part(page, 'bus-0').click();
  await expect(verdict(page)).toContainText('Next, add a load');
  await button(page, 'Place a load').click();
  for (const bus of [1, 2]) await part(page, `bus-${bus}`).click();
  await page.keyboard.press('Escape');
  await expect(verdict(page)).toContainText('100 MW would clear');
  await expect(page.getByRole('figure', { name: 'Supply and demand' })).toBeVisible();
  expect(await page.evaluate(() => window.seen.alarms)).toBe(0);
});

test('a grid is drawn from nothing by keyboard, and another system leaves it safe', async ({ page }) => {
  await button(page, 'New grid').press('Enter');
  for (let bus = 0; bus < 2; bus++) await button(page, 'Place a bus').press('Enter');
  await expect(verdict(page)).toContainText('Next, join bus 2');
  for (const [tool, buses] of [
    ['Draw a line', [0, 1]],
    ['Place a generator', [0]],
    ['Place a load', [1]],
  ]) {
    await button(page, tool).press('Enter');
    for (const bus of buses) await part(page, `bus-${bus}`).press('Enter');
  }
  await expectPrices(page, [30, 30]);

  await page.getByRole('combobox', { name: 'Test system' }).selectOption({ label: 'PJM 5-bus' });
  await expect(parts(page, 'bus')).toHaveCount(5);
  await expect(inspector(page)).toBeHidden();
  await unfold(page, 'This grid and its file');
  await typeNumber(page, 'Name of the grid', 'Renamed');
  await expect(page.getByText('Source: F. Li and R. Bo')).toBeVisible();
  await button(page, 'Delete by clicking').click();
  await button(page, 'Go back to it').click();
  await expectPrices(page, [30, 30]);
  await expect(button(page, 'Select and move')).toHaveAttribute('aria-pressed', 'true');
});

test('a pinned diagram keeps its prices, and shares the zoom but not the selection', async ({ page }) => {
  await pin(page);
  await typeNumber(page, 'Line 1–3 limit', 200);
  const comparison = page.getByRole('region', { name: 'Comparison' });
  await expect(comparison).toContainText(/Limit of line 1–3: 100 MW\s+200 MW/);
  await expect(comparison).toContainText(/Cost \(\$\/h\)\s*5,550\s+4,200/);
  await expectPrices(page, [20, 35, 50, 20, 20, 20]);
  const [pinned, present] = [part(page, 'bus-0').first(), part(page, 'bus-0').last()];
  const fillOf = (bus) => bus.locator('rect').last().getAttribute('fill');
  expect(await fillOf(present)).toBe(await fillOf(pinned));
  await present.click();
  await expect(page.locator('[data-part][aria-pressed="true"]')).toHaveCount(1);

  const heightOf = async (bus) => (await centreOf(bus))[1];
  const fitted = await heightOf(present);
  await button(page, 'Zoom out').click();
  await expect.poll(() => heightOf(present)).toBeGreaterThan(fitted + 20);
  await showView(page, 'Auction');
  await expect(comparison).toContainText(/Uplift \(\$\/h\)\s*1,350\s+0/);
  await showView(page, 'Prices');
  expect(await heightOf(present)).toBeGreaterThan(fitted + 20);
  expect(await heightOf(pinned)).toBeCloseTo(await heightOf(present), -0.7);
});

test('pasted columns go by their headings, with a preview where unsure', async ({ page }) => {
  await unfold(page, 'Tables');
  await choose(page, 'Generators');
  await pasteInto(
    cell(page, 'Least output of generator Hydro'),
    'Bus, Name, Capacity, Price\n1, Wind, 300, 5\n2, Coal, 200, 25',
  );
  await expectPrices(page, [5, 25, 45]);
  await expect(cell(page, 'Least output of generator Wind')).toHaveValue('0');
  await button(page, 'Undo').click();
  await expectPrices(page, [20, 35, 50]);

  await choose(page, 'Flexible loads');
  await pasteInto(cell(page, 'Paste rows here'), 'Works\r\nWorth;Node;Name;Max\r\n62,5;3;Mill;1.500\r\n');
  const dialog = page.getByRole('dialog', { name: 'Paste into Flexible loads' });
  await expect(dialog).toContainText('no column called “Worth”');
  await dialog.getByRole('combobox', { name: 'Where Worth goes' }).selectOption({ label: 'Price ($/MWh)' });
  await expect(dialog.getByRole('cell')).toHaveText(['62.5', '3', 'Mill', '1500']);
  await expectAccessible(page);
  await button(dialog, 'Paste').click();
  await expect(cell(page, 'Most taken of flexible load Mill')).toHaveValue('1500');
  // The mill takes power until the city's price reaches its bid.
  await expectPrices(page, [20, 41.3, 62.5]);

  await pasteInto(
    page.getByRole('checkbox', { name: 'In service of flexible load Mill' }),
    'Price\tBus\n1\t3\n2\t2.5',
  );
  await expect(page.getByText('Pasted row 2, Bus, is "2.5". Enter a whole number. Nothing')).toBeVisible();
  await expect(cell(page, 'Price of flexible load Mill')).toHaveValue('62.5');
});

test('on a phone a tapped part’s details come into view, but not while drawing', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await button(page, 'Place a load').click();
  await part(page, 'bus-0').click();
  await expect(inspector(page)).toContainText('Load at bus 1');
  await settled(page);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await button(page, 'Select and move').click();
  await part(page, 'bus-2').click();
  await expect(inspector(page)).toBeInViewport({ ratio: 0.99 });
  await button(page, 'Clear the selection').click();
  await expect(page.locator('.figure.main')).toBeInViewport({ ratio: 0.99 });
});

test('a finger moves a bus, but scrolls the page from the background', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  async function swipeUp([x, y]) {
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    for (const rise of [20, 40, 60])
      await session.send('Input.dispatchTouchEvent', {
        type: 'touchMove',
        touchPoints: [{ x, y: y - rise }],
      });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  await page.reload();
  await expectPrices(page, [20, 35, 50]);
  const [x, y] = await centreOf(part(page, 'bus-2'));
  await swipeUp([x, y]);
  await expect.poll(async () => (await centreOf(part(page, 'bus-2')))[1]).toBeCloseTo(y - 60, -0.7);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await swipeUp([x + 130, y]);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test.describe('case files', () => {
  test.skip(!hasSharedData, 'These need the public case files.');

  test('case118 opens laid out, and costs the same after a round trip through .m', async ({ page }) => {
    const { objective } = sharedJson('expected/case118.json').dcopf;
    await openCase(page, 'cases/case118.m');
    await expect(page.locator('.figure.main [data-part^="bus"]')).toHaveCount(118);
    await expectStat(page, 'Cost', objective, 1);
    await page.getByText('This grid and its file').click();
    const buffer = await downloadFrom(page, button(page, 'Save as .m'));
    await button(page, 'New grid').click();
    await expect(verdict(page)).toContainText('This grid is empty');
    await openFiles(page, { name: 'saved.m', mimeType: 'text/plain', buffer });
    await expectStat(page, 'Cost', objective, 1);
  });

  test('case1354pegase is painted on a canvas, and a bus can be found and edited', async ({ page }) => {
    await openCase(page, 'cases/case1354pegase.m');
    await expect(page.locator('.figure.main canvas')).toBeVisible();
    await unfold(page, 'Tables');
    expect(await page.getByRole('group', { name: 'Buses' }).getByRole('row').count()).toBeLessThan(40);
    const cost = numberIn(await stat(page, 'Cost').innerText());
    await page.getByRole('searchbox').fill('9241');
    await page.getByRole('searchbox').press('Enter');
    await expect(part(page, 'bus-1353')).toBeInViewport();
    await expect(page.locator('.figure.main .diagram')).toHaveAttribute('data-detail', 'pill');
    await expect(page.getByRole('textbox', { name: 'Fixed load of bus 9241' })).toBeAttached();
    const load = await inspector(page).getByRole('textbox', { name: 'Fixed load' }).inputValue();
    await typeNumber(inspector(page), 'Fixed load', Number(load) + 5);
    // Every unit in this case offers at 1 $/MWh.
    await expectStat(page, 'Cost', cost + 5, 1);
  });

  test('each awkward file gives its answer', async ({ page }) => {
    const answers = [
      ['plain', 4123, [14.2, 31.6, 49], 4125.3317, 1.65285],
      ['labels_and_outages', 3593, [45, 14.2, 29.6, null], 3598.8537, 1.65285],
      ['ohms_and_kilowatts', 69, [30, 30, 30], 70.4481, 0.05903],
      ['phase_shifter', 3645.5106, [14.8, 30.4, 46.1], 3558.9972, 1.78496],
      ['blocks_and_flexible_load', 860, [16, 33, 50], 864.5683, 0.69907],
      ['two_islands', 6373, [14.2, 31.6, 49, 45, 45], 6385.2657, 1.92165],
    ];
    for (const [name, dcCost, prices, acCost, lossMw] of answers) {
      await openCase(page, `awkward/${name}.m`);
      await choose(page, 'Prices');
      await choose(page, 'DC');
      await expectPrices(page, prices);
      await expectStat(page, /^(Cost|Offers less bids)$/, dcCost, 1);
      await choose(page, 'AC');
      await expectStat(page, /^(Cost|Offers less bids)$/, acCost, 1);
      await choose(page, 'Power flow');
      await expectStat(page, 'Losses', lossMw, 3);
    }
  });

  test('each faulty file is told what is wrong', async ({ page }) => {
    const messages = [
      ['stranded_load', 'Bus 4 has 30 MW of load and no connection to a generator'],
      ['zero_reactance', 'The line from bus 2 to bus 3 has zero reactance'],
      ['short_of_supply', /60 MW short/],
      ['no_costs', 'The lines lose'],
    ];
    for (const [name, message] of messages) {
      await openCase(page, `awkward/${name}.m`);
      await expect(verdict(page)).toContainText(message);
    }
    await choose(page, 'Prices');
    await expect(verdict(page)).toContainText(/costs? .*missing/i);
    await openFiles(page, sharedPath('awkward/unknown_statement.m'));
    await expect(page.getByText(/line 23 .*not understood/i)).toBeVisible();
    await choose(page, 'Power flow');
    await expect(verdict(page)).toContainText('The lines lose');
  });
});
