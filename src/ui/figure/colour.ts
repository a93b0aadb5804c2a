import { seriesColour, type Palette, type SupplyKind } from '../theme/palette';

/** A position in the series palette, a palette colour's name, a kind of supply, or hex, which alone ignores the theme. */
export type Colour =
  number | Exclude<keyof Palette, 'series' | 'heat' | 'density' | 'supply'> | SupplyKind | `#${string}`;

export function resolveColour(palette: Palette, colour: Colour): string {
  if (typeof colour === 'number') return seriesColour(palette, colour);
  if (colour in palette.supply) return palette.supply[colour as SupplyKind];
  return colour.startsWith('#') ? colour : (palette[colour as keyof Palette] as string);
}
