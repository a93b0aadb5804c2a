import { downloadFrom, expect, expectAccessible, openScreen, test } from './fixtures';

async function openExport(page, screen, title) {
  await openScreen(page, screen);
  await page.getByRole('button', { name: `Export ${title}` }).click();
  const dialog = page.getByRole('dialog');
  const save = (name) => downloadFrom(page, dialog.getByRole('button', { name, exact: true }));
  return { dialog, save, preview: dialog.locator('.export-preview') };
}

/** The size of a PNG, and how many of its pixels are dark, and coloured. */
const pixelsOf = (page, png) =>
  page.evaluate(async (base64) => {
    const picture = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
    const { width, height } = picture;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(picture, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    let [dark, coloured] = [0, 0];
    for (let at = 0; at < data.length; at += 4) {
      dark += data[at + 1] < 128;
      coloured += Math.abs(data[at] - data[at + 2]) > 8;
    }
    return { width, height, dark, coloured };
  }, png.toString('base64'));

test('the preview follows the choices, and the files follow the preview', async ({ page }) => {
  const { dialog, save, preview } = await openExport(page, 'reserves', 'Load and prices');
  await dialog.getByLabel('Title', { exact: true }).fill('Figure 3 <b>');
  await dialog.getByLabel('Caption').fill('');
  await expect(preview).toContainText('Figure 3 <b>');
  await expectAccessible(page);
  await dialog.getByRole('radio', { name: 'Slide' }).click();
  await dialog.getByRole('radio', { name: '96 dpi' }).click();
  const slide = await pixelsOf(page, await save('PNG'));
  expect(slide).toMatchObject({ width: 960, height: 540 });
  expect(slide.coloured).toBeGreaterThan(1000);

  await dialog.getByRole('radio', { name: 'Journal column' }).click();
  await dialog.getByRole('radio', { name: '600 dpi' }).click();
  await dialog.getByLabel('Black and white').click();
  const column = await pixelsOf(page, await save('PNG'));
  expect(column).toMatchObject({ width: 2079, height: 2079, coloured: 0 });
  expect(column.dark).toBeGreaterThan(20_000);

  const svg = String(await save('SVG'));
  expect(svg).toContain('Figure 3 &lt;b&gt;');
  expect(svg).toMatch(/@font-face\{font-family:Inter;font-weight:400;src:url\(data:font\/ttf/);
  expect(svg).not.toContain('ramp');
  expect(String(await save('PDF'))).toContain('/BaseFont /Inter');

  await dialog.getByLabel('Caption').fill('A long caption. '.repeat(60));
  await dialog.getByRole('textbox', { name: 'Type size' }).fill('12');
  await dialog.getByRole('button', { name: 'PNG', exact: true }).click();
  await expect(dialog.getByRole('status')).toContainText('leaves no room for the picture');
});

test('text that the embedded font lacks goes into a PDF as a picture', async ({ page }) => {
  const { dialog, save } = await openExport(page, 'reserves', 'Load and prices');
  expect(String(await save('PDF'))).not.toContain('/Subtype /Image');
  await dialog.getByLabel('Caption').fill('กรุงเทพ تهران');
  expect(String(await save('PDF'))).toContain('/Subtype /Image');
});

test('Play is saved as a GIF in which the diagram grows', async ({ page }) => {
  const { dialog, save } = await openExport(page, 'chaos', 'Bifurcation diagram');
  await dialog.getByRole('button', { name: 'Play as GIF' }).click();
  await dialog.getByRole('button', { name: 'Stop' }).last().click();
  await expect(dialog.getByRole('status').last()).toContainText('Nothing was saved');

  await dialog.getByRole('textbox', { name: 'Width' }).fill('400');
  await dialog.getByRole('textbox', { name: 'Height' }).fill('70');
  const { frames, width, inked } = await page.evaluate(
    async (base64) => {
      const data = await (await fetch(`data:image/gif;base64,${base64}`)).arrayBuffer();
      const decoder = new ImageDecoder({ data, type: 'image/gif' });
      await decoder.tracks.ready;
      const frames = decoder.tracks.selectedTrack.frameCount;
      const [context, inked] = [new OffscreenCanvas(1200, 210).getContext('2d'), []];
      let width;
      for (const frameIndex of [0, frames - 20, frames - 1]) {
        const { image } = await decoder.decode({ frameIndex });
        width = image.displayWidth;
        context.drawImage(image, 0, 0);
        inked.push(context.getImageData(0, 0, 1200, 210).data.filter((level) => level < 200).length);
      }
      return { frames, width, inked };
    },
    (await save('Play as GIF')).toString('base64'),
  );
  expect({ frames, width }).toEqual({ frames: 100, width: 1200 });
  expect(inked[1]).toBeGreaterThan(1.5 * inked[0]);
  expect(inked[2]).toBeGreaterThan(inked[1]);
});
