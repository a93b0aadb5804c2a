import {
  downloadFrom,
  expect,
  expectAccessible,
  openScreen,
  settled,
  showView,
  test,
  typeNumber,
  unfold,
  verdict,
} from './fixtures';
import { button } from './shell';

const pickGame = async (page, label) => {
  await page.getByRole('combobox', { name: 'Game', exact: true }).selectOption({ label });
  await settled(page);
};

test('practice starts with my own move, shows my costs, and never rewrites a round', async ({ page }) => {
  await openScreen(page, 'class');
  await expect(page.locator('.lab-controls')).toContainText('Costs you 10 $/MWh');
  await unfold(page, 'Settings of the game');
  await typeNumber(page, 'Rounds', 2);
  await page.getByRole('textbox', { name: 'Offer for Nuclear' }).fill('149');
  await button(page, 'Play round 1 of 2').click();
  await expect(verdict(page)).toContainText(
    'Round 1: you earned 0 $. Had everyone offered at cost, your profit would have been 4,500 $.',
  );
  await expectAccessible(page);

  await unfold(page, 'Load by round');
  await typeNumber(page, 'Share of the grid’s load of round 1', 100);
  await expect(page.locator('.restart')).toContainText('This game keeps the ones that it began with');
  await unfold(page, 'Change the rules from round 2');
  await typeNumber(page, 'Carbon price', 50);
  await expect(page.locator('.lab-controls')).toContainText('Costs you 70.5 $/MWh');
  await page.reload();
  await expect(verdict(page)).toContainText('would have been 4,500 $');
  await settled(page);
  await button(page, 'Play round 2 of 2').click();
  await settled(page);
  await button(page, 'Show the debrief').click();
  await expect(verdict(page)).toContainText(/You came .* with a learner in every seat/);
});

test('with no server, the screen says how to host, and a game is played by hand', async ({ page }) => {
  await openScreen(page, 'class/live');
  await expect(page.locator('.lab-controls')).toContainText('npm run class');
  await showView(page, 'By hand');
  await pickGame(page, 'Cournot game');
  await typeNumber(page, 'Teams', 4);
  await settled(page);
  await button(page, 'Open round 1').click();
  await typeNumber(page, 'Output of Team 1', 40);
  await page.reload();
  await expectAccessible(page);
  await page.getByRole('textbox', { name: 'Output of Team 2' }).fill('60');
  await button(page, 'Close round 1').click();
  await expect(page.locator('.scores li')).toHaveText([
    /Team 2.*900/,
    /Team 3.*711/,
    /Team 4.*711/,
    /Team 1.*600/,
  ]);
  await unfold(page, 'Look back, export or end');
  expect(String(await downloadFrom(page, button(page, 'Moves as CSV')))).toContain(
    '1,1,B,Team 2,Student,60,35,900',
  );
});
