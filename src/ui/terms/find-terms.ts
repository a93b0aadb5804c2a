import type { Term } from './term';

/** Where a term stands in a text. */
export interface Found {
  term: Term;
  from: number;
  to: number;
}

export type FindTerms = (text: string) => Found[];

/** More would turn a sentence into a row of underlines. */
const MOST_IN_A_TEXT = 3;

/** A letter or a digit, of a script that puts spaces between its words. */
const IN_A_WORD = /(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}]/u;

const splitsAWord = (text: string, at: number): boolean =>
  IN_A_WORD.test(text.charAt(at - 1)) && IN_A_WORD.test(text.charAt(at));

/** A word may open a sentence or stand inside one. An abbreviation or a symbol has only one case. */
function spellings(form: string): string[] {
  const cased = /^\p{L}\p{Ll}/u.test(form)
    ? [form[0].toUpperCase() + form.slice(1), form[0].toLowerCase() + form.slice(1)]
    : [form];
  return cased.flatMap((one) => (one.includes('’') ? [one, one.replaceAll('’', "'")] : one));
}

function scanner(terms: Term[]): FindTerms {
  const labels = new Map<string, Term>();
  const byFirstLetter = new Map<string, { spelling: string; term: Term | null }[]>();
  for (const term of terms)
    for (const form of term.forms) {
      if (form.startsWith('[')) labels.set(form.slice(1, -1), term);
      else
        for (const spelling of spellings(form.replace(/^[!！]/, ''))) {
          const entry = { spelling, term: /^[!！]/.test(form) ? null : term };
          byFirstLetter.set(spelling[0], [...(byFirstLetter.get(spelling[0]) ?? []), entry]);
        }
    }
  for (const entries of byFirstLetter.values()) entries.sort((a, b) => b.spelling.length - a.spelling.length);

  return (text) => {
    const whole = labels.get(text);
    if (whole) return [{ term: whole, from: 0, to: text.length }];
    const found: Found[] = [];
    for (let from = 0; from < text.length; from++) {
      const longest = byFirstLetter
        .get(text[from])
        ?.find(
          ({ spelling }) =>
            text.startsWith(spelling, from) &&
            !splitsAWord(text, from) &&
            !splitsAWord(text, from + spelling.length),
        );
      if (!longest) continue;
      const to = from + longest.spelling.length;
      if (longest.term) found.push({ term: longest.term, from, to });
      from = to - 1;
    }
    return found;
  };
}

function standsIn(name: string, text: string, { from, to }: Found): boolean {
  const at = text.indexOf(name, Math.max(0, from - name.length + 1));
  return at >= 0 && at < to;
}

/** Those of a user's names that could be mistaken for a term. */
export function namesLikeTerms(terms: Term[], names: Iterable<string>): string[] {
  const scan = scanner(terms);
  return [...new Set(names)].filter((name) => scan(name).length > 0);
}

/** Finds the first mention of each term, outside `ownNames`. Of too many, it keeps those that come first in `terms`. */
export function termFinder(terms: Term[], ownNames: string[] = []): FindTerms {
  const scan = scanner(terms);
  return (text) =>
    scan(text)
      .filter((found) => !ownNames.some((name) => standsIn(name, text, found)))
      .filter(({ term }, at, all) => all.findIndex((other) => other.term === term) === at)
      .sort((a, b) => terms.indexOf(a.term) - terms.indexOf(b.term))
      .slice(0, MOST_IN_A_TEXT)
      .sort((a, b) => a.from - b.from);
}
