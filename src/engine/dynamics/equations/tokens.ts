import { badInput, type FailureError } from '../../failure';
import type { Mistake, Place } from './mistakes';

export interface Token extends Place {
  kind: 'number' | 'name' | 'sign' | 'end';
  text: string;
}

const PATTERNS: [Token['kind'] | 'blank', RegExp][] = [
  ['blank', /[\s\u200b]+|#.*/sy],
  // The dot of `0..1` is no decimal point.
  ['number', /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:e[+−-]?\d+)?/iy],
  ['name', /\p{L}[\p{L}\p{Nd}₀-₉_]*/uy],
  ['sign', /\.\.|\*\*|[<>=!]=|[-+*/^()<>=?:,'−–×·’′≤≥≠]/y],
];

/** What word processors make of the plain signs. */
const PLAIN_SIGNS: Record<string, string> = {
  '−': '-',
  '–': '-',
  '×': '*',
  '·': '*',
  '’': "'",
  '′': "'",
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
  '**': '^',
};

export const mistakeAt = ({ line, column, length }: Place, mistake: Mistake): FailureError =>
  badInput({ code: 'map-mistake', line, column, length, mistake });

function tokenAt(text: string, line: number, at: number): Omit<Token, 'kind'> & { kind: string } {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = at;
    const [found] = pattern.exec(text) ?? [];
    if (!found) continue;
    const plain = kind === 'sign' ? (PLAIN_SIGNS[found] ?? found) : found.replace('−', '-');
    return { kind, text: plain, line, column: at + 1, length: found.length };
  }
  const [found] = text.slice(at);
  throw mistakeAt({ line, column: at + 1, length: found.length }, { kind: 'character', found });
}

/** One line's tokens. The last marks its end. */
export function tokensOf(text: string, line: number): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    const token = tokenAt(text, line, at);
    if (token.kind !== 'blank') tokens.push(token as Token);
    at += token.length;
  }
  const { column = 1, length = 0 } = tokens.at(-1) ?? {};
  return [...tokens, { kind: 'end', text: '', line, column: column + length, length: 0 }];
}
