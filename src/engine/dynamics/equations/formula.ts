import { FUNCTIONS, type Graph, type Node, type Operation } from '../kernel/graph';
import type { Wanted } from './mistakes';
import { MAP_LIMITS } from './limits';
import { mistakeAt, type Token } from './tokens';

export const FUNCTION_NAMES: readonly string[] = [...FUNCTIONS, 'min', 'max'];

const ARITHMETIC: Record<string, Operation> = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div' };
export const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];

/** Gives the term that a name stands for, where the formula is nested `depth` deep. */
export type Lookup = (name: Token, depth: number) => Node;

/** Reads formulas from one line into a graph, by recursive descent. */
export class FormulaReader {
  private at = 0;
  private readonly graph: Graph;
  private readonly tokens: Token[];
  private readonly lookup: Lookup;
  private depth: number;

  constructor(graph: Graph, tokens: Token[], lookup: Lookup, depth: number = 0) {
    this.graph = graph;
    this.tokens = tokens;
    this.lookup = lookup;
    this.depth = depth;
  }

  get next(): Token {
    return this.tokens[this.at];
  }

  /** Moves past the next token if it is one of these. */
  take(...texts: string[]): Token | null {
    return texts.includes(this.next.text) ? this.tokens[this.at++] : null;
  }

  expect(text: string, wanted: Wanted): void {
    if (!this.take(text)) this.refuse(wanted);
  }

  formula(): Node {
    const { graph } = this;
    const condition = this.comparison();
    const mark = this.take('?');
    if (!mark) return condition;
    const then = this.nested(mark, () => this.formula());
    this.expect(':', 'colon');
    const otherwise = this.nested(mark, () => this.formula());
    const { op, operands } = graph.terms[condition];
    const isComparison =
      op === 'select' && graph.valueOf(operands[1]) === 1 && graph.valueOf(operands[2]) === 0;
    return isComparison
      ? graph.apply('select', operands[0], then, otherwise)
      : graph.apply('select', graph.apply('equal', condition, graph.number(0)), otherwise, then);
  }

  private refuse(wanted: Wanted): never {
    throw mistakeAt(this.next, { kind: 'unexpected', wanted, found: this.next.text });
  }

  private nested(opening: Token, read: () => Node): Node {
    if (++this.depth > MAP_LIMITS.nesting) throw mistakeAt(opening, { kind: 'limit', of: 'nesting' });
    const node = read();
    this.depth--;
    return node;
  }

  /** It is 1 where it holds, and otherwise 0. */
  private comparison(): Node {
    const { graph } = this;
    const left = this.sum();
    const sign = this.take(...COMPARISONS)?.text;
    if (!sign) return left;
    const sides = [left, this.sum()];
    if (COMPARISONS.includes(this.next.text)) throw mistakeAt(this.next, { kind: 'chained' });
    const op = /[=!]=/.test(sign) ? 'equal' : sign.endsWith('=') ? 'atMost' : 'less';
    const holds = graph.apply(op, ...(sign.startsWith('>') ? sides.reverse() : sides));
    return graph.apply(
      'select',
      holds,
      graph.number(Number(sign !== '!=')),
      graph.number(Number(sign === '!=')),
    );
  }

  private chain(signs: string[], read: () => Node): Node {
    let node = read();
    for (let sign; (sign = this.take(...signs));)
      node = this.graph.apply(ARITHMETIC[sign.text], node, read());
    return node;
  }

  private sum(): Node {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.signed()));
  }

  /** As on paper, −x^2 is −(x^2), and 2^3^2 is 2^9. */
  private signed(): Node {
    const sign = this.take('+', '-');
    if (sign) {
      const operand = this.nested(sign, () => this.signed());
      return sign.text === '-' ? this.graph.apply('neg', operand) : operand;
    }
    const base = this.atom();
    const caret = this.take('^');
    return caret
      ? this.graph.apply(
          'pow',
          base,
          this.nested(caret, () => this.signed()),
        )
      : base;
  }

  private atom(): Node {
    const token = this.next;
    if (this.take('(')) {
      const inner = this.nested(token, () => this.formula());
      this.expect(')', 'bracket');
      return inner;
    }
    if (token.kind !== 'number' && token.kind !== 'name') this.refuse('value');
    this.at++;
    if (token.kind === 'number') {
      if (Number(token.text) === Infinity) throw mistakeAt(token, { kind: 'size' });
      return this.graph.number(Number(token.text));
    }
    if (FUNCTION_NAMES.includes(token.text)) return this.call(token);
    if (this.next.text === '(') throw mistakeAt(token, { kind: 'no-function', name: token.text });
    if (this.next.text === "'") throw mistakeAt(token, { kind: 'next-value', name: token.text });
    return this.lookup(token, this.depth);
  }

  private call(name: Token): Node {
    this.expect('(', 'opening');
    const given: Node[] = [];
    do given.push(this.nested(name, () => this.formula()));
    while (this.take(','));
    this.expect(')', 'bracket');
    const takesSeveral = name.text === 'min' || name.text === 'max';
    if (takesSeveral !== given.length > 1)
      throw mistakeAt(name, { kind: 'arguments', name: name.text, takesSeveral });
    const op = name.text as Operation;
    return takesSeveral
      ? given.reduce((all, one) => this.graph.apply(op, all, one))
      : this.graph.apply(op, given[0]);
  }
}
