import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import type { Paper } from './layout';
import { paintSheet } from './paint-sheet';
import { embeddedFonts } from './typeface';

const FRAMES = 100;
const FRAME_MS = 80;
const LAST_FRAME_MS = 2000;
const LONGER_SIDE = 1200;
/** The last of the 256 colours stands for a pixel that has not changed. */
const UNCHANGED = 255;
const KEEP_LAST_FRAME = 1;

/** Play from start to end, as a GIF that repeats. `draw` gives the sheet at a width and a moment. */
export async function renderGif(
  { widthMm, heightMm }: Paper,
  draw: (widthPixels: number, playhead: number) => Promise<HTMLElement>,
  onFrame: (frame: number, frames: number) => void,
): Promise<Blob> {
  const [width, height] = [widthMm, heightMm].map((mm) =>
    Math.round((LONGER_SIDE * mm) / Math.max(widthMm, heightMm)),
  );
  const fonts = await embeddedFonts(`${(await draw(width, 0)).textContent}0123456789.,−`);
  async function pixelsAt(playhead: number): Promise<Uint8ClampedArray> {
    const painted = await paintSheet(await draw(width, playhead), { width, height }, fonts);
    return painted.getImageData(0, 0, width, height).data;
  }

  // The last moment shows every colour.
  const colours = quantize(await pixelsAt(1), UNCHANGED);
  const palette = Array.from({ length: 256 }, (_, at) => colours[at] ?? [0, 0, 0]);
  const gif = GIFEncoder();
  let shown: Uint8Array | null = null;
  for (let frame = 1; frame <= FRAMES; frame++) {
    onFrame(frame, FRAMES);
    const before: Uint8Array | null = shown;
    shown = applyPalette(await pixelsAt((frame - 1) / (FRAMES - 1)), colours);
    const changes = before ? shown.map((colour, at) => (colour === before[at] ? UNCHANGED : colour)) : shown;
    gif.writeFrame(changes, width, height, {
      ...(before ? { transparent: true, transparentIndex: UNCHANGED } : { palette }),
      dispose: KEEP_LAST_FRAME,
      delay: frame === FRAMES ? LAST_FRAME_MS : FRAME_MS,
    });
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: 'image/gif' });
}
