import { gzipSync } from 'node:zlib';
import { downloadFrom, expect, openFiles, openScreen, settled } from './fixtures';

export const SCREENS = ['chaos', 'network', 'day', 'bidding', 'reserves', 'congestion', 'planning', 'prices'];

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const speedField = (page) => page.getByRole('textbox', { name: 'Adjustment speed' }).first();
export const problem = (page) => page.locator('.notice.problem');
export const fileOf = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

export async function savedScenario(page) {
  return JSON.parse(await downloadFrom(page, button(page, 'Save the experiment')));
}

export async function switchTo(page, screen) {
  const link = page.locator(`nav a[href="#/${screen}"]`);
  await link.click();
  await link.and(page.locator('[aria-current]')).waitFor();
  await settled(page);
}

/** Drops a file on the window, as from the desktop. */
export async function dropFile(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(
        new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], fileName),
      );
      return transfer;
    },
    [name, Buffer.from(bytes).toString('base64')],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

export async function pin(page) {
  await button(page, 'Pin the result, to compare').click();
  await settled(page);
}

export async function chooseGrid(page, name) {
  await page.getByRole('radiogroup', { name: 'Grid' }).getByRole('radio', { name, exact: true }).click();
  await expect(page.getByRole('radio', { name, exact: true })).toBeChecked();
  await settled(page);
}

/** Opens an experiment that has this grid on Network, and goes to `screen`. */
export async function openWithGrid(page, network, screen) {
  const scenario = {
    type: 'power-market-lab/scenario',
    version: 2,
    name: network.name,
    screen: 'network',
    study: 'opf',
    input: { network },
  };
  await openScreen(page, screen);
  await openFiles(page, fileOf('grid.json', JSON.stringify(scenario)));
  await expect(page).toHaveURL(/#\/network/);
  await switchTo(page, screen);
}

/** What follows `?s=` in a link. */
export const pack = (content) =>
  gzipSync(typeof content === 'string' ? content : JSON.stringify(content)).toString('base64url');

export const experimentButton = (page) => page.getByRole('button', { name: /^Experiments: / });

export async function expectExperiments(page, names) {
  await experimentButton(page).click();
  const listed = async () =>
    (await page.locator('.experiment-name strong').allInnerTexts()).map((name) => name.trim());
  await expect.poll(async () => (await listed()).sort()).toEqual(names.toSorted());
  await button(page, 'Close').click();
}

export async function openExperiment(page, name) {
  await experimentButton(page).click();
  await page.locator('.experiment-name').getByText(name, { exact: true }).click();
  await expect(experimentButton(page)).toHaveText(name);
  await settled(page);
}

export async function linkOf(page) {
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await button(page, 'Close').click();
  return link;
}
