/* eslint-disable project/no-loose-text -- These are words of Python. */
import { MAX_DEPTH } from '../matpower/expressions';
import { errorAtLine, type Scanner } from '../matpower/scanner';
import {
  append,
  combine,
  emptyMatrix,
  mapNumbers,
  shapeOf,
  single,
  truth,
  type CellMatrix,
} from '../matpower/values';
import { callNumpy, numpyConstant, type PythonArray } from './numpy';
import type { PythonScanner } from './python-scanner';
import { readSubscripts, sliceOf, type Chosen } from './subscripts';

export type Dictionary = Map<string, PythonValue>;
export type PythonValue = PythonArray | Dictionary;

const LEVELS = [['==', '!=', '<', '<=', '>', '>='], ['|'], ['&'], ['+', '-'], ['*', '/', '.*', './']];
const LEVEL_OF = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])),
);

export function asArray(value: PythonValue, { line }: Scanner): PythonArray {
  if (value instanceof Map) throw errorAtLine(line, { code: 'case-statement-unknown' });
  return value;
}

/** A list's `+` and `*` are not an array's, and are refused. */
export function operate(
  scanner: Scanner,
  operator: string,
  one: PythonValue,
  other: PythonValue,
): PythonArray {
  const [left, right] = [asArray(one, scanner), asArray(other, scanner)];
  const rank = Math.max(left.rank, right.rank);
  if ([left, right].every((side) => side.isList || side.rank === 0) && rank > 0)
    throw errorAtLine(scanner.line, { code: 'case-arguments-unknown', name: operator });
  return { ...combine(scanner, operator, left, right), rank };
}

/** Works out the literals and arithmetic of a PYPOWER case. Nothing in a file is ever run as code. */
export class PythonValues {
  readonly variables: Dictionary = new Map();
  private readonly scanner: PythonScanner;
  private depth = 0;

  constructor(scanner: PythonScanner) {
    this.scanner = scanner;
  }

  expression(): PythonValue {
    return this.nested(() => this.binary(0));
  }

  subscripts(table: PythonArray): Chosen {
    return readSubscripts(this.scanner, table, () => asArray(this.expression(), this.scanner));
  }

  private nested(read: () => PythonValue): PythonValue {
    if (++this.depth > MAX_DEPTH) throw errorAtLine(this.scanner.line, { code: 'case-nested-too-deeply' });
    const value = read();
    this.depth--;
    return value;
  }

  private binary(loosest: number): PythonValue {
    const { scanner } = this;
    let value = this.signed();
    for (;;) {
      const operator = scanner.text;
      const level = scanner.has('symbol') ? (LEVEL_OF.get(operator) ?? -1) : -1;
      if (level < loosest) return value;
      scanner.advance();
      // In `1./3` the scanner leaves the point with the operator.
      value = operate(scanner, operator.replace('.', ''), value, this.binary(level + 1));
    }
  }

  private signed(): PythonValue {
    const { scanner } = this;
    if (scanner.accept('+')) return this.nested(() => this.signed());
    if (scanner.accept('-')) {
      const value = asArray(
        this.nested(() => this.signed()),
        scanner,
      );
      return { ...mapNumbers(scanner, value, (cell) => 0 - cell), rank: value.rank };
    }
    let value = this.operand();
    while (scanner.is('[') || scanner.is('.')) {
      if (scanner.accept('.')) value = this.member(asArray(value, scanner));
      else if (scanner.accept('['))
        value = value instanceof Map ? this.entry(value) : sliceOf(scanner, value, this.subscripts(value));
    }
    return scanner.accept('**')
      ? operate(
          scanner,
          '^',
          value,
          this.nested(() => this.signed()),
        )
      : value;
  }

  /** `.shape`, `.copy()` or `.astype(float)`, after the point. */
  private member(array: PythonArray): PythonArray {
    const { scanner } = this;
    const { line } = scanner;
    const name = scanner.name();
    if (name === 'shape' && array.rank === 2)
      return { columns: 2, cells: shapeOf(array), rowLines: [line], rank: 1, isList: true };
    if (name !== 'copy' && name !== 'astype')
      throw errorAtLine(line, { code: 'case-name-unknown', name: name.slice(0, 40) });
    scanner.expect('(');
    this.until(')', () => this.expression());
    return { ...array, source: undefined };
  }

  /** After the `[`. */
  key(): string {
    const [key] = asArray(this.expression(), this.scanner).cells;
    this.scanner.expect(']');
    return String(key);
  }

  private entry(dictionary: Dictionary): PythonValue {
    const key = this.key();
    const value = dictionary.get(key);
    if (value) return value;
    throw errorAtLine(this.scanner.line, { code: 'case-name-unknown', name: key.slice(0, 40) });
  }

  private operand(): PythonValue {
    const { scanner } = this;
    const { kind, text, line } = scanner;
    const scalar = (value: CellMatrix): PythonArray => ({ ...value, rank: 0 });
    if (kind === 'number' || kind === 'text') {
      scanner.advance();
      return scalar(single(kind === 'text' ? text : Number(text), line));
    }
    if (scanner.isWord('True', 'False')) return scalar(truth(scanner.name() === 'True', line));
    if (scanner.isWord('None') && scanner.name()) return { ...emptyMatrix(), rank: 2 };
    if (kind === 'name') return this.named();
    if (scanner.accept('{'))
      return new Map(this.until('}', () => [this.dictionaryKey(), this.expression()] as const));
    if (!scanner.is('[') && !scanner.is('(')) throw scanner.unexpected('number');
    const close = scanner.is('[') ? ']' : ')';
    scanner.advance();
    const items = this.until(close, () => ({ line: scanner.line, value: this.expression() }));
    return close === ')' && items.length === 1 ? items[0].value : this.list(items);
  }

  private dictionaryKey(): string {
    const { text } = this.scanner;
    if (!this.scanner.has('text')) throw this.scanner.unexpected('name');
    this.scanner.advance();
    this.scanner.expect(':');
    return text;
  }

  private until<Item>(close: string, read: () => Item): Item[] {
    const { scanner } = this;
    const { line } = scanner;
    const items: Item[] = [];
    while (!scanner.accept(close)) {
      if (!scanner.has('end-of-file')) items.push(read());
      if (scanner.has('end-of-file')) throw errorAtLine(line, { code: 'case-table-unclosed', close });
      if (!scanner.is(close)) scanner.expect(',');
    }
    return items;
  }

  /** Numbers make a row, and rows a table. Tables in a list are stacked, as `vstack` would. */
  private list(items: { line: number; value: PythonValue }[]): PythonArray {
    const { scanner } = this;
    const arrays = items.map(({ value }) => asArray(value, scanner));
    for (const { cells } of arrays) scanner.touch(cells.length);
    if (arrays.length > 0 && arrays.every(({ rank }) => rank === 0))
      return {
        columns: arrays.length,
        cells: arrays.map(({ cells }) => cells[0]),
        rowLines: [items[0].line],
        rank: 1,
        isList: true,
      };
    const table = emptyMatrix();
    const areTables = arrays.length > 1 && arrays.every(({ rank }) => rank === 2);
    // Tables of different widths can only be meant to go side by side.
    if (!areTables || arrays.every(({ columns }) => columns === arrays[0].columns))
      arrays.forEach((rows, at) => append(table, rows, items[at].line));
    return { ...table, rank: 2, isList: true, parts: areTables ? arrays : undefined };
  }

  private named(): PythonValue {
    const { scanner } = this;
    const { line } = scanner;
    const known = this.variables.get(scanner.text);
    let name = scanner.name();
    // NumPy would show a later change to the array in its slice.
    if (known && !(known instanceof Map) && known.source && known.source.array.cells !== known.source.cells)
      throw errorAtLine(line, { code: 'case-arguments-unknown', name });
    if (known) return known;
    while (scanner.accept('.')) name += `.${scanner.name()}`;
    const constant = numpyConstant(name);
    if (constant !== undefined) return { ...single(constant, line), rank: 0 };
    const named: Dictionary = new Map();
    const readArguments = (): PythonArray[] => {
      const [open, close] = /\b[rc]_$/.test(name) ? '[]' : '()';
      scanner.expect(open);
      return this.until(close, () => this.argument(named)).flat();
    };
    if (name !== 'dict') return callNumpy(scanner, name, readArguments, named);
    if (readArguments().length > 0) throw errorAtLine(line, { code: 'case-arguments-unknown', name });
    return named;
  }

  /** One with a name goes into `named`. */
  private argument(named: Dictionary): PythonArray[] {
    const { scanner } = this;
    if (!scanner.has('name') || !scanner.namesArgument) return [asArray(this.expression(), scanner)];
    const name = scanner.name();
    scanner.expect('=');
    named.set(name, this.expression());
    return [];
  }
}
