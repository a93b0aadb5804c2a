import { annotatePng } from '../../../formats/picture-metadata';
import type { Size } from '../size';
import { paintSheet } from './paint-sheet';
import { embeddedFonts } from './typeface';

export async function renderPng(
  sheet: HTMLElement,
  pixels: Size,
  dpi: number,
  packedScenario: string,
): Promise<Blob> {
  const { canvas } = await paintSheet(sheet, pixels, await embeddedFonts(sheet.textContent));
  const png = await canvas.convertToBlob();
  return annotatePng(new Uint8Array(await png.arrayBuffer()), dpi, packedScenario);
}
