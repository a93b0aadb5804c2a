import {
  expect,
  expectAccessible,
  exportFigure,
  openScreen,
  settled,
  showView,
  test,
  typeNumber,
  unfold,
  verdict,
} from './fixtures';
import { button, linkOf, pin } from './shell';

const handle = (page, hour) => page.getByRole('slider', { name: `Load in hour ${hour}`, exact: true });
const loadOf = async (page, hour) => Number(await handle(page, hour).getAttribute('aria-valuenow'));
async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('the load follows the mouse and the keyboard, and a short hour is named', async ({ page }) => {
  await openScreen(page, 'reserves');
  await expect(verdict(page)).toContainText('The day costs 253,981 $');

  const { x, y } = await centreOf(handle(page, 12));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y - 55, { steps: 4 });
  await expect(verdict(page)).toContainText(/Hour 12 cannot be cleared: reserve is [\d.]+ MW short/);
  await page.mouse.up();
  expect(await loadOf(page, 13)).toBe(903);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await loadOf(page, 12)).toBe(1006);

  await handle(page, 12).press('ArrowRight');
  await page.keyboard.press('ArrowUp');
  expect(await loadOf(page, 13)).toBe(908);
  // Five more MW at hour 13's 21 $/MWh, and a little more reserve and regulation.
  await expect(verdict(page)).toContainText(/The day costs 254,08\d \$/);
});

test('a clicked price is explained, and every view is accessible', async ({ page }) => {
  await openScreen(page, 'reserves');
  const prices = await page.locator('[data-control="prices"] rect').boundingBox();
  await page.mouse.click(prices.x + (11.5 / 24) * prices.width, prices.y + 0.15 * prices.height);
  await expect(verdict(page)).toContainText(
    'One more MW of energy in hour 12 costs 26 $: G2 adds 1 MW of energy',
  );

  await page.getByRole('switch', { name: 'Ramp limits' }).click();
  await page.getByRole('radio', { name: 'Reserve', exact: true }).click();
  await expect(verdict(page)).toContainText(
    'costs 16.12 $: G2 and G4 must change their schedules in hours 11, 12 and 13',
  );
  await expectAccessible(page);
  expect(String(await exportFigure(page, 'Who moves for one more MW', 'CSV'))).toContain('11,G2,energy,1,26');

  for (const [view, sentence] of [
    ['Schedules', 'The day costs 254,255 $'],
    ['Capability', 'on the sloping edge'],
    ['Four models', 'ramp limits add 274 $, capability curves add 2,129 $ and both together add 4,087 $'],
  ]) {
    await showView(page, view);
    await expect(verdict(page)).toContainText(sentence);
    await expectAccessible(page);
  }
});

test('offers can be edited, and a falling one is named', async ({ page }) => {
  await openScreen(page, 'reserves');
  await unfold(page, 'Energy offers');
  await typeNumber(page, 'Block 2 price of G2', '26,5');
  await expect(verdict(page)).toContainText('Reserve peaks at 6.62');
  await typeNumber(page, 'Block 3 price of G2', 20);
  await expect(verdict(page)).toContainText('G2 offers a block at 20 $/MWh after one at 26.5');
  await page.getByRole('button', { name: 'Drop the last block' }).click();
  await expect(verdict(page)).toContainText('cannot be cleared');
});

test('a pinned day stands beside the changed one, on the same scale, and goes into a reload and a link', async ({
  page,
  browser,
}) => {
  await openScreen(page, 'reserves');
  await pin(page);
  await page.getByRole('switch', { name: 'Ramp limits' }).click();
  const [pinned, present] = [0, 1].map((at) => page.locator('.result').nth(at));
  await expect(pinned).toContainText('The day costs 253,981 $');
  await expect(present).toContainText('The day costs 254,255 $');
  const comparison = page.getByRole('region', { name: 'Comparison' });
  await expect(comparison).toContainText(/Ramp up: unlimited\s+10%/);
  await expect(comparison).toContainText(/253,981\s+254,255\s+\+274/);
  const priceTicks = (result) =>
    result.locator('.plot').nth(1).locator('> svg').first().locator('text').allTextContents();
  expect(await priceTicks(pinned)).toEqual(await priceTicks(present));
  expect(await priceTicks(pinned)).toContain('40');
  await expectAccessible(page);
  expect(String(await exportFigure(page, 'the pinned Load and prices', 'SVG'))).toContain('no ramp limits');

  const student = await browser.newPage();
  await student.goto(await linkOf(page));
  await expect(verdict(student)).toContainText('Pinned The day costs 253,981 $');
  await student.close();
  await page.reload();
  await expect(comparison).toContainText('+274');
  await button(page, 'Unpin the result').click();
  await expect(page.locator('.result')).toHaveCount(1);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a finger drags the load without scrolling the page', async ({ page }) => {
    await openScreen(page, 'reserves');
    const { x, y } = await centreOf(handle(page, 20));
    const touch = await page.context().newCDPSession(page);
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    for (const rise of [10, 20, 30, 40])
      await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y: y - rise }] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await settled(page);
    await expect.poll(() => loadOf(page, 20)).toBeGreaterThan(940);
    expect(await page.evaluate(() => window.scrollY)).toBe(0);
  });
});
