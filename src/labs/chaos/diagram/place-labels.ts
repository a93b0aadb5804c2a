import { textWidth } from '../../../ui/figure/text-width';

/** A label for a place on the x axis, with its wordings from the fullest to the shortest. */
export interface Wanted {
  x: number;
  texts: string[];
}

export interface Placed {
  text: string;
  left: number;
  width: number;
}

/**
 * Sets labels in one row, each over its own place and clear of the others. Everyone first gets the shortest wording
 * that fits, the earlier before the later, and then as full a one as there is room for. Null where none fits.
 */
export function placeLabels(wanted: Wanted[], rowWidth: number, fontSize: number): (Placed | null)[] {
  const placed: (Placed | null)[] = wanted.map(() => null);
  const gap = 0.6 * fontSize;
  function fitted(at: number, text: string): Placed | null {
    const { x } = wanted[at];
    const width = textWidth(text, fontSize) + 2;
    let [low, high] = [0, rowWidth];
    placed.forEach((other, position) => {
      if (!other || position === at) return;
      if (wanted[position].x <= x) low = Math.max(low, other.left + other.width + gap);
      else high = Math.min(high, other.left - gap);
    });
    if (width > high - low || x < low || x > high) return null;
    return { text, width, left: Math.max(low, Math.min(high - width, x - width / 2)) };
  }
  wanted.forEach(({ texts }, at) => (placed[at] = fitted(at, texts[texts.length - 1])));
  wanted.forEach(({ texts }, at) => {
    if (placed[at]) placed[at] = texts.map((text) => fitted(at, text)).find(Boolean) ?? placed[at];
  });
  return placed;
}
