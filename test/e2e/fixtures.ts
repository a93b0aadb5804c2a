import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test as base, expect } from '@playwright/test';
import { LONG_EXPOSURE_AFTER_MS } from '../../src/labs/chaos/diagram/exposures';

function dropTimersOf(dropped) {
  const { setTimeout: start } = window;
  window.setTimeout = (action, delay, ...rest) => (delay === dropped ? 0 : start(action, delay, ...rest));
}

/** Every browser test fails on a console error, an uncaught exception or a call to another origin. */
export const test = base.extend({
  // The diagram's last polish takes both cores for seconds in each tab, so only the tests that ask for it get it.
  longExposure: [false, { option: true }],
  context: async ({ context, longExposure }, use) => {
    if (!longExposure) await context.addInitScript(dropTimersOf, LONG_EXPOSURE_AFTER_MS);
    await use(context);
  },
  page: async ({ page, baseURL }, use) => {
    const problems = [];
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on('pageerror', (error) => problems.push(error.message));
    page.context().on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== new URL(baseURL).hostname) problems.push(request.url());
    });
    await use(page);
    expect(problems).toEqual([]);
  },
});
export { expect };

export const verdict = (page) => page.locator('.verdict').first();

/** Waits until the screen is drawn and no study is running. */
export async function settled(page) {
  // Asked inside the page, since `expect` soon waits half a second between looks.
  await page.waitForFunction(
    () =>
      document.querySelector('html:not([data-running]) .lab')?.checkVisibility({ visibilityProperty: true }),
    null,
    { polling: 20, timeout: 100_000 },
  );
}

export async function openScreen(page, screen) {
  await page.goto(`./#/${screen}`);
  await settled(page);
}

export const tab = (page, name) => page.locator('.tabs').getByRole('radio', { name, exact: true });

/** Waits for the view: until it has loaded, the last one's fields are still there to be typed into. */
export async function showView(page, name) {
  await tab(page, name).click();
  await settled(page);
}

/** Opens a folded table or group of settings. */
export async function unfold(page, title) {
  const fold = page
    .locator('.fold')
    .filter({ has: page.locator('> summary').getByText(title, { exact: true }) });
  if ((await fold.getAttribute('open')) === null) await fold.locator('> summary').click();
}

export async function typeNumber(page, label, value) {
  const field = page.getByRole('textbox', { name: label }).first();
  await field.fill(String(value));
  await field.press('Enter');
}

/** `files` are paths, or { name, mimeType, buffer }. */
export const openFiles = (page, files) => page.getByTestId('open-file').setInputFiles(files);

export async function downloadFrom(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await download.path());
}

/** Exports the figure with this title as 'PNG', 'SVG', 'PDF' or 'CSV', and returns the file's bytes. */
export async function exportFigure(page, title, format, { dpi } = {}) {
  await page
    .getByRole('button', { name: `Export ${title}` })
    .first()
    .click();
  const dialog = page.getByRole('dialog');
  if (dpi) await dialog.getByRole('radio', { name: `${dpi} dpi` }).click();
  const bytes = await downloadFrom(page, dialog.getByRole('button', { name: format, exact: true }));
  await dialog.getByRole('button', { name: 'Close' }).click();
  return bytes;
}

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export async function expectAccessible(page) {
  // Sending and compiling axe takes longer than most scans, so a page gets it once.
  if (await page.evaluate(() => !window.axe)) await page.evaluate(`${AXE};0`);
  const violations = await page.evaluate(
    async () => (await window.axe.run({ resultTypes: ['violations'] })).violations,
  );
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(' | ')}`)).toEqual(
    [],
  );
}
