import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { joinAs, startServer } from '../support/class-client';
import {
  test as base,
  downloadFrom,
  expect,
  expectAccessible,
  openFiles,
  settled,
  tab,
  typeNumber,
  unfold,
  verdict,
} from './fixtures';
import { button, chooseGrid, switchTo } from './shell';

/** What a page on plain HTTP goes without. Loopback counts as secure, so it has to be taken away. */
function withoutSecureContext() {
  Object.defineProperty(window, 'isSecureContext', { value: false });
  for (const name of ['subtle', 'randomUUID']) delete Crypto.prototype[name];
  for (const name of ['clipboard', 'serviceWorker', 'locks', 'storage', 'wakeLock', 'share'])
    delete Navigator.prototype[name];
  delete window.caches;
}

const test = base.extend({
  /** Starts the built command. Called again, it restarts on the same folder. */
  host: async ({ page }, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'market-class-'));
    let server;
    await page.addInitScript(withoutSecureContext);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await use(async (game) => (server = await startServer([game, '--port', '0', '--data', folder])));
    await page.goto('about:blank');
    await server?.kill();
    rmSync(folder, { recursive: true });
  },
  /** Each phone is a browser of its own. */
  phone: async ({ browser }, use) => {
    const [contexts, errors] = [[], []];
    await use(async ({ joinUrl }, name, prepare = () => {}) => {
      const context = await browser.newContext({ viewport: { width: 390, height: 844 }, hasTouch: true });
      contexts.push(context);
      await context.addInitScript(withoutSecureContext);
      const page = await context.newPage();
      page.on('pageerror', (error) => errors.push(error.message));
      await prepare(page);
      await page.goto(joinUrl);
      await page.getByLabel('Nickname').fill(name);
      await button(page, 'Join').click();
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
      return page;
    });
    for (const context of contexts) await context.close();
    expect(errors).toEqual([]);
  },
});

async function send(phone, ...values) {
  await expect(button(phone, 'Send')).toBeVisible();
  for (const [at, value] of values.entries()) await phone.getByRole('textbox').nth(at).fill(String(value));
  await button(phone, 'Send').click();
}

async function move(phone, ...values) {
  await send(phone, ...values);
  await expect(phone.getByText('Received:')).toBeVisible();
}

async function setRounds(page, rounds) {
  await unfold(page, 'Settings of the game');
  await typeNumber(page, 'Rounds', rounds);
}

test('a Cournot game from three phones, of which one reloads and one goes offline', async ({
  page,
  host,
  phone,
}) => {
  const server = await host('cournot-class');
  await page.goto(server.teacherUrl);
  await expect(page.locator('.join-code')).toContainText(server.code);
  expect(page.url()).not.toContain(server.teacherKey);
  await setRounds(page, 4);
  const loaded = [];
  const ana = await phone(server, 'Ana', (own) =>
    own.on('requestfinished', (request) => loaded.push(request)),
  );
  const [ben, cy] = [await phone(server, 'Ben'), await phone(server, '<b>Cy</b>')];
  await expect(page.locator('.room li')).toHaveText(['Ana', 'Ben', '<b>Cy</b>']);
  await expectAccessible(page);
  expect(loaded).toHaveLength(1);
  expect((await loaded[0].sizes()).responseBodySize).toBeLessThan(120_000);

  await button(page, 'Open round 1').click();
  await send(ana, 999);
  await expect(ana.getByRole('alert')).toHaveText('The most allowed is 240.');
  await move(ana, 40);
  await ana.reload();
  await expect(ana.getByText('Received: 40.')).toBeVisible();
  await expectAccessible(ana);
  await ben.context().setOffline(true);
  await expect(ben.getByText('The connection is lost')).toBeVisible();
  await send(ben, '60,0');
  await expect(ben.getByText('Not received yet')).toBeVisible();
  await expect(page.locator('.room h2')).toContainText('1 of 3 have moved');
  await ben.context().setOffline(false);
  await expect(page.locator('.room h2')).toContainText('2 of 3 have moved');
  await button(page, 'Close round 1').click();
  await expect(
    ana.getByText(
      'Round 1: you earned 600 $. You made 40 MWh and the rest of your group 60, so the price was 35 $/MWh.',
    ),
  ).toBeVisible();
  await expect(ben.getByText('you earned 900 $')).toBeVisible();
  await expect(cy.getByText('No move came from you')).toBeVisible();

  let outputs = [40, 60];
  for (const round of [2, 3, 4]) {
    outputs = outputs.map(
      (own, at, [one, other]) => own + [0.02, 0.06][at] * own * (40 - 0.25 * (own + one + other)),
    );
    await button(page, `Open round ${round}`).click();
    await Promise.all([move(ana, outputs[0].toFixed(6)), move(ben, outputs[1].toFixed(6))]);
    await button(page, `Close round ${round}`).click();
  }
  await button(page, 'Show the debrief').click();
  await expect(ana.getByText('Your adjustment speed was 0.02 ± 0.')).toBeVisible();
  await expect(verdict(page)).toContainText('the Nash point is stable in 1 of 1 group');
  await expect(page.getByRole('figure', { name: 'The class on the stability map' })).toContainText('Ben');
  await settled(page);
  await expectAccessible(page);
});

test('an auction from three phones, through a change of rules, a reload, a lost round and a killed server', async ({
  page,
  host,
  phone,
}) => {
  const server = await host('pool-class');
  await page.goto(server.teacherUrl);
  await setRounds(page, 3);
  const blockStorage = (own) =>
    own.addInitScript(() => Object.defineProperty(window, 'localStorage', { get: () => null.blocked }));
  const [ana, ben, cy] = [
    await phone(server, 'Ana', blockStorage),
    await phone(server, 'Ben'),
    await phone(server, 'Cy'),
  ];
  await button(page, 'Open round 1').click();
  await expect(ana.getByText('150 MW at bus 1. Costs you 5 $/MWh.')).toBeVisible();
  await Promise.all([move(ana, 6, 100), move(ben, 10, 60), move(cy, 140, 140)]);
  await button(page, 'Close round 1').click();
  await expect(ana.getByText(/Sold 150 MW.*Your offer of 6 was below/)).toBeVisible();
  await expect(cy.getByText('Round 1: you earned 0 $')).toBeVisible();
  await expect(page.getByRole('figure', { name: 'The offers' })).toContainText('$/MWh');
  await expect(page.locator('.scores li').last()).toContainText('Cy');
  await expectAccessible(page);
  await expectAccessible(ana);

  await unfold(page, 'Change the rules from round 2');
  await page.getByRole('radio', { name: 'Nodal' }).click();
  await page.getByRole('combobox', { name: 'Line' }).selectOption({ label: '1–3' });
  await typeNumber(page, 'Its limit', 150);
  await button(page, 'Open round 2').click();
  await ana.reload();
  await expect(ana.getByText(/price at its own bus.*Line 1–3 can carry 150 MW/)).toBeVisible();
  await cy.context().setOffline(true);
  await expect(cy.getByText('The connection is lost')).toBeVisible();
  await send(cy, 20, 45);
  await button(page, 'Close round 2').click();
  await expect(verdict(page)).toContainText('The grid split the prices');
  await cy.context().setOffline(false);
  await expect(cy.getByText('Your move for round 2 did not arrive before it closed.')).toBeVisible();

  await button(page, 'Open round 3').click();
  await move(ben, 11, 77);
  const address = page.url();
  await page.goto('about:blank');
  await server.kill();
  await expect(ben.getByText('The connection is lost')).toBeVisible();
  await host('pool-class');
  await page.goto(address);
  await button(page, 'Close round 3').click();
  await expect(ben.getByText('Your offer of 11 was below')).toBeVisible();
  await button(page, 'Show the debrief').click();
  await expect(verdict(page)).toContainText('with a learner in every seat');
  await expect(cy.getByText(/The game is over. You came \d\w\w of 6/)).toBeVisible();
  await unfold(page, 'Look back, export or end');
  const rows = String(await downloadFrom(page, button(page, 'Moves as CSV')))
    .trim()
    .split('\r\n');
  expect(rows).toHaveLength(1 + 3 * 12);
  expect(rows.filter((row) => row.startsWith('3,1,B,Ben,Student,Gas 4,3,100,52,77,'))).toHaveLength(1);
  await button(page, 'Reopen for one more round').click();
  await expect(button(page, 'Open round 4')).toBeVisible();
});

test('the teacher makes a game from my grid, manages the room, and asks a lesson’s prediction', async ({
  page,
  host,
  phone,
}) => {
  const server = await host('cournot-class');
  await page.goto(server.teacherUrl);
  const [ana, bot] = [await phone(server, 'Rude'), await joinAs(server, 'Bot')];
  await chooseGrid(page, 'My grid');
  await expect(ana.getByText('Each plant is paid the price at its own bus')).toBeVisible();
  await unfold(page, 'Students');
  await typeNumber(page, 'Name of Rude', 'Ana');
  await expect(ana.getByRole('heading', { level: 1 })).toHaveText('Ana');

  await button(page, 'Lessons').click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /Why prices differ/i })
    .click();
  const choices = ana.getByRole('region', { name: 'Prediction' }).getByRole('button');
  await choices.nth(0).click();
  bot.send({ type: 'vote', poll: 1, choice: 1 });
  await choices.nth(1).click();
  await expect(choices.nth(1)).toHaveAttribute('aria-pressed', 'true');
  await expect(page.locator('.lesson-bar')).toContainText('2 of 2 have voted');
  await expect(page.locator('.votes')).toHaveCount(0);
  await button(page, 'Show').click();
  for (const own of [page, ana]) await expect(own.locator('.votes strong').nth(1)).toHaveText('2');
  await expectAccessible(page);
  await button(page, 'Next').click();
  await expect(page.locator('.lesson-bar')).toContainText('0 of 2 have voted');
  await openFiles(page, 'test/frozen/lesson-v1/two-screens.lesson.json');
  await expect(choices).toHaveText(['Dearer', 'Cheaper']);
  await choices.nth(0).click();
  await expect(page.locator('.lesson-bar')).toContainText('1 of 2 have voted');
  await button(page, 'Leave the lesson').click();
  await expect(ana.getByRole('region', { name: 'Prediction' })).toHaveCount(0);
  await switchTo(page, 'class');
  await expect(tab(page, 'Live class')).toBeChecked();
});
