import { t } from './t';

const MAX_NAMED = 5;

// Building a formatter takes longer than a sentence does, and sentences are rewritten in every frame of a drag.
const lists = new Intl.ListFormat('en-GB');
const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' });

/** "a, b and c". */
export const formatList = (items: readonly (string | number)[]): string => lists.format(items.map(String));

/** "a, b or c". */
export const eitherOf = (items: readonly string[]): string => choices.format(items);

/** As `formatList`, but cut short where it would run on. */
export function shortList(items: readonly (string | number)[]): string {
  if (items.length <= MAX_NAMED) return formatList(items);
  const rest = t('{count} more', { count: items.length - MAX_NAMED + 1 });
  return formatList([...items.slice(0, MAX_NAMED - 1), rest]);
}

/** Sentences in a row, without those that do not apply. */
export function sentences(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** For a sentence that opens with a phrase which can also stand inside one. */
export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
