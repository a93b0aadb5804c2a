import { PALETTES, rgbOf, type Palette } from './palette';

const grey = (level: number): string => `#${Math.round(level).toString(16).padStart(2, '0').repeat(3)}`;

function greyOf(colour: string): string {
  const [red, green, blue] = rgbOf(colour);
  return grey(0.299 * red + 0.587 * green + 0.114 * blue);
}

const greysOf = (colours: object): Record<string, string> =>
  Object.fromEntries(
    Object.entries(colours).flatMap(([name, colour]) =>
      typeof colour === 'string' ? [[name, greyOf(colour)]] : [],
    ),
  );

/** For print without colour. Hues of equal lightness would merge, so categories and scales get greys of their own. */
export const MONOCHROME: Palette = {
  ...PALETTES.light,
  ...greysOf(PALETTES.light),
  ink: grey(0),
  accent: grey(0),
  series: [0, 150, 80, 190, 40, 120, 170, 60, 205, 100].map(grey),
  supply: {
    wind: grey(195),
    solar: grey(228),
    hydro: grey(150),
    nuclear: grey(85),
    coal: grey(55),
    gas: grey(130),
    peaker: grey(30),
    other: grey(210),
    battery: grey(170),
    shed: grey(0),
  },
  heat: [240, 195, 145, 90, 30].map(grey),
  density: [215, 105, 0].map(grey),
};

const DASHES = [undefined, '7 3', '2 3', '9 3 2 3', '12 4'];

/** In black and white, lines that only their colour told apart get dashes as well. */
export function dashFor(palette: Palette, colour: unknown, dash: string | undefined): string | undefined {
  return (
    dash ??
    (palette === MONOCHROME && typeof colour === 'number' ? DASHES[colour % DASHES.length] : undefined)
  );
}
