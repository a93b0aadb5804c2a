import { badInput, type FailureError } from '../../engine/failure';
import type { Expected, CaseLineFault } from './reasons';

export function errorAtLine(line: number, fault: CaseLineFault): FailureError {
  return badInput({ ...fault, line });
}

type TokenKind = 'number' | 'name' | 'text' | 'symbol' | 'newline' | 'end-of-file';

const BLANKS = /[ \t\f\v\u00a0\u2000-\u200b\u202f\u3000\ufeff]+/y;
const NUMBER = /(?:\d+(?:\.(?![*/^]|\.\.)\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?/y;
const NAME = /[A-Za-z_]\w*/y;
const SYMBOL = /\.[*/^']|[=~!<>+*/-]=|&&|\|\||\*\*|[^]/uy;
const CALL = /^(?:(?:\w+|\[[\w ,~]*\]) *= *)?(?<called>\w+) *(?:\( *(?<argument>\w+(?= *[,)]))?|[;\n])/;
/** A short file can ask for any amount of copying, so the cells that it touches are counted. */
const MAX_CELLS_TOUCHED = 20_000_000;
const BLOCK_COMMENT_EDGE = /^[ \t]*[%#]([{}])[ \t]*$/;

/** Walks MATLAB source one token at a time, past comments and `...` continuations. It starts on an imagined line end. */
export class Scanner {
  kind: TokenKind = 'newline';
  /** The token as written; for quoted text, what is between the quotes. */
  text = '';
  line = 1;
  /** Inside brackets, a space separates cells. */
  spaceBefore = false;
  protected readonly source: string;
  protected at = 0;
  protected nextLine = 1;
  private cellsTouched = 0;

  constructor(source: string) {
    this.source = source;
  }

  /** Call before making that many cells. */
  touch(cells: number): void {
    this.cellsTouched += cells;
    if (!(this.cellsTouched <= MAX_CELLS_TOUCHED))
      throw errorAtLine(this.line, { code: 'case-arithmetic-too-long' });
  }

  /** Gives a way to come back to the present token. Reading a stretch again counts as arithmetic. */
  mark(): () => void {
    const { kind, text, line, spaceBefore, at, nextLine } = this;
    return () => {
      this.touch(100 + 10 * (this.at - at));
      Object.assign(this, { kind, text, line, spaceBefore, at, nextLine });
    };
  }

  get spaceAfter(): boolean {
    return /\s/.test(this.source.charAt(this.at));
  }

  /** Whether the present token is the last of its statement. */
  get endsStatement(): boolean {
    return /^[ \t]*([;,%#\n]|$)/.test(this.source.slice(this.at, this.at + 200));
  }

  /** Whether a bracket closes and an assignment follows, on this line. */
  get assignsAhead(): boolean {
    return /^[^\n;'"]*[)}]\s*=(?!=)/.test(this.source.slice(this.at, this.at + 200));
  }

  /** If the statement that starts here is `called(argument, ...)`, with or without outputs. */
  get callAhead(): { called?: string; argument?: string } | undefined {
    return CALL.exec(this.text + this.source.slice(this.at, this.at + 200))?.groups;
  }

  is(symbol: string): boolean {
    return this.kind === 'symbol' && this.text === symbol;
  }

  /** Whether a comma comes before the bracket that is open closes. */
  hasCommaAhead(): boolean {
    let depth = 0;
    for (const character of (this.has('symbol') ? this.text : '') +
      this.source.slice(this.at, this.at + 500)) {
      if (character === ',' && depth === 0) return true;
      depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
      if (depth < 0) break;
    }
    return false;
  }

  isWord(...words: string[]): boolean {
    return this.kind === 'name' && words.includes(this.text);
  }

  has(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  accept(symbol: string): boolean {
    const found = this.is(symbol);
    if (found) this.advance();
    return found;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected({ symbol });
  }

  name(): string {
    if (this.kind !== 'name') throw this.unexpected('name');
    const { text } = this;
    this.advance();
    return text;
  }

  unexpected(expected: Expected): FailureError {
    if (this.kind === 'newline' || this.kind === 'end-of-file')
      return errorAtLine(this.line, { code: 'case-line-cut-short', expected });
    return errorAtLine(this.line, { code: 'case-token-unexpected', found: this.text.slice(0, 30), expected });
  }

  advance(): void {
    const start = this.at;
    this.skipBlanksAndComments();
    this.spaceBefore = this.at > start;
    this.line = this.nextLine;
    const first = this.source.charAt(this.at);
    if (first === '') this.take('end-of-file', '');
    else if (first === '\n') {
      this.take('newline', first);
      this.nextLine++;
    } else if (first === '"' || (first === "'" && !this.transposes())) this.takeQuoted(first);
    else if (!this.match('number', NUMBER) && !this.match('name', NAME)) {
      this.match('symbol', SYMBOL);
      // Word processors and PDFs turn a hyphen into a minus sign.
      if (this.text === '−') this.text = '-';
    }
  }

  /** Whether an apostrophe after the present token is an operator. */
  protected transposes(): boolean {
    return (
      !this.spaceBefore && (this.kind === 'number' || this.kind === 'name' || /^[)\]}]$/.test(this.text))
    );
  }

  private take(kind: TokenKind, text: string): void {
    this.kind = kind;
    this.text = text;
    this.at += text.length;
  }

  private match(kind: TokenKind, pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.source);
    if (found) this.take(kind, this.source.slice(this.at, pattern.lastIndex));
    return found;
  }

  protected takeQuoted(quote: string): void {
    let close = this.source.indexOf(quote, this.at + 1);
    while (close >= 0 && this.source[close + 1] === quote) close = this.source.indexOf(quote, close + 2);
    const inside = close < 0 ? '\n' : this.source.slice(this.at + 1, close);
    if (inside.includes('\n')) throw errorAtLine(this.line, { code: 'case-quote-unclosed' });
    this.kind = 'text';
    this.text = inside.replaceAll(quote + quote, quote);
    this.at = close + 1;
  }

  protected endOfLine(): number {
    const end = this.source.indexOf('\n', this.at);
    return end < 0 ? this.source.length : end;
  }

  protected skipLine(): void {
    this.at = Math.min(this.source.length, this.endOfLine() + 1);
    this.nextLine++;
  }

  protected skipBlanks(): void {
    BLANKS.lastIndex = this.at;
    if (BLANKS.test(this.source)) this.at = BLANKS.lastIndex;
  }

  protected skipBlanksAndComments(): void {
    for (;;) {
      this.skipBlanks();
      const first = this.source[this.at];
      if (first === '%' || first === '#') {
        if (this.blockCommentEdge() === '{') this.skipBlockComment();
        else this.at = this.endOfLine();
      } else if (first === '.' && this.source.startsWith('...', this.at)) this.skipLine();
      else return;
    }
  }

  private blockCommentEdge(): string | undefined {
    const start = this.at === 0 ? 0 : this.source.lastIndexOf('\n', this.at - 1) + 1;
    return BLOCK_COMMENT_EDGE.exec(this.source.slice(start, this.endOfLine()))?.[1];
  }

  private skipBlockComment(): void {
    const opened = this.nextLine;
    for (let depth = 1; depth > 0;) {
      this.skipLine();
      if (this.at >= this.source.length) throw errorAtLine(opened, { code: 'case-comment-unclosed' });
      const edge = this.blockCommentEdge();
      if (edge) depth += edge === '{' ? 1 : -1;
    }
    this.at = this.endOfLine();
  }
}
