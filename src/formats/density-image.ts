const DARKEST = 255;

/** A canvas copies the image that it is given, so the frames of a drag can share one and spare the collector. */
let spare: ImageData | undefined;

/** `shades` run column after column from the bottom up. The darkest are drawn `weight` rows thick, to show as lines. */
export function densityImage(
  { columns, rows, shades }: { columns: number; rows: number; shades: Uint8Array },
  words: Uint32Array,
  weight: number = 1,
): ImageData {
  const image = (spare =
    spare?.width === columns && spare.height === rows ? spare : new ImageData(columns, rows));
  const pixels = new Uint32Array(image.data.buffer).fill(0);
  const above = weight >> 1;
  for (let column = 0, at = 0; column < columns; column++) {
    for (let row = rows - 1; row >= 0; row--) {
      const shade = shades[at++];
      if (shade === 0) continue;
      if (shade < DARKEST) pixels[row * columns + column] ||= words[shade];
      else
        for (let near = Math.max(0, row - above); near < Math.min(rows, row - above + weight); near++)
          pixels[near * columns + column] = words[DARKEST];
    }
  }
  return image;
}
