import { expect, openScreen, settled, test, verdict } from './fixtures';
import { button } from './shell';

/** Presses a slider, and gives a function that moves the pointer to a share of its length. */
async function press(page, name, share) {
  const { x, y, width, height } = await page.getByRole('slider', { name }).boundingBox();
  const moveTo = (along) => page.mouse.move(x + width * along, y + height / 2);
  await moveTo(share);
  await page.mouse.down();
  await settled(page);
  return moveTo;
}

const speedsIn = async (drawing) => (await drawing.getAttribute('data-speeds')).split(' ').map(Number);
const numberIn = async (page, name) => Number(await page.getByRole('textbox', { name }).inputValue());

/** How far along a canvas the collapse's tint begins, read from a row that no orbit reaches. */
const collapseOn = (canvas) =>
  canvas.evaluate((shown) => {
    const copy = new OffscreenCanvas(shown.width, 1).getContext('2d');
    copy.drawImage(shown, 0, 0);
    const { data } = copy.getImageData(0, 0, shown.width, 1);
    return data.findIndex((value, at) => at % 4 === 3 && value > 0) / data.length;
  });

test('a drag is drawn ahead of the store, ends on what it drew, and undoes as one', async ({ page }) => {
  // The store catches up on a timer. Without it, whatever moves before the release has gone past the store.
  await page.addInitScript(() => (window.setInterval = () => 0));
  await openScreen(page, 'chaos');
  const portrait = page.locator('[data-drawing=portrait]');
  await page.mouse.move(5, 5);
  await page.waitForSelector('[data-sketches=true]', { state: 'attached' });

  let moveTo = await press(page, 'Adjustment speed', 0.25);
  for (const share of [0.3, 0.6, 0.72]) await moveTo(share);
  const speed = await numberIn(page, 'Adjustment speed');
  expect(speed).toBeCloseTo(0.162, 2);
  expect((await speedsIn(portrait))[1]).toBe(speed);
  const [cursor, plot] = await Promise.all(
    ['cursor', 'picture'].map((id) => page.getByTestId(id).first().boundingBox()),
  );
  expect((cursor.x + cursor.width / 2 - plot.x) / plot.width).toBeCloseTo((speed - 0.05) / 0.15, 2);
  await expect(verdict(page)).toContainText('Stable');
  await page.mouse.up();
  await expect(verdict(page)).toContainText('Period 2');
  await button(page, 'Undo').click();
  expect(await numberIn(page, 'Adjustment speed')).toBe(0.08);

  moveTo = await press(page, 'Rival’s speed', 0.2);
  for (const share of [0.3, 0.4, 0.47]) await moveTo(share);
  const rival = await numberIn(page, 'Rival’s speed');
  await expect.poll(async () => (await speedsIn(page.locator('[data-shown-at]')))[0]).toBe(rival);
  const painted = page.locator('[data-painted] .chaos-painted canvas').first();
  await expect.poll(() => collapseOn(painted)).toBeLessThan(0.7);
  const begins = await collapseOn(painted);
  await page.mouse.up();
  await settled(page);
  await expect(page.locator('[data-painted]')).toHaveCount(0);
  const band = await page.locator('path.chaos-stored').first().boundingBox();
  expect(Math.abs((band.x - plot.x) / plot.width - begins)).toBeLessThan(0.01);
  expect(await numberIn(page, 'Rival’s speed')).toBe(rival);
});
