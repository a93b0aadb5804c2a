import { freshlyDrawnGrid } from '../support/drawn-grids';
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
import { chooseGrid, openWithGrid, pin, switchTo } from './shell';

const button = (page, name) => page.getByRole('button', { name });
const speed = (page) => page.getByRole('textbox', { name: 'Adjustment speed' }).first();
const figure = (page, name) => page.getByRole('figure', { name });

/** From one place to another, as fractions of an element's box. */
async function dragOver(page, element, from, to) {
  const { x, y, width, height } = await element.boundingBox();
  await page.mouse.move(x + from[0] * width, y + from[1] * height);
  await page.mouse.down();
  await page.mouse.move(x + to[0] * width, y + to[1] * height, { steps: 5 });
  await page.mouse.up();
}

test.beforeEach(({ page }) => openScreen(page, 'chaos'));

test('the slider and the cursor lead from stable to chaotic, and the diagram zooms and exports', async ({
  page,
}) => {
  await expect(verdict(page)).toContainText('Stable');
  await dragOver(page, page.getByRole('slider', { name: 'Adjustment speed' }), [0.2, 0.5], [0.845, 0.5]);
  await expect(verdict(page)).toContainText('Chaos');
  await dragOver(page, page.getByTestId('cursor').first(), [0.5, 0.5], [-8, 0.5]);
  await expect(verdict(page)).toContainText('Period 2');

  const diagram = figure(page, 'Bifurcation diagram');
  await dragOver(page, diagram, [0.75, 0.1], [0.9, 0.5]);
  await expect(diagram).not.toContainText('0.06');
  await button(page, 'Go back one zoom').click();
  await expect(diagram).toContainText('Period 2 from 0.12');

  const svg = String(await exportFigure(page, 'Bifurcation diagram', 'SVG'));
  expect(svg).toContain('Market collapses');
  expect(svg.match(/data:image\/png[^"]+/)[0].length).toBeGreaterThan(50_000);
  expect(String(await exportFigure(page, 'Bifurcation diagram', 'CSV'))).toMatch(/,2,bounded[^]*collapsed/);

  await button(page, 'Play').click();
  await expect(speed(page)).toHaveValue(/^0\.0[56]/);
  await button(page, 'Pause').click();
});

test('every view draws, is accessible and exports', async ({ page }) => {
  await typeNumber(page, 'Adjustment speed', 0.18);
  for (const [view, title] of Object.entries({
    Line: 'The two areas',
    Equilibria: 'Eigenvalues',
    Map: 'Stability map',
    Basins: 'Basins of attraction',
    Attractor: 'Attractor',
    Drift: 'Two nearly equal starts',
    Cost: 'What chaos costs',
    Taming: 'Bifurcation diagram',
    Network: 'Firms on the network',
  })) {
    await showView(page, view);
    await expect(figure(page, title)).toBeVisible();
    await expectAccessible(page);
    await button(page, `Export ${title}`).click();
    await page.getByRole('radio', { name: '96 dpi' }).click();
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'SVG').click()]);
    expect(String(Buffer.concat(await (await download.createReadStream()).toArray()))).toContain(
      'Cournot firms',
    );
    await button(page, 'Close').click();
  }
  await button(page, 'Five-bus example').click();
  await expect(verdict(page)).toContainText(/Stable.*full in every round/);
});

test('a click on the map sets both speeds, and one on the basins sets the start', async ({ page }) => {
  await typeNumber(page, 'Adjustment speed', 0.09);
  await showView(page, 'Map');
  await dragOver(page, figure(page, 'Stability map'), [0.9, 0.1], [0.9, 0.1]);
  await expect(verdict(page)).toContainText('collapses');
  await button(page, 'Undo').click();
  await showView(page, 'Basins');
  await expect(verdict(page)).toContainText('Stable');
  await dragOver(page, figure(page, 'Basins of attraction'), [0.9, 0.1], [0.9, 0.1]);
  await expect(verdict(page)).toContainText('collapses in round 1');
  await button(page, 'Example with two attractors').click();
  await expect(verdict(page)).toContainText('Two attractors coexist');
  expect(String(await exportFigure(page, 'Basins of attraction', 'CSV'))).toMatch(
    /,A: period 6\r?\n[^]*,B: chaos/,
  );
});

test('my grid gives a stable game with a road to chaos, and a line’s limit is that of the grid', async ({
  page,
}) => {
  await openWithGrid(page, freshlyDrawnGrid(), 'chaos');
  await chooseGrid(page, 'My grid');
  await expect(verdict(page)).toContainText(
    'Stable: the firms settle at the Nash equilibrium, 50 and 50 MWh.',
  );
  await expect(figure(page, 'Bifurcation diagram')).toContainText('Period 2 from');
  await expect(figure(page, 'Phase portrait')).toBeInViewport({ ratio: 1 });
  await showView(page, 'Drift');
  await button(page, 'Find a chaotic speed').click();
  await expect(verdict(page)).toContainText('Chaos');

  await typeNumber(page, 'Adjustment speed', 0.015);
  await showView(page, 'Line');
  await page.getByRole('combobox', { name: 'Line' }).selectOption('3–4');
  await typeNumber(page, 'Limit of line 3–4', 7);
  await expect(verdict(page)).toContainText('A line is full in every round');

  await switchTo(page, 'network');
  await unfold(page, 'Tables');
  await page.getByRole('radio', { name: 'Generators', exact: true }).click();
  await typeNumber(page, /^(Price|Offer).* of generator G1/, 28);
  await switchTo(page, 'chaos');
  await expect(page.getByRole('textbox', { name: 'Limit of line 3–4' })).toHaveValue('7');
  await expect(speed(page)).toHaveValue('0.015');
  await unfold(page, 'Firms');
  await expect(page.getByRole('textbox', { name: 'Cost of firm 1' })).toHaveValue('28');
});

test('a pinned diagram keeps its own cursor, zoom and basins', async ({ page }) => {
  await pin(page);
  await typeNumber(page, 'Adjustment speed', 0.16);
  await expect(page.locator('.verdict')).toContainText(['Stable', 'Period 2']);
  await expect(page.getByLabel('Comparison')).toContainText(
    /Speed of firm 2: 0.08\s+0.16[^]*Swing of firm 2 \(MWh\)0\s+15.5/,
  );
  const [pinned, present] = ['Pinned Bifurcation diagram', 'Bifurcation diagram'].map((name) =>
    page.getByRole('figure', { name, exact: true }),
  );
  const cursorOf = (diagram) => diagram.getByTestId('cursor').first().locator('..').getAttribute('style');
  const left = await cursorOf(pinned);
  expect(await cursorOf(present)).not.toBe(left);

  await button(page, 'Zoom in at the cursor').click();
  await expect(page.getByLabel('What changed')).toContainText('Zooms');
  await button(page, 'Play').click();
  await expect(present.getByTestId('ahead').first()).toBeAttached();
  await expect(pinned.getByTestId('ahead')).toHaveCount(0);
  await button(page, 'Pause').click();
  expect(await cursorOf(pinned)).toBe(left);

  await typeNumber(page, 'Adjustment speed', 0.18);
  await showView(page, 'Basins');
  await expect(page.locator('.verdict')).toContainText(['29% collapse', '73% collapse']);
});

test('a calm market of four firms leads on to chaos, and one with no chaos says so', async ({ page }) => {
  await expect(button(page, 'Find a chaotic speed')).toBeHidden();
  await page.getByText('Firms', { exact: true }).click();
  await button(page, 'Add a firm').click();
  await settled(page);
  // In one task, so that the search starts before the fourth firm's orbit is known, and ends in another view.
  const targets = [button(page, 'Add a firm'), button(page, 'Find a chaotic speed'), tab(page, 'Drift')];
  await page.evaluate(
    (elements) => elements.forEach((element) => element.click()),
    await Promise.all(targets.map((target) => target.elementHandle())),
  );
  await expect(verdict(page)).toContainText('Chaos');
  await showView(page, 'Diagram');
  await expect(figure(page, 'Bifurcation diagram')).toContainText('Market collapses');
  await showView(page, 'Attractor');
  await typeNumber(page, 'Rival’s speed', 10);
  await button(page, 'Find a chaotic speed').click();
  await expect(page.getByText('No speed of firm 2 up to')).toBeVisible();

  await page.setViewportSize({ width: 390, height: 844 });
  await page.evaluate(() => scrollTo(0, 0));
  await expect(figure(page, 'Attractor')).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByRole('slider', { name: 'Adjustment speed' })).toBeInViewport();
});

test('under reduced motion Play jumps, and a millionfold zoom into chaos is drawn', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await button(page, 'Play').click();
  const valuesSeen = await speed(page).evaluate(async (field) => {
    const seen = new Set();
    for (let frame = 0; frame < 20; frame++)
      seen.add(await new Promise(requestAnimationFrame).then(() => field.value));
    return [...seen].map(Number);
  });
  await button(page, 'Pause').click();
  // A jump is a twentieth of the sweep.
  for (const value of valuesSeen) expect(((value - 0.05) / 0.0075 + 0.5) % 1).toBeCloseTo(0.5, 3);

  await page.getByText('Sweep and plot').click();
  for (const [name, value] of Object.entries({
    'Zoom across from': 0.185,
    'Zoom across to': 0.18500015,
    'Zoom up from': 28,
    'Zoom up to': 28.00004,
  })) {
    await typeNumber(page, name, value);
    await expect(page.getByRole('textbox', { name })).toHaveValue(String(value));
  }
  await expect(figure(page, 'Bifurcation diagram')).toContainText('all values occur', { timeout: 60_000 });
});
