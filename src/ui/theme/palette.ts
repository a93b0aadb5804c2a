/** Every colour of the product. Each single colour is also a CSS variable: `surfaceAlt` is `--surface-alt`. */
export interface Palette {
  page: string;
  surface: string;
  surfaceAlt: string;
  border: string;
  grid: string;
  ink: string;
  muted: string;
  accent: string;
  accentSoft: string;
  onAccent: string;
  good: string;
  warning: string;
  warningSoft: string;
  danger: string;
  dangerSoft: string;
  /** For categories; after Okabe and Ito, so that colour-blind readers can tell them apart. */
  series: string[];
  /** What a unit runs on, with batteries, and load that is shed. */
  supply: Record<SupplyKind, string>;
  /** Low to high, for prices and other amounts. */
  heat: string[];
  /** Sparse to dense, for point clouds. */
  density: string[];
}

export type SupplyKind =
  'wind' | 'solar' | 'hydro' | 'nuclear' | 'coal' | 'gas' | 'peaker' | 'other' | 'battery' | 'shed';

export type Theme = 'light' | 'dark';

const heat = ['#2b6cb8', '#7fb6dc', '#f3e9b5', '#f2a45c', '#bf3b1e'];

export const PALETTES: Record<Theme, Palette> = {
  light: {
    page: '#f2f4f8',
    surface: '#ffffff',
    surfaceAlt: '#f2f4f8',
    border: '#d5dae3',
    grid: '#e8ebf1',
    ink: '#18202e',
    muted: '#556073',
    accent: '#1659b5',
    accentSoft: '#e5eefb',
    onAccent: '#ffffff',
    good: '#0b7355',
    warning: '#925400',
    warningSoft: '#fdf1dc',
    danger: '#b92c1c',
    dangerSoft: '#fceae7',
    series: [
      '#0072b2',
      '#d55e00',
      '#009e73',
      '#b8569a',
      '#c98a00',
      '#3fa0d8',
      '#6a51a3',
      '#7f5539',
      '#5f7f1f',
      '#667085',
    ],
    supply: {
      wind: '#3fa0d8',
      solar: '#e6b422',
      hydro: '#1c5aa6',
      nuclear: '#6a51a3',
      coal: '#4d4540',
      gas: '#e07b28',
      peaker: '#b8569a',
      other: '#8b95a7',
      battery: '#009e73',
      shed: '#b92c1c',
    },
    heat,
    density: ['#a9c8ec', '#3576c4', '#0a1f4d'],
  },
  dark: {
    page: '#0e131c',
    surface: '#171e2a',
    surfaceAlt: '#202938',
    border: '#333f52',
    grid: '#252f40',
    ink: '#e8ecf3',
    muted: '#a3aec0',
    accent: '#7db3ff',
    accentSoft: '#1c2f4d',
    onAccent: '#0b1627',
    good: '#4fd1a5',
    warning: '#f2b855',
    warningSoft: '#3a2d14',
    danger: '#ff8d7e',
    dangerSoft: '#41211f',
    series: [
      '#56b4e9',
      '#ff9147',
      '#35c79c',
      '#e593c6',
      '#f0cf4a',
      '#a5d8f5',
      '#ab97e6',
      '#cfa07c',
      '#a9c95f',
      '#98a2b3',
    ],
    supply: {
      wind: '#7cc8f2',
      solar: '#f0cf4a',
      hydro: '#4a86d8',
      nuclear: '#ab97e6',
      coal: '#94867a',
      gas: '#ff9147',
      peaker: '#e593c6',
      other: '#c3cad6',
      battery: '#35c79c',
      shed: '#f2594b',
    },
    heat,
    density: ['#2b4f82', '#5aa2f0', '#f2f8ff'],
  },
};

export type Rgb = [number, number, number];

export function rgbOf(hex: string): Rgb {
  const word = parseInt(hex.slice(1), 16);
  return [word >> 16, (word >> 8) & 255, word & 255];
}

/** The colour at `fraction` (0 to 1) along a ramp such as `heat`. */
export function rampColour(ramp: string[], fraction: number): string {
  const along = Math.min(1, Math.max(0, fraction || 0)) * (ramp.length - 1);
  const stop = Math.min(ramp.length - 2, Math.floor(along));
  const high = rgbOf(ramp[stop + 1]);
  const mixed = rgbOf(ramp[stop]).map((low, channel) =>
    Math.round(low + (high[channel] - low) * (along - stop)),
  );
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** Dark or white, whichever reads better on `background`. */
export function inkOn(background: string): string {
  const [red, green, blue] = rgbOf(background);
  return 0.299 * red + 0.587 * green + 0.114 * blue > 135 ? PALETTES.light.ink : PALETTES.light.surface;
}

export function seriesColour(palette: Palette, index: number): string {
  return palette.series[index % palette.series.length];
}

export function cssVariables(palette: Palette): Record<string, string> {
  return Object.fromEntries(
    Object.entries(palette)
      .filter(([, colour]) => typeof colour === 'string')
      .map(([name, colour]) => [
        `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
        colour,
      ]),
  );
}
