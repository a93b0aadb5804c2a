import { congestedDrawnGrid, freshlyDrawnGrid, meshedGrid } from '../support/drawn-grids';
import {
  expect,
  expectAccessible,
  openFiles,
  openScreen,
  settled,
  test,
  typeNumber,
  verdict,
} from './fixtures';
import {
  button,
  chooseGrid,
  expectExperiments,
  experimentButton,
  fileOf,
  linkOf,
  openExperiment,
  openWithGrid,
  problem,
  savedScenario,
  speedField,
  switchTo,
} from './shell';

const gridIn = ({ screen, input, screens }) => (screen === 'network' ? input : screens.network.input).network;

test('experiments are made, renamed, duplicated, and deleted with undo', async ({ page }) => {
  const name = '<b>Week 3</b>';
  await openScreen(page, 'chaos');
  await typeNumber(page, 'Adjustment speed', '0.15');
  await experimentButton(page).click();
  await button(page, 'Rename Experiment 1').click();
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill(name);
  await page.keyboard.press('Enter');
  await button(page, `Duplicate ${name}`).click();
  await expect(button(page, `Delete ${name}, copy`)).toBeVisible();
  await button(page, `Delete ${name}`).click();
  await expect(experimentButton(page)).toHaveText(`${name}, copy`);
  await expectAccessible(page);
  await button(page, `Undo deleting ${name}`).click();
  await button(page, 'New experiment').click();
  await expect(speedField(page)).toHaveValue('0.08');
  await typeNumber(page, 'Adjustment speed', '0.11');

  await page.reload();
  await expect(speedField(page)).toHaveValue('0.11');
  await expectExperiments(page, [name, `${name}, copy`, 'Experiment 1']);
  await openExperiment(page, name);
  await expect(speedField(page)).toHaveValue('0.15');
});

test('a link in a second tab opens as a new experiment, once, and the first tab’s work stays', async ({
  page,
  context,
}) => {
  await openScreen(page, 'chaos');
  await typeNumber(page, 'Adjustment speed', '0.19');
  const link = await linkOf(page);
  await typeNumber(page, 'Adjustment speed', '0.123');

  const second = await context.newPage();
  for (let visit = 0; visit < 2; visit++) {
    await second.goto('about:blank');
    await second.goto(link);
    await expect(speedField(second)).toHaveValue('0.19');
    await expectExperiments(second, ['Experiment 1', 'Experiment 1, from a link']);
  }
  await typeNumber(second, 'Adjustment speed', '0.05');
  await second.goto(link);
  await expect(speedField(second)).toHaveValue('0.19');

  await page.reload();
  await expect(speedField(page)).toHaveValue('0.123');
  await openExperiment(page, 'Experiment 1, from a link');
  await expect(speedField(page)).toHaveValue('0.05');
});

test('a second tab on the same experiment follows the first, on a view of its own', async ({
  page,
  context,
}) => {
  await openWithGrid(page, congestedDrawnGrid(), 'chaos');
  await typeNumber(page, 'Adjustment speed', '0.1');
  await page.reload();
  await settled(page);
  const second = await context.newPage();
  await second.goto('./#/chaos/drift');
  await settled(second);
  await typeNumber(page, 'Adjustment speed', '0.13');
  await expect(second.locator('.notice')).toContainText('changed in another tab');
  await expect(second).toHaveURL(/drift$/);
  await expect(speedField(second)).toHaveValue('0.13');
  await typeNumber(second, 'Adjustment speed', '0.14');
  await expect(speedField(page)).toHaveValue('0.14');
  await expectExperiments(page, ['Drawn in class']);
});

test('when two tabs change one experiment at once, both changes are kept', async ({ page, context }) => {
  await openScreen(page, 'chaos');
  await typeNumber(page, 'Adjustment speed', '0.1');
  await page.reload();
  await settled(page);
  const second = await context.newPage();
  // This tab never hears of the other's change, as if its own came in the same instant.
  await second.addInitScript(() => (BroadcastChannel.prototype.addEventListener = () => {}));
  await openScreen(second, 'chaos');
  await typeNumber(page, 'Adjustment speed', '0.13');
  await page.reload();
  await expect(speedField(page)).toHaveValue('0.13');
  await typeNumber(second, 'Adjustment speed', '0.14');
  await expect(second.locator('.notice')).toContainText('“Experiment 1, copy” holds these');

  await page.reload();
  await expect(speedField(page)).toHaveValue('0.13');
  await openExperiment(page, 'Experiment 1, copy');
  await expect(speedField(page)).toHaveValue('0.14');
});

for (const [when, lastKey] of [
  ['straight after a change', 'Enter'],
  ['with a value typed but not entered', 'End'],
]) {
  test(`a tab closed ${when} loses nothing`, async ({ page, context }) => {
    const closing = await context.newPage();
    // The database never gets its turn, as when the page is torn down first.
    await closing.addInitScript(() => (IDBObjectStore.prototype.put = () => new Promise(() => {})));
    await openScreen(closing, 'chaos');
    await speedField(closing).fill('0.171');
    await closing.keyboard.press(lastKey);
    await Promise.all([closing.waitForEvent('close'), closing.close({ runBeforeUnload: true })]);
    await openScreen(page, 'chaos');
    await expect(speedField(page)).toHaveValue('0.171');
    await expectExperiments(page, ['Experiment 1']);
  });
}

test('a drawn grid outlasts another grid, a case file, Reset and a reload', async ({ page }) => {
  const drawn = freshlyDrawnGrid();
  const caseFile = fileOf(
    'two.m',
    `function mpc = two
mpc.version = '2'; mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0 0 1 1 0 230 1 1.1 0.9; 2 1 40 0 0 0 1 1 0 230 1 1.1 0.9];
mpc.gen = [1 0 0 50 -50 1 100 1 90 0];
mpc.branch = [1 2 0 0.1 0 60 0 0 0 0 1 -360 360];
mpc.gencost = [2 0 0 2 17 0];`,
  );
  await openWithGrid(page, drawn, 'network');
  for (const replace of [
    () => page.getByRole('combobox', { name: 'Test system' }).selectOption({ index: 2 }),
    () => openFiles(page, caseFile),
    () => button(page, 'Reset this screen').click(),
  ]) {
    await replace();
    await expect(page.locator('.notice')).toContainText(`Your earlier work is in “${drawn.name}”`);
    await page.reload();
    await settled(page);
    expect(gridIn(await savedScenario(page)).name).not.toBe(drawn.name);
    await openExperiment(page, drawn.name);
    expect(gridIn(await savedScenario(page))).toEqual(drawn);
  }
});

test('a file saved from any screen holds them all, and a link holds the grid that its screen follows', async ({
  page,
  browser,
}) => {
  const drawn = congestedDrawnGrid();
  await openWithGrid(page, drawn, 'congestion');
  await chooseGrid(page, 'My grid');
  const [sentence, link] = [await verdict(page).innerText(), await linkOf(page)];
  await switchTo(page, 'reserves');
  await typeNumber(page, 'Reserve needed', '7');
  const saved = await savedScenario(page);
  expect(saved).toMatchObject({ screen: 'reserves', study: 'reserves', input: { reserveShare: 0.07 } });
  expect(gridIn(saved)).toEqual(drawn);

  for (const arrive of [
    (other) => other.goto(link),
    async (other) => {
      await other.goto(page.url());
      await settled(other);
      await openFiles(other, fileOf('saved.json', JSON.stringify(saved)));
      await expect(other.getByRole('textbox', { name: 'Reserve needed' })).toHaveValue('7');
      await switchTo(other, 'congestion');
    },
  ]) {
    const other = await browser.newPage();
    await arrive(other);
    await expect(other.getByRole('radio', { name: 'My grid' })).toBeChecked();
    await expect(verdict(other)).toHaveText(sentence);
    expect(gridIn(await savedScenario(other))).toEqual(drawn);
    await other.close();
  }
});

test('an experiment with a 3,000-bus grid survives a reload, even where localStorage is full', async ({
  page,
}) => {
  const large = meshedGrid(60, 50);
  await page.addInitScript(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, text) {
      if (text.length > 1e5) throw new DOMException('full', 'QuotaExceededError');
      setItem.call(this, key, text);
    };
  });
  await openWithGrid(page, large, 'reserves');
  await typeNumber(page, 'Reserve needed', '7');
  // With nowhere to put the last change at once, the page asks before it goes, and saves meanwhile.
  page.on('dialog', (dialog) => dialog.dismiss());
  await expect
    .poll(() => page.evaluate(() => window.dispatchEvent(new Event('beforeunload', { cancelable: true }))))
    .toBe(true);
  await page.reload();
  await expect(page.getByRole('textbox', { name: 'Reserve needed' })).toHaveValue('7');
  expect(gridIn(await savedScenario(page))).toEqual(large);
  await switchTo(page, 'network');
  await expect(verdict(page)).toContainText('$/MWh');
  await expect(problem(page)).toHaveCount(0);
});
