import { PALETTES } from '../../theme/palette';
import type { Size } from '../size';
import { blankSvg, layersOf, svgText } from './compose-svg';

async function pictureOf(svg: SVGElement): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgText(svg))}`;
  await image.decode();
  return image;
}

/** The sheet in pixels. Its canvases are copied as they are, and the vectors between them drawn with `fonts`. */
export async function paintSheet(
  sheet: HTMLElement,
  { width, height }: Size,
  fonts: string,
): Promise<OffscreenCanvasRenderingContext2D> {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new RangeError(`${width} × ${height}`);
  const whole = sheet.getBoundingClientRect();
  const [across, down] = [width / whole.width, height / whole.height];
  context.fillStyle = PALETTES.light.surface;
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';

  let vectors: Node[] = [];
  async function drawVectors(): Promise<void> {
    if (vectors.length === 0) return;
    const svg = blankSvg(whole, fonts);
    svg.append(...vectors);
    vectors = [];
    context?.drawImage(await pictureOf(svg), 0, 0, width, height);
  }
  for (const layer of layersOf(sheet)) {
    if (Array.isArray(layer)) {
      vectors.push(...layer);
      continue;
    }
    await drawVectors();
    const { canvas, place } = layer;
    const box = [place.x * across, place.y * down, place.width * across, place.height * down];
    context.drawImage(canvas, ...(box.map(Math.round) as [number, number, number, number]));
  }
  await drawVectors();
  return context;
}
