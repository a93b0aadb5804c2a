import { busesNamed } from './grid-words';
import { formatList } from './lists';
import { t } from './t';

export interface Citations {
  /** By their numbers. */
  buses: number[];
  /** By the numbers at their ends. */
  lines: [from: number, to: number][];
}

/** A whole number, and not the start of an amount such as 4.5 or of a line's name. */
const ID = String.raw`\d+(?![.,]?\d|–)`;

const literal = (text: string): string => text.trim().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The noun that stands next to the numbers in a phrase, without its article, and the numbers' place beside it. */
function beside(phrase: string, numbers: string): string {
  const words = phrase.split(/\d+/).map((part) => part.trim().split(/\s+/));
  const [before, after] = [words[0].at(-1), words[words.length - 1][0]];
  return before ? `${literal(before)}\\s*(${numbers})` : `(${numbers})\\s*${literal(after)}`;
}

/** Taken from the catalogue's own phrases, so that they hold in every language. */
function patterns(): { buses: RegExp; rest: RegExp } {
  const [, comma, and] = formatList([1, 2, 3]).split(/\d/).map(literal);
  const list = `${ID}(?:\\s*${comma}\\s*${ID})*(?:\\s*${and}\\s*${ID})?`;
  const phrases = [beside(busesNamed([1, 2]), list), beside(t('Bus {bus}', { bus: 1 }), ID)];
  const rest = t('{count} more', { count: 1 }).split('1').map(literal).join('\\s*\\d+\\s*');
  return { buses: new RegExp(phrases.join('|'), 'giu'), rest: new RegExp(rest, 'gu') };
}

let known: ReturnType<typeof patterns> | undefined;

/** The buses and lines that a sentence names, read as its reader would, so that no sentence has to declare them. */
export function citationsIn(sentence: string): Citations {
  const { buses, rest } = (known ??= patterns());
  const text = sentence.replace(/\p{Cf}/gu, '').replace(rest, '');
  const ids = (text.match(buses) ?? []).flatMap((phrase) => phrase.match(/\d+/g) ?? []);
  return {
    buses: [...new Set(ids.map(Number))],
    lines: [...text.matchAll(/(?<!\d[.,]?)(\d+)–(\d+)(?![.,]?\d)/g)].map(([, from, to]) => [
      Number(from),
      Number(to),
    ]),
  };
}
