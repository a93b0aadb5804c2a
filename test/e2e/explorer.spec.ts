import { expect, openScreen, settled, showView, test, typeNumber, verdict } from './fixtures';
import { button, savedScenario, speedField } from './shell';

const picture = (page) => page.getByTestId('picture').first();
const stored = async (page) => (await savedScenario(page)).input;
const span = ([from, to]) => to - from;

/** Turns the wheel, and gives the canvas's magnification in the next task, before any new picture can have come. */
const wheel = (page, deltaY) =>
  picture(page).evaluate(async (surface, deltaY) => {
    const { left, top, width, height } = surface.getBoundingClientRect();
    const canvas = surface.closest('.plot').querySelector('canvas');
    const moved = new Promise((resolve) =>
      new MutationObserver(resolve).observe(canvas, { attributeFilter: ['style'] }),
    );
    const at = { clientX: left + 0.8 * width, clientY: top + 0.5 * height };
    surface.dispatchEvent(new WheelEvent('wheel', { ...at, deltaY, cancelable: true }));
    await moved;
    return canvas.getBoundingClientRect().width / width;
  }, deltaY);

test('the wheel, a drag and a pinch move the diagram, the map and the basins', async ({ page }) => {
  await openScreen(page, 'chaos');
  const devtools = await page.context().newCDPSession(page);
  for (const [view, field] of Object.entries({ Diagram: 'zooms', Map: 'mapZooms', Basins: 'basinZooms' })) {
    await showView(page, view);
    const frame = async () => settled(page).then(async () => (await stored(page))[field].at(-1));
    expect(await wheel(page, -200)).toBeCloseTo(Math.exp(0.6), 2);
    const zoomed = await frame();

    const { x, y, width, height } = await picture(page).boundingBox();
    await page.mouse.move(x + 0.7 * width, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + 0.9 * width, y + height / 2, { steps: 2 });
    await page.mouse.up();
    const panned = await frame();
    expect((zoomed.x[0] - panned.x[0]) / span(zoomed.x)).toBeCloseTo(0.2, 2);

    const fingers = (apart) =>
      [-1, 1].map((side, id) => ({ id, x: x + 0.2 * width + side * apart, y: y + height / 2 }));
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(40) });
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(80) });
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(async () => span(panned.x) / span((await frame()).x)).toBeCloseTo(2, 1);
    await button(page, 'Reset the zoom').click();
    expect(await frame()).toBeUndefined();
  }
});

test('the market plays its rounds, silently until asked, and waits under reduced motion', async ({
  page,
}) => {
  await page.addInitScript(() => {
    window.notes = [];
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (when) {
      window.notes.push(Math.round(this.frequency.value));
      start.call(this, when);
    };
  });
  await openScreen(page, 'chaos');
  await typeNumber(page, 'Adjustment speed', 0.16);
  const market = page.getByRole('figure', { name: 'The market' });
  await expect(market).toBeInViewport({ ratio: 1 });
  await expect(market).toContainText('Two rival power plants');
  const seen = (text) => expect.poll(() => market.textContent(), { intervals: [70] }).toMatch(text);
  await seen(/30\.2 MWh/);
  await seen(/14\.[78] MWh/);
  expect(await page.evaluate(() => window.notes)).toEqual([]);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.reload();
  await expect(button(page, 'Run the rounds')).toBeVisible();
  await expect(verdict(page)).toContainText('Period 2');
  await button(page, 'Listen: one note a round').click();
  await page.waitForFunction(() => window.notes.length >= 4);
  const [first, second, ...rest] = await page.evaluate(() => window.notes.slice(0, 4));
  expect(first).not.toBe(second);
  expect(rest).toEqual([first, second]);
});

test('views open on examples of their own until something is changed', async ({ page }) => {
  await openScreen(page, 'chaos');
  await expect(page.getByRole('group', { name: 'Can it be predicted?' }).getByRole('radio')).toHaveCount(3);
  await showView(page, 'Attractor');
  await expect(verdict(page)).toContainText('Chaos');
  await page.goBack();
  await expect(speedField(page)).toHaveValue('0.08');
  await expect(button(page, 'Undo')).toBeDisabled();

  await showView(page, 'Line');
  await button(page, 'Example with a full line').click();
  await showView(page, 'Drift');
  await expect(speedField(page)).toHaveValue('0.05');
  await button(page, 'Reset this screen').click();
  await expect(speedField(page)).toHaveValue('0.19');
  await typeNumber(page, 'Adjustment speed', 0.1);
  await showView(page, 'Attractor');
  await expect(verdict(page)).toContainText('Stable');
  await expect(page.getByText('First rounds from other starts')).toBeVisible();
});

test.describe('on a dense screen', () => {
  test.use({ deviceScaleFactor: 2, longExposure: true });

  test('the diagram gathers at the device’s resolution, and its words keep out of the plots', async ({
    page,
  }) => {
    await openScreen(page, 'chaos');
    const plate = page.locator('[data-gathered]');
    expect(Number(await plate.getAttribute('data-visits'))).toBeGreaterThan(1000);
    expect(await plate.locator('canvas').evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(2);
    const wordsInPlots = await page
      .getByRole('figure', { name: 'Bifurcation diagram' })
      .evaluate((figure) => {
        const plots = [...figure.querySelectorAll('[data-testid=picture]')].map((plot) =>
          plot.getBoundingClientRect(),
        );
        return [...figure.querySelectorAll('text')].flatMap((text) => {
          const { left, right, top, bottom } = text.getBoundingClientRect();
          const isIn = (plot) =>
            left < plot.right && right > plot.left && top < plot.bottom && bottom > plot.top;
          return plots.some(isIn) ? text.textContent : [];
        });
      });
    expect(wordsInPlots).toEqual([]);
  });
});
