import { MAP_LIMITS } from './limits';
import { FUNCTION_NAMES } from './formula';
import { mistakeAt, tokensOf, type Token } from './tokens';

/** One line: `x' = …` is an update, `x(0) = …` a start, and `a = …` a parameter or a named value. */
export interface Statement {
  kind: 'update' | 'start' | 'definition';
  name: Token;
  /** What follows the equals sign. */
  tokens: Token[];
}

export const LINE_END = /\r\n|\r|\n/;
export const RANGE_WORD = 'in';

const HEADS: [Statement['kind'], string[]][] = [
  ['update', ["'", '=']],
  ['start', ['(', '0', ')', '=']],
  ['definition', ['=']],
];

function statementOf([name, ...rest]: Token[]): Statement {
  const refusal = (token: Token): Error =>
    mistakeAt(token, { kind: 'unexpected', wanted: 'statement', found: token.text });
  if (name.kind !== 'name') throw refusal(name);
  if (name.length > MAP_LIMITS.name) throw mistakeAt(name, { kind: 'limit', of: 'name' });
  if ([...FUNCTION_NAMES, RANGE_WORD].includes(name.text))
    throw mistakeAt(name, { kind: 'reserved', name: name.text });
  const [kind, head] = HEADS.find(([, [first]]) => first === rest[0].text) ?? HEADS[2];
  const stray = head.findIndex((text, at) => rest[at].text !== text);
  if (stray >= 0) throw refusal(rest[stray]);
  return { kind, name, tokens: rest.slice(head.length) };
}

function checkLength(text: string): void {
  if (text.length <= MAP_LIMITS.characters) return;
  const allowed = text.slice(0, MAP_LIMITS.characters).split(LINE_END);
  const place = { line: allowed.length, column: allowed[allowed.length - 1].length + 1, length: 1 };
  throw mistakeAt(place, { kind: 'limit', of: 'characters' });
}

export function statementsOf(text: string): Statement[] {
  checkLength(text);
  const firstLines = new Map<string, number>();
  return text.split(LINE_END).flatMap((line, at) => {
    const tokens = tokensOf(line, at + 1);
    if (tokens.length === 1) return [];
    const statement = statementOf(tokens);
    const { kind, name } = statement;
    const key = kind === 'start' ? `${name.text}(0)` : name.text;
    const first = firstLines.get(key);
    if (first) throw mistakeAt(name, { kind: 'repeated', name: key, first });
    firstLines.set(key, name.line);
    return statement;
  });
}
