import { perLocale, proseLocale } from '../formats/locale';
import { decimalMark, formatExact } from '../formats/numbers';
import { SEAM, spacedAtSeams } from './chinese-spacing';
import { isolated } from './direction';
import { isChinese, t } from './t';

const MAX_NAMED = 5;

const lists = perLocale(() => new Intl.ListFormat(proseLocale()));
const choices = perLocale(() => new Intl.ListFormat(proseLocale(), { type: 'disjunction' }));

type Item = string | number;

const written = (item: Item): string => (typeof item === 'number' ? formatExact(item) : isolated(item));

/** Between 1,5 and 2,5 a comma would not do. */
const needSemicolons = (items: string[]): boolean =>
  decimalMark() === ',' && items.some((item) => /\d,\d/.test(item));

const joined = (list: Intl.ListFormat, words: readonly string[]): string =>
  isChinese() ? spacedAtSeams(list.format(words.map((word) => SEAM + word + SEAM))) : list.format(words);

/** "a, b and c". */
export function formatList(items: readonly Item[]): string {
  const words = items.map(written);
  if (!needSemicolons(words)) return joined(lists(), words);
  return lists()
    .formatToParts(words)
    .map(({ type, value }) => (type === 'literal' ? value.replace(',', ';') : value))
    .join('');
}

/** "a, b, c", where the items may hold decimals. */
export function inARow(items: readonly Item[]): string {
  const words = items.map(written);
  return words.join(needSemicolons(words) ? '; ' : ', ');
}

/** "a, b or c". */
export const eitherOf = (items: readonly string[]): string => joined(choices(), items);

/** As `formatList`, but cut short where it would run on. */
export function shortList(items: readonly Item[]): string {
  if (items.length <= MAX_NAMED) return formatList(items);
  const rest = t('{count} more', { count: items.length - MAX_NAMED + 1 });
  return formatList([...items.slice(0, MAX_NAMED - 1), rest]);
}

/** Sentences in a row, without those that do not apply. A full-width stop holds its own space. */
export function sentences(...parts: (string | false | null | undefined)[]): string {
  return parts.reduce<string>(
    (text, part) =>
      part ? text + (/(^|[。！？；：][”’）]?)$/.test(text.slice(-2)) ? '' : ' ') + part : text,
    '',
  );
}

/** For a sentence that opens with a phrase which can also stand inside one. */
export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Facts in a row, as a caption gives them: "a; b; c." */
export function facts(...parts: (string | false | null | undefined)[]): string {
  const text = parts.filter((part) => typeof part === 'string' && part !== '').join('; ');
  const sentence = t('{facts}.', { facts: text });
  return sentence.endsWith('。') ? sentence.replaceAll('; ', '；') : sentence;
}
