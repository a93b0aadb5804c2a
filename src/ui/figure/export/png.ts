import { annotatePng } from '../../../formats/picture-metadata';
import { svgText } from './compose-svg';

export async function renderPng(
  svg: SVGElement,
  pixels: { width: number; height: number },
  dpi: number,
  packedScenario: string,
): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgText(svg).replace(packedScenario, ''))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(pixels.width, pixels.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, pixels.width, pixels.height);
  const png = await canvas.convertToBlob();
  return annotatePng(new Uint8Array(await png.arrayBuffer()), dpi, packedScenario);
}
