import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  downloadFrom,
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
  dropFile,
  expectExperiments,
  fileOf,
  pack,
  problem,
  speedField,
  switchTo,
} from './shell';

const AWKWARD = `Is {x} <b>it</b> '{so}' </style><img src=x onerror=alert(1)> ราคา?`;

const FROZEN = readFileSync('test/frozen/lesson-v1/two-screens.lesson.json');
const threeBus = JSON.parse(FROZEN).steps[0].scenario['@grid'];

const editor = (page) => page.getByRole('region', { name: 'Write a lesson' });
const bar = (page) => page.getByRole('region', { name: 'Lesson', exact: true });
const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const stepHeads = (page) => editor(page).locator('.step-head span');

// The market's animation would otherwise draw all through these tests.
const STILL = { reducedMotion: 'reduce' };
test.use({ contextOptions: STILL });

async function ask(page, question, choices, right) {
  await field(page, 'Question').fill(question);
  for (const [at, choice] of choices.entries()) await field(page, `Choice ${at + 1}`).fill(choice);
  await page.getByRole('radio', { name: `Choice ${right + 1} is right` }).check();
}

test('a lesson is written, opened from its link in a fresh profile, and played to the answer sheet', async ({
  page,
  browser,
}, info) => {
  test.slow();
  await openScreen(page, 'chaos/equilibria');
  await typeNumber(page, 'Adjustment speed', '0.0123');
  await button(page, 'Lessons').click();
  await button(page, 'Write a lesson').click();
  await field(page, 'Title of the lesson').fill('Speed & <i>grids</i>');
  await typeNumber(page, 'Adjustment speed', '0.01');
  await button(page, 'Keep this scene').click();
  await button(page, 'Click one').click();
  await page.locator('.slider.main').click();
  await expect(speedField(page)).toHaveValue('0.01');
  await button(page, 'Add the step').click();
  await expect(editor(page).getByRole('alert')).toHaveText('Step 1 needs a question.');
  await ask(page, AWKWARD, ['Calm', 'Swings'], 1);
  await typeNumber(page, 'Adjustment speed', '0.015');
  await expect(editor(page).getByRole('list', { name: 'What changed' })).toContainText('from 0.01 to 0.015');
  await field(page, 'Explanation').pressSequentially('They over');
  await page.reload();
  await expect(field(page, 'Explanation')).toHaveValue('They over');
  await field(page, 'Explanation').fill('They overshoot.');
  await expectAccessible(page);
  await button(page, 'Add the step').click();

  await switchTo(page, 'day');
  await chooseGrid(page, 'My grid');
  await button(page, 'Keep this scene').click();
  await ask(page, 'What does carbon do?', ['Dearer', '', 'Cheaper'], 0);
  await typeNumber(page, 'Carbon price', '77');
  await settled(page);
  const withCarbon = await verdict(page).innerText();
  await button(page, 'Move the step up').click();
  await button(page, 'Delete the step').click();
  await expect(speedField(page)).toHaveValue('0.01');
  await button(page, 'Take it back').click();
  await expect(stepHeads(page)).toHaveText(['What does carbon do?', AWKWARD]);
  await button(page, 'Preview').click();
  await expect(bar(page)).toContainText('What does carbon do?');
  await button(page, 'Back to writing').click();
  await button(page, 'Share the lesson').click();
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  const link = await field(page, 'Link').inputValue();
  const file = await downloadFrom(page, button(page, 'Save the lesson as a file'));
  expect(JSON.parse(file)).toMatchObject({ type: 'power-market-lab/lesson', version: 1 });
  await button(page, 'Close').click();
  await button(page, 'Done').click();
  await expect(speedField(page)).toHaveValue('0.0123');
  await expectExperiments(page, ['Experiment 1']);

  const profile = await browser.newContext(STILL);
  const student = await profile.newPage();
  await student.goto(link);
  await expect(student.getByRole('radio', { name: 'My grid' })).toBeChecked();
  await expect(bar(student).locator('.lesson-choices button')).toHaveText(['Dearer', 'Cheaper']);
  await button(student, 'Cheaper').click();
  await expect(verdict(student)).toHaveText(withCarbon);
  await field(student, 'Your note (optional)').fill('<script>so</script>');
  await button(student, 'Next').click();
  await expect(bar(student)).toContainText(AWKWARD);
  await student.reload();
  await expect(student.locator('.slider.main')).toHaveCSS('outline-style', 'solid');
  await button(student, 'Swings').click();
  await expect(speedField(student)).toHaveValue('0.015');
  await typeNumber(student, 'Adjustment speed', '0.016');
  await button(student, 'Answer sheet').click();
  await field(student, 'Your name').fill('Zoë <李>');
  await expectAccessible(student);
  writeFileSync(info.outputPath('sheet.html'), await downloadFrom(student, button(student, 'Download')));

  await profile.setOffline(true);
  await student.goto(pathToFileURL(info.outputPath('sheet.html')).href);
  await expect(student.locator('main')).toContainText('Zoë <李>');
  await expect(student.locator('main')).toContainText('Right predictions: 1 of 2');
  const [first, second] = await student.locator('section').all();
  for (const text of ['Cheaper (not right)', 'Dearer', '<script>so</script>', withCarbon.trim()])
    await expect(first).toContainText(text);
  for (const text of [AWKWARD, 'Swings (right)', 'from 0.015 to 0.016'])
    await expect(second).toContainText(text);
  for (const step of [first, second])
    expect(
      await step
        .locator('img')
        .first()
        .evaluate((picture) => picture.naturalWidth),
    ).toBeGreaterThan(600);
  await expect(student.locator('script, i, b')).toHaveCount(0);
  await profile.close();
});

test('a draft loses nothing to a move, a second tab, a preview or a link', async ({ page, context }) => {
  await openScreen(page, 'network');
  await button(page, 'Lessons').click();
  await button(page, 'Start from a copy').click();
  await page.getByRole('button', { name: 'Why prices differ' }).click();
  await editor(page).getByRole('button', { name: 'The evening peak' }).click();
  // It stands on the line limit that the step before it set.
  await expect(verdict(page)).toContainText('50');
  await button(page, 'Move the step up').click();
  await button(page, 'Move the step up').click();
  await button(page, 'Done').click();
  await expect(editor(page)).toBeHidden();
  await button(page, 'Lessons').click();
  await button(page, 'Edit Why prices differ, copy').click();
  await expect(stepHeads(page).first()).toHaveText('The evening peak');

  const other = await context.newPage();
  await other.goto('./');
  await field(other, 'Question').fill('Who pays?');
  await expect(field(page, 'Question')).toHaveValue('Who pays?');
  await other.close();
  await button(page, 'Preview').click();
  await button(page, 'Show').click();
  await expect(verdict(page)).toContainText('80');

  // A deleted step comes back after a preview, and a draft that is left for a link keeps its last change.
  const step = { question: 'Dearer?', choices: ['Yes', 'No'], answer: 0, scenario: { network: threeBus } };
  const steps = [step, { ...step, question: '' }];
  await page.goto(
    `./#/network?s=${pack({ ...JSON.parse(FROZEN), title: 'Left', screen: 'network', steps })}`,
  );
  await editor(page).getByRole('button', { name: 'New step' }).click();
  await field(page, 'Question').fill('And now?');
  await button(page, 'Delete the step').click();
  await button(page, 'Preview').click();
  await button(page, 'Back to writing').click();
  await button(page, 'Take it back').click();
  await expect(stepHeads(page)).toHaveText(['Dearer?', 'And now?']);
  await typeNumber(page, 'Load', '130');
  await expect(editor(page).getByRole('list', { name: 'What changed' })).toBeInViewport({ ratio: 1 });
  const scenario = { type: 'power-market-lab/scenario', version: 2, screen: 'network', study: 'opf' };
  await page.goto(`./#/network?s=${pack({ ...scenario, input: step.scenario })}`);
  await expect(editor(page)).toBeHidden();
  await button(page, 'Lessons').click();
  await button(page, 'Share Left').click();
  const shared = JSON.parse(await downloadFrom(page, button(page, 'Save the lesson as a file')));
  expect(shared.steps[1].change).toEqual({ loadScale: 1.3 });
});

test('a released lesson opens from its file and its link, and one that cannot be read says why', async ({
  page,
}) => {
  const altered = (change) => fileOf('a.lesson.json', JSON.stringify({ ...JSON.parse(FROZEN), ...change }));
  await openScreen(page, 'day');
  await openFiles(page, altered({ version: 99 }));
  await expect(problem(page)).toContainText('newer version');
  await dropFile(page, 'two-screens.lesson.json', FROZEN);
  await button(page, 'Dearer').click();
  await expect(page.getByRole('textbox', { name: 'Carbon price' }).first()).toHaveValue('77');
  await button(page, 'Leave the lesson').click();
  await expect(bar(page)).toBeHidden();
  await page.goto(`./${readFileSync('test/frozen/lesson-v1/two-screens.link.txt', 'utf8').trim()}`);
  await expect(bar(page)).toContainText('Right: Dearer');
  await openFiles(page, altered({ narrator: 'x' }));
  await expect(problem(page).last()).toContainText('does not know the field narrator');
});
