import { callFunction } from './functions';
import { partOf, picked, type Part, type Subscript } from './parts';
import { errorAtLine, type Scanner } from './scanner';
import { readTable } from './table-literal';
import {
  combine,
  mapNumbers,
  matrixProduct,
  numbersOf,
  shapeOf,
  single,
  tabulate,
  transpose,
  type CellMatrix,
} from './values';

export const MAX_DEPTH = 50;

/** How tightly each operator binds. Signs and powers bind more tightly than all of these. */
const LEVELS = [
  ['||'],
  ['&&'],
  ['|'],
  ['&'],
  ['==', '~=', '!=', '<', '<=', '>', '>='],
  [':'],
  ['+', '-'],
  ['*', '/', '.*', './'],
];
const LEVEL_OF = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])),
);

export function operate(scanner: Scanner, operator: string, left: CellMatrix, right: CellMatrix): CellMatrix {
  const [leftIsSingle, rightIsSingle] = [left.cells.length === 1, right.cells.length === 1];
  if (operator === '*' && !leftIsSingle && !rightIsSingle) return matrixProduct(scanner, left, right);
  if ((operator === '/' && !rightIsSingle) || (operator === '^' && !(leftIsSingle && rightIsSingle)))
    throw errorAtLine(scanner.line, { code: 'case-matrix-algebra', operator });
  return combine(scanner, operator.replace(/^\.|^[&|](?=.)/, ''), left, right);
}

/** Works out the arithmetic that case files use. Nothing in a file is ever run as code. */
export class Expressions {
  /** By full name, such as `mpc.bus`. A value is never changed in place. */
  readonly variables = new Map<string, CellMatrix>();
  private readonly scanner: Scanner;
  private depth = 0;
  /** What `end` stands for in the subscript being read. */
  private lastPosition: number | null = null;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  expression(inBrackets: boolean = false): CellMatrix {
    if (++this.depth > MAX_DEPTH) throw errorAtLine(this.scanner.line, { code: 'case-nested-too-deeply' });
    const value = this.binary(0, inBrackets);
    this.depth--;
    return value;
  }

  dottedName(): string {
    let name = this.scanner.name();
    while (this.scanner.accept('.')) name += `.${this.scanner.name()}`;
    return name;
  }

  /** `(rows, columns)`, or `(positions)` in one row or column, in either kind of bracket. */
  subscripts(table: CellMatrix): Part {
    const { scanner } = this;
    const { line } = scanner;
    const [rows, columns] = shapeOf(table);
    const close = scanner.is('{') ? '}' : ')';
    scanner.advance();
    // In a single row, `(end)` and `(end, 1)` mean different things by `end`.
    const first = this.subscript(rows === 1 && !scanner.hasCommaAhead() ? columns : rows);
    const second = scanner.accept(',') ? this.subscript(columns) : undefined;
    scanner.expect(close);
    if (second !== undefined) return [first, second];
    if (rows > 1 && columns > 1) throw errorAtLine(line, { code: 'case-subscript-alone' });
    return rows <= 1 ? [[0], first] : [first, [0]];
  }

  arguments(): CellMatrix[] {
    const values: CellMatrix[] = [];
    this.scanner.expect('(');
    while (!this.scanner.accept(')')) {
      if (values.length > 0) this.scanner.expect(',');
      values.push(this.expression());
    }
    return values;
  }

  private subscript(count: number): Subscript {
    const { scanner, lastPosition: outer } = this;
    const { line } = scanner;
    if (scanner.accept(':')) return null;
    this.lastPosition = count;
    const value = this.expression();
    this.lastPosition = outer;
    scanner.touch(value.cells.length);
    if (value.isMask) return picked(value);
    return numbersOf(value.columns > 1 ? transpose(scanner, value) : value, line).map((position) => {
      if (Number.isInteger(position) && position >= 1) return position - 1;
      throw errorAtLine(line, { code: 'case-subscript-invalid' });
    });
  }

  private binary(loosest: number, inBrackets: boolean): CellMatrix {
    const { scanner } = this;
    let value = this.signed(() => this.power(inBrackets));
    for (;;) {
      const operator = scanner.text;
      const level = scanner.has('symbol') ? (LEVEL_OF.get(operator) ?? -1) : -1;
      // [1 -2] is two cells, and [1 - 2] is one.
      const startsCell =
        inBrackets && (operator === '+' || operator === '-') && scanner.spaceBefore && !scanner.spaceAfter;
      if (level < loosest || startsCell) return value;
      scanner.advance();
      const right = (): CellMatrix => this.binary(level + 1, inBrackets);
      value =
        operator === ':'
          ? this.range([value, right(), ...(scanner.accept(':') ? [right()] : [])])
          : operate(scanner, operator, value, right());
    }
  }

  /** `first:last` or `first:step:last` */
  private range(values: CellMatrix[]): CellMatrix {
    const { line } = this.scanner;
    const ends = values.map((value) => (value.cells.length === 1 ? numbersOf(value, line)[0] : NaN));
    const [first, step, last] = ends.length === 3 ? ends : [ends[0], 1, ends[1]];
    const count = Math.floor((last - first) / step + 1e-10) + 1;
    if (!Number.isFinite(count)) throw errorAtLine(line, { code: 'case-range-unknown' });
    return tabulate(this.scanner, [1, Math.max(0, count)], (_, at) => first + at * step);
  }

  private signed(read: () => CellMatrix): CellMatrix {
    const { scanner } = this;
    const signs: string[] = [];
    for (; scanner.has('symbol') && '-+~!'.includes(scanner.text); scanner.advance())
      signs.push(scanner.text);
    return signs.reduceRight((value, sign) => {
      if (sign === '+') return value;
      return sign === '-'
        ? mapNumbers(scanner, value, (cell) => 0 - cell)
        : combine(scanner, '==', value, single(0, scanner.line));
    }, read());
  }

  private power(inBrackets: boolean): CellMatrix {
    const { scanner } = this;
    let value = this.operand(inBrackets);
    for (;;) {
      const operator = scanner.text;
      if (!scanner.has('symbol')) return value;
      if (scanner.accept("'") || scanner.accept(".'")) value = transpose(scanner, value);
      else if (scanner.accept('^') || scanner.accept('.^'))
        value = operate(
          scanner,
          operator,
          value,
          this.signed(() => this.operand(inBrackets)),
        );
      else return value;
    }
  }

  private operand(inBrackets: boolean): CellMatrix {
    const { scanner } = this;
    const { kind, text, line } = scanner;
    if (kind === 'name') return this.named(inBrackets);
    if (kind === 'number' || kind === 'text') {
      scanner.advance();
      return single(kind === 'text' ? text : Number(text.replace(/d/i, 'e')), line);
    }
    if (scanner.is('[') || scanner.is('{')) return readTable(scanner, () => this.expression(true));
    if (!scanner.accept('(')) throw scanner.unexpected('number');
    const value = this.expression();
    scanner.expect(')');
    return value;
  }

  private named(inBrackets: boolean): CellMatrix {
    const { scanner } = this;
    const name = this.dottedName();
    if (name === 'end' && this.lastPosition !== null) return single(this.lastPosition, scanner.line);
    const follows = (bracket: string): boolean => scanner.is(bracket) && !(inBrackets && scanner.spaceBefore);
    const variable = this.variables.get(name);
    if (variable)
      return follows('(') || follows('{') ? partOf(scanner, variable, this.subscripts(variable)) : variable;
    return callFunction(scanner, name, () => (follows('(') ? this.arguments() : []));
  }
}
