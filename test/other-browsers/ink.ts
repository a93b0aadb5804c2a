import { execFileSync } from 'node:child_process';
import { decode } from 'fast-png';

const convert = (command, args) => (input) => execFileSync(command, args, { input, maxBuffer: 2 ** 26 });

/** Each format as a PNG, drawn by a program that is not the browser under test. */
export const AS_PNG = {
  PNG: (bytes) => bytes,
  SVG: convert('rsvg-convert', ['--width', '1000', '--background-color', 'white']),
  PDF: convert('pdftoppm', ['-png', '-scale-to', '1000', '-singlefile', '-']),
};

/** The colours in a box of a PNG. The box is in pixels, or in shares of the picture if `shares` is set. */
function coloursIn(png, { x, y, width, height, shares }) {
  const picture = decode(png);
  const [across, down] = shares ? [picture.width, picture.height] : [1, 1];
  const colours = [];
  for (let row = Math.ceil(y * down); row < Math.min((y + height) * down, picture.height); row++)
    for (let column = Math.ceil(x * across); column < (x + width) * across; column++) {
      const at = (row * picture.width + column) * picture.channels;
      colours.push(picture.data.subarray(at, at + 3));
    }
  return colours;
}

const shareOf = (colours, counts) => colours.filter(counts).length / colours.length;

/** The shares of a box that hold black or grey ink, such as text, and blue ink, as the first series and the orbits do. */
export function inkIn(png, box) {
  const colours = coloursIn(png, box);
  return {
    grey: shareOf(colours, ([red, , blue]) => blue < 170 && Math.abs(blue - red) < 40),
    blue: shareOf(colours, ([red, , blue]) => blue - red >= 40),
  };
}
