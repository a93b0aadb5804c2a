import { seriesColour, type Palette } from '../theme/palette';

/** A position in the series palette, a palette colour's name, or hex. Only the first two follow the theme. */
export type Colour = number | Exclude<keyof Palette, 'series' | 'heat' | 'density'> | `#${string}`;

export function resolveColour(palette: Palette, colour: Colour): string {
  if (typeof colour === 'number') return seriesColour(palette, colour);
  return colour.startsWith('#') ? colour : (palette[colour as keyof Palette] as string);
}
