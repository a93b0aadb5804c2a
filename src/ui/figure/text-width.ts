import { isolated } from '../../text/direction';

/** In ems, for Inter. An estimate that errs on the wide side needs no DOM, and gives an export the same layout. */
const WIDTHS: [RegExp, number][] = [
  [/[\p{Mn}\p{Cf}]/u, 0],
  [/[ .,:;·'!|iljIí]/, 0.29],
  [/[/()°rtf]/, 0.4],
  [/[MW%m]/, 0.96],
  [/[A-Z]/, 0.72],
  [/[a-z]/, 0.59],
  [/[ -\u2e7f]/, 0.65],
];
/** Chinese, Japanese and Korean characters, and emoji. */
const FULL_WIDTH = 1.05;
const widthOfCharacter = new Map<string, number>();

/** The one measure by which labels are laid out, in any script. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) {
    const width =
      widthOfCharacter.get(character) ?? WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? FULL_WIDTH;
    widthOfCharacter.set(character, width);
    ems += width;
  }
  return ems * fontSize;
}

export function widestOf(texts: readonly string[], fontSize: number): number {
  return texts.reduce((widest, text) => Math.max(widest, textWidth(text, fontSize)), 0);
}

/** A name for a label, cut to the room of `length` Latin letters. No letter is parted from its marks. */
export function shortened(text: string, length: number = 16): string {
  const letters =
    text
      .trim()
      .replace(/\s+/g, ' ')
      .match(/\P{M}\p{M}*/gu) ?? [];
  let used = 0;
  const ends = letters.map((letter) => (used += textWidth(letter, 1) >= FULL_WIDTH ? 1.6 : 1));
  if (used <= length) return isolated(letters.join(''));
  return isolated(`${letters.filter((_, at) => ends[at] <= length - 1).join('')}…`);
}
