import { ROUGH_ROOTS, roughRoot } from './rough-roots';

/** The position of a term in its graph. A term's operands always come before it. */
export type Node = number;

export const FUNCTIONS = ['abs', 'sqrt', 'exp', 'log', 'sin', 'cos'] as const;

/** `lower` and `higher` are a quicker `min` and `max`, for operands that are never NaN. */
type Binary = 'add' | 'sub' | 'mul' | 'div' | 'pow' | 'min' | 'max' | 'lower' | 'higher';
/** These serve only as the first operand of `select`. */
type Comparison = 'less' | 'atMost' | 'equal';
/** `frozen` is its operand, but has no derivative. Nor have the rough roots. */
type Unary = (typeof FUNCTIONS)[number] | 'neg' | 'floor' | 'frozen' | keyof typeof ROUGH_ROOTS;

export type Operation = Unary | Binary | Comparison | 'select';

/** A `number` is its `value`. An `input` is the one at position `value`. */
export interface Term {
  op: Operation | 'number' | 'input';
  operands: Node[];
  value: number;
}

export function operate(op: Operation, a: number, b: number, c: number): number {
  switch (op) {
    case 'add':
      return a + b;
    case 'sub':
      return a - b;
    case 'mul':
      return a * b;
    case 'div':
      return a / b;
    case 'neg':
      return -a;
    case 'frozen':
      return a;
    case 'roughSqrt':
    case 'roughCbrt':
      return roughRoot(a, ROUGH_ROOTS[op]);
    case 'lower':
      return b < a ? b : a;
    case 'higher':
      return a < b ? b : a;
    case 'less':
      return Number(a < b);
    case 'atMost':
      return Number(a <= b);
    case 'equal':
      return Number(a === b);
    case 'select':
      return a ? b : c;
    default:
      return Math[op](a, b);
  }
}

/** Whole powers up to this are multiplied out. */
const MOST_FACTORS = 32;

/** Expressions that share their common parts. It never reorders arithmetic, since chaos magnifies any rounding. */
export class Graph {
  readonly terms: Term[] = [];
  inputCount = 0;
  private readonly known = new Map<string, Node>();

  input(): Node {
    return this.intern('input', [], this.inputCount++);
  }

  number(value: number): Node {
    return this.intern('number', [], value);
  }

  /** Undefined unless the term is a plain number. */
  valueOf(node: Node): number | undefined {
    return this.terms[node].op === 'number' ? this.terms[node].value : undefined;
  }

  apply(op: Operation, ...operands: Node[]): Node {
    const [a, b, c] = operands.map((node) => this.valueOf(node));
    if (op === 'select' && a !== undefined) return operands[a ? 1 : 2];
    if (op === 'select' && operands[1] === operands[2]) return operands[1];
    if (operands.every((node) => this.valueOf(node) !== undefined))
      return this.number(operate(op, a as number, b as number, c as number));
    if (op === 'mul' && (a === 1 || b === 1)) return operands[a === 1 ? 1 : 0];
    // Exact, and several times as quick.
    if (op === 'div' && b && Math.abs(Math.log2(b)) < 100 && 2 ** Math.round(Math.log2(b)) === b)
      return this.mul(operands[0], this.number(1 / b));
    if (op === 'pow' && b !== undefined && Number.isInteger(b) && Math.abs(b) <= MOST_FACTORS)
      return this.wholePower(operands[0], b);
    return this.intern(op, operands, 0);
  }

  /** From left to right. */
  readonly add = (...terms: Node[]): Node => terms.reduce((sum, term) => this.apply('add', sum, term));
  readonly mul = (...terms: Node[]): Node => terms.reduce((all, term) => this.apply('mul', all, term));
  readonly sub = (a: Node, b: Node): Node => this.apply('sub', a, b);
  readonly div = (a: Node, b: Node): Node => this.apply('div', a, b);
  /** `a < b ? then : otherwise` */
  readonly ifLess = (a: Node, b: Node, then: Node, otherwise: Node): Node =>
    this.apply('select', this.apply('less', a, b), then, otherwise);

  /** Works on each side of a choice and then chooses, so that work on fixed sides leaves the loop. */
  across(node: Node, work: (side: Node) => Node): Node {
    const { op, operands } = this.terms[node];
    return op === 'select' ? this.apply(op, operands[0], work(operands[1]), work(operands[2])) : work(node);
  }

  /** The terms that these need, themselves included, in order. */
  needed(roots: Node[]): Node[] {
    const isNeeded = new Uint8Array(this.terms.length);
    for (const root of roots) isNeeded[root] = 1;
    for (let node = isNeeded.length - 1; node >= 0; node--)
      if (isNeeded[node]) for (const operand of this.terms[node].operands) isNeeded[operand] = 1;
    return [...isNeeded.keys()].filter((node) => isNeeded[node]);
  }

  private wholePower(base: Node, power: number): Node {
    if (power < 0) return this.div(this.number(1), this.wholePower(base, -power));
    if (power < 2) return power === 0 ? this.number(1) : base;
    const half = this.wholePower(base, power >> 1);
    return power % 2 === 0 ? this.mul(half, half) : this.mul(half, half, base);
  }

  private intern(op: Term['op'], operands: Node[], value: number): Node {
    const key = [op, Object.is(value, -0) ? '-0' : value, ...operands].join();
    if (!this.known.has(key)) this.known.set(key, this.terms.push({ op, operands, value }) - 1);
    return this.known.get(key) as Node;
  }
}
