import { execFileSync } from 'node:child_process';
import { decode } from 'fast-png';

const convert = (command, args) => (input) => execFileSync(command, args, { input, maxBuffer: 2 ** 26 });

/** Each format as a PNG, drawn by a program that is not the browser under test. */
export const AS_PNG = {
  SVG: convert('rsvg-convert', ['--width', '1000', '--background-color', 'white']),
  PDF: convert('pdftoppm', ['-png', '-scale-to', '1000', '-singlefile', '-']),
  PNG: (bytes) => bytes,
};

/**
 * The shares of a box in a PNG that hold black or grey ink, such as text, and blue ink, such as an orbit. The box is in
 * pixels, or in shares of the picture if `shares` is set.
 */
export function inkIn(png, { x, y, width, height, shares }) {
  const { data, channels, ...size } = decode(png);
  const [across, down] = shares ? [size.width, size.height] : [1, 1];
  let [all, grey, blue] = [0, 0, 0];
  for (let row = Math.ceil(y * down); row < Math.min((y + height) * down, size.height); row++)
    for (let column = Math.ceil(x * across); column < (x + width) * across; column++) {
      const at = (row * size.width + column) * channels;
      all++;
      if (data[at + 2] - data[at] >= 40) blue++;
      else if (data[at + 2] < 170 && data[at] - data[at + 2] < 40) grey++;
    }
  return { grey: grey / all, blue: blue / all };
}
