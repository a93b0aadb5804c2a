import { readdirSync } from 'node:fs';
import { expect, expectAccessible, openScreen, settled, test, typeNumber, verdict } from './fixtures';
import { atTheDesk, faultsOnShow, nextFrames, resultSize } from './presented';
import { button, expectExperiments, problem, SCREENS, speedField } from './shell';

const FOLDER = 'src/examples/lessons';
const lessons = await Promise.all(
  readdirSync(FOLDER)
    .filter((file) => file.endsWith('.lesson.ts'))
    .map(async (file) => (await import(`../../${FOLDER}/${file}`)).default),
);

const lessonBar = (page) => page.getByRole('region', { name: 'Lesson' });

async function start(page, lesson) {
  await button(page, 'Lessons').click();
  await page.getByRole('button', { name: lesson.title }).click();
  await expect(page.locator('nav [aria-current]')).toHaveAttribute('href', `#/${lesson.screen}`);
}

test('there are at least ten lessons, and they cover every screen', () => {
  expect(lessons.length).toBeGreaterThanOrEqual(10);
  expect(new Set(lessons.map(({ screen }) => screen))).toEqual(new Set(SCREENS));
});

/** Everything fits, the pointed-at control is in view, and the result is larger than at a desk. */
async function expectPresentable(page, { control, title }, desks) {
  await settled(page);
  await nextFrames(page);
  expect.soft(await page.evaluate(faultsOnShow), title).toEqual([]);
  await expect(page.locator(`[data-control="${control}"]`).first()).toBeInViewport({ ratio: 0.99 });
  // Going to the desk and back redraws everything, so each view of a lesson is measured there once.
  const view = page.url();
  const size = await page.evaluate(resultSize);
  if (!desks.has(view)) desks.set(view, await atTheDesk(page));
  const desk = desks.get(view);
  expect.soft(size.area, title).toBeGreaterThan(desk.area);
  expect.soft(size.text, title).toBeGreaterThan(desk.text);
  expect.soft(size.price, title).toBeGreaterThanOrEqual(desk.price);
}

async function playByClicker(page, lesson) {
  await start(page, lesson);
  const desks = new Map();
  for (const step of lesson.steps) {
    await expect(lessonBar(page)).toContainText(step.question);
    await expectPresentable(page, step, desks);
    await expect(verdict(page)).toContainText('Predict first');
    await page.keyboard.press('PageDown');
    await expect(lessonBar(page)).toContainText(step.explanation);
    await expectPresentable(page, step, desks);
    await expect(verdict(page)).not.toContainText(/NaN|undefined|went wrong|Working/);
    await page.keyboard.press('PageDown');
  }
  await expect(lessonBar(page)).toBeHidden();
  await expect(problem(page)).toHaveCount(0);
}

test('every lesson plays from a clicker while presenting', async ({ page }) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openScreen(page, 'chaos');
  await button(page, 'Present').click();
  for (const lesson of lessons) await test.step(lesson.title, () => playByClicker(page, lesson));
});

test('a sweep is covered where the question leads, and side figures wait for the answer', async ({
  page,
}) => {
  await openScreen(page, 'chaos');
  await start(page, lessons[0]);
  await expect(page.locator('.plot-cover')).toHaveCount(2);
  await settled(page);
  await expect(page.locator('.figure.main')).not.toContainText(/Period \d|Feigenbaum/);
  await start(
    page,
    lessons.find(({ id }) => id === 'why-prices-differ'),
  );
  const sweep = page.getByRole('figure', { name: 'Prices against load' });
  await settled(page);
  await expect(sweep).toBeHidden();
  await button(page, 'Show').click();
  await expect(sweep).toBeVisible();
});

test('the first lesson can be done by keyboard alone, and gives the earlier work back', async ({ page }) => {
  const [lesson] = lessons;
  async function pressOn(target, key = 'Tab') {
    await target.waitFor();
    for (
      let presses = 0;
      presses < 20 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      await page.keyboard.press(key);
    }
    await expect(target).toBeFocused();
    await page.keyboard.press('Enter');
  }
  await openScreen(page, 'chaos');
  await typeNumber(page, 'Adjustment speed', '0.0123');
  await page.reload();
  await pressOn(button(page, 'Lessons'));
  await page.getByRole('dialog').waitFor();
  await expectAccessible(page);
  await pressOn(page.getByRole('button', { name: lesson.title }));
  for (const { choices, answer } of lesson.steps) {
    await pressOn(button(lessonBar(page), choices[answer]), 'Shift+Tab');
    await expect(lessonBar(page)).toContainText('Right:');
    await page.keyboard.press('Enter');
  }
  await expect(speedField(page)).toHaveValue('0.0123');
});

test('a reload keeps the lesson and its step, and leaving it brings back the earlier work', async ({
  page,
}) => {
  const [lesson] = lessons;
  await openScreen(page, 'chaos');
  await typeNumber(page, 'Adjustment speed', '0.0123');
  await start(page, lesson);
  for (const move of ['Show', 'Next', 'Show']) await button(page, move).click();
  await expect(lessonBar(page)).toContainText(lesson.steps[1].explanation);
  const speed = await speedField(page).inputValue();
  await expectAccessible(page);
  await page.reload();
  await expect(lessonBar(page)).toContainText(lesson.steps[1].explanation);
  await expect(speedField(page)).toHaveValue(speed);
  await button(page, 'Leave the lesson').click();
  await expect(speedField(page)).toHaveValue('0.0123');
  await expectExperiments(page, ['Experiment 1']);
});

test('when presenting, type is larger, settings fold away, and keys drive the app', async ({ page }) => {
  await openScreen(page, 'chaos');
  const speed = async () => Number(await speedField(page).inputValue());
  const opening = await speed();
  await button(page, 'Present').click();
  await expect(page.locator('html')).toHaveCSS('font-size', '20px');
  await expect(page.locator('.lab-more')).toBeHidden();
  await expect(page.locator('.figure.main')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('PageDown');
  await expect.poll(speed).toBeGreaterThan(opening);
  await page.keyboard.press('ArrowLeft');
  await expect.poll(speed).toBeCloseTo(opening, 3);
  await page.keyboard.press('v');
  await expect(page.locator('.tabs input').nth(1)).toBeChecked();
  await page.keyboard.press('2');
  await expect(page).toHaveURL(/#\/network\/prices$/);
  await page.keyboard.press('Escape');
  await expect(page.locator('html')).toHaveCSS('font-size', '16px');
});
