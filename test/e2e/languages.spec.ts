import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startServer } from '../support/class-client';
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
import { button, fileOf, savedScenario } from './shell';

function wordsOf(tag) {
  const catalogue = JSON.parse(readFileSync(`src/text/catalogues/${tag}.json`, 'utf8'));
  return (message) => catalogue[message] ?? message;
}
const [es, zh] = ['es', 'zh-Hans'].map(wordsOf);
const field = (page, name) => page.getByRole('textbox', { name }).first();

function cataloguesLoadedBy(page) {
  const loaded = [];
  page.on('request', (request) =>
    loaded.push(...(request.url().match(/(?<=\/)(en|es|zh-Hans)(?=-[\w-]+\.js$)/g) ?? [])),
  );
  return loaded;
}

for (const [locale, tag, typed] of [
  ['es-ES', 'es', '102,125'],
  ['zh-CN', 'zh-Hans', '102.125'],
])
  test.describe(locale, () => {
    test.use({ locale, reducedMotion: 'reduce' });
    const t = wordsOf(tag);

    test('opens in the browser’s language, reads its numbers, and fits the top bar', async ({ page }) => {
      const loaded = cataloguesLoadedBy(page);
      await openScreen(page, 'network');
      expect(loaded).toEqual([tag]);
      await expect(page.locator('html')).toHaveAttribute('lang', tag);
      await expect(page).toHaveTitle(`${t('Network')} · Power Market Lab`);
      await expect(verdict(page)).toContainText('50 $/MWh');
      await expect(verdict(page)).not.toContainText('full');
      await typeNumber(page, t('Load'), typed);
      await expect(field(page, t('Load'))).toHaveValue(typed);
      const saved = await downloadFrom(page, button(page, t('Save the experiment')));
      expect(saved.toString()).toContain('1.02125');
      await expectAccessible(page);

      const overflow = () =>
        page.locator('.top-bar nav').evaluate((bar) => bar.scrollWidth - bar.clientWidth);
      expect(await overflow()).toBe(0);
      await page.setViewportSize({ width: 390, height: 844 });
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      await page.setViewportSize({ width: 1280, height: 720 });
      await button(page, t('Present')).click();
      expect(await overflow()).toBe(0);
    });
  });

test('switching language and currency keeps the work, and a link carries the currency alone', async ({
  page,
}) => {
  const loaded = cataloguesLoadedBy(page);
  await page.goto('./?lang=en#/network');
  await settled(page);
  expect(loaded).toEqual([]);
  await typeNumber(page, 'Load', 101.5);
  await button(page, 'Language and currency').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('model-translated');
  await field(dialog, 'Or any symbol or code').fill('{x}');
  await expect(button(dialog, 'Apply')).toBeDisabled();
  await field(dialog, 'Or any symbol or code').fill('MXN');
  await dialog.getByRole('radio', { name: 'Español' }).click();
  await expectAccessible(page);
  await button(dialog, 'Apply').click();

  await expect(field(page, es('Load'))).toHaveValue('101,5');
  await expect(verdict(page)).toContainText('50 MXN/MWh');
  expect(await page.locator('main').textContent()).not.toContain('$');
  // Released: what is stored, and what a link says.
  const stored = await page.evaluate(() => ({ ...localStorage }));
  expect(stored).toMatchObject({ 'power-market-lab/lang': 'es', 'power-market-lab/currency': 'MXN' });
  await button(page, es('Share')).click();
  await expect(page.getByRole('dialog').getByRole('textbox').first()).toHaveValue(
    /\/\?currency=MXN#\/network/,
  );
});

test('a catalogue that cannot be had leaves the page in English, and says so', async ({ context }) => {
  // Not the usual page, which fails a test on the browser's own report of the failed request.
  const page = await context.newPage();
  await page.route('**/es-*.js', (route) => route.abort());
  await page.goto('./?lang=es#/reserves');
  await expect(page.locator('.notice.problem')).toContainText('Español could not be loaded');
  await expect(button(page, 'Lessons')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
});

test('the single file holds every language', async ({ page }) => {
  await page.goto(`${pathToFileURL('dist/power-market-lab.html')}?lang=zh#/class`);
  await expect(button(page, zh('Lessons'))).toBeVisible();
});

test('names in Thai and Persian, and a user’s $, come out in the exports', async ({ page }) => {
  await page.goto('./?currency=€#/network');
  await settled(page);
  const names = { Hills: 'เชียงใหม่', Harbour: 'بندر عباس', City: 'Ca$h' };
  const scenario = JSON.stringify(await savedScenario(page)).replace(
    /"(Hills|Harbour|City)"/g,
    (_, name) => `"${names[name]}"`,
  );
  await openFiles(page, fileOf('names.json', scenario));
  await expect(page.locator('.figure.main')).toContainText('Ca$h');
  await button(page, 'Export Nodal prices').click();
  const file = (format) => downloadFrom(page, button(page.getByRole('dialog'), format));
  for (const format of ['SVG', 'CSV']) {
    const text = (await file(format)).toString();
    for (const words of [...Object.values(names), '€/MWh']) expect(text).toContain(words);
  }
  // The two labels that the embedded font cannot write go in as pictures, each with its mask.
  const pdf = (await file('PDF')).toString('latin1');
  expect(pdf.match(/\/SMask \d/g)).toHaveLength(2);
  expect(pdf.match(/\/FontFile2/g)).toHaveLength(2);
});

test('a phone speaks its own language, in the teacher’s currency', async ({ page, browser }) => {
  const folder = mkdtempSync(join(tmpdir(), 'market-class-'));
  const server = await startServer(['pool-class', '--port', '0', '--data', folder]);
  const context = await browser.newContext({ locale: 'es-MX', viewport: { width: 390, height: 844 } });
  try {
    const phone = await context.newPage();
    const loaded = [];
    phone.on('requestfinished', (request) => loaded.push(request));
    await phone.goto(server.joinUrl.replace(server.code, 'WRONG'));
    await phone.getByLabel(es('Nickname')).fill('Ana');
    await button(phone, es('Join')).click();
    await expect(phone.locator('.verdict')).toHaveText(
      es('That is not the code of this class. Check it on the projector.'),
    );
    await phone.getByLabel(es('Class code')).fill(server.code);
    await button(phone, es('Join')).click();
    await expect(phone.locator('.plant-outcome').first()).toContainText(`${es('Hydro')}5 $/MWh`);
    const sizes = await Promise.all(loaded.map(async (request) => (await request.sizes()).responseBodySize));
    expect(sizes).toHaveLength(2);
    expect(sizes[0] + sizes[1]).toBeLessThan(120_000);

    await page.goto(server.teacherUrl.replace('#', '?currency=€#'));
    await button(page, 'Open round 1').click();
    await phone.getByRole('textbox').first().fill('12,5');
    await button(phone, es('Send')).click();
    await expect(phone.locator('.verdict')).toContainText('12.5');
    await expect(phone.locator('main')).toContainText('€/MWh');
    await expect(phone.locator('main')).not.toContainText('$');
    await expectAccessible(phone);
  } finally {
    await page.goto('about:blank');
    await context.close();
    await server.kill();
    rmSync(folder, { recursive: true });
  }
});
