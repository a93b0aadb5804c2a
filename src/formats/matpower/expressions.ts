import { MAX_BUSES } from '../network-schema';
import { errorAtLine, type Scanner } from './scanner';
import {
  combine,
  CONSTANTS,
  FUNCTIONS,
  mapNumbers,
  numbersOf,
  single,
  transpose,
  type CellMatrix,
} from './values';

const MAX_DEPTH = 50;
/** Room for a real and a reactive cost row for the most generators that a network may have. */
const MAX_ROWS = 6 * MAX_BUSES;
/** A short file can ask for any amount of copying, so the cells that it touches are counted. */
const MAX_CELLS_TOUCHED = 20_000_000;

/** Positions from 0, or null for `:`. */
type Subscript = number[] | null;

/** Works out the arithmetic that case files use. Nothing in a file is ever run as code. */
export class Expressions {
  /** By full name, such as `mpc.bus`. */
  readonly variables = new Map<string, CellMatrix>();
  private readonly scanner: Scanner;
  private depth = 0;
  private cellsTouched = 0;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  touch(cells: number): void {
    this.cellsTouched += cells;
    if (this.cellsTouched > MAX_CELLS_TOUCHED)
      throw errorAtLine(this.scanner.line, { code: 'case-arithmetic-too-long' });
  }

  /** A sum, or a range such as `3:4`. */
  expression(inBrackets: boolean = false): CellMatrix {
    const { scanner } = this;
    const { line } = scanner;
    if (++this.depth > MAX_DEPTH) throw errorAtLine(line, { code: 'case-nested-too-deeply' });
    let value = this.sum(inBrackets);
    if (scanner.accept(':')) value = this.range(value, this.sum(inBrackets), line);
    this.depth--;
    return value;
  }

  dottedName(): string {
    let name = this.scanner.name();
    while (this.scanner.accept('.')) name += `.${this.scanner.name()}`;
    return name;
  }

  /** Reads `(rows, columns)` after the name of a table. */
  subscripts(table: CellMatrix): [Subscript, Subscript] {
    this.scanner.expect('(');
    const rows = this.subscript(table.rowLines.length, 'row');
    this.scanner.expect(',');
    const columns = this.subscript(table.columns, 'column');
    this.scanner.expect(')');
    return [rows, columns];
  }

  private subscript(count: number, axis: 'row' | 'column'): Subscript {
    const { line } = this.scanner;
    if (this.scanner.accept(':')) return null;
    return numbersOf(this.expression(), line).map((position) => {
      if (Number.isInteger(position) && position >= 1 && position <= count) return position - 1;
      throw errorAtLine(line, { code: 'case-subscript-out-of-range', axis, count });
    });
  }

  private range(from: CellMatrix, to: CellMatrix, line: number): CellMatrix {
    const [first, last] = [numbersOf(from, line)[0], numbersOf(to, line)[0]];
    if (!Number.isInteger(first) || !Number.isInteger(last) || last < first || last - first > MAX_ROWS)
      throw errorAtLine(line, { code: 'case-range-unknown' });
    const cells = Array.from({ length: last - first + 1 }, (_, at) => first + at);
    return this.counted({ columns: cells.length, cells, rowLines: [line] });
  }

  private counted(value: CellMatrix): CellMatrix {
    this.touch(value.cells.length);
    return value;
  }

  private operate(left: CellMatrix, readRight: () => CellMatrix): CellMatrix {
    const { text: operator, line } = this.scanner;
    this.scanner.advance();
    return this.counted(combine(operator, left, readRight(), line));
  }

  private sum(inBrackets: boolean): CellMatrix {
    const { scanner } = this;
    let value = this.product(inBrackets);
    while (scanner.is('+') || scanner.is('-')) {
      // [1 -2] is two cells, and [1 - 2] is one.
      if (inBrackets && scanner.spaceBefore && !scanner.spaceAfter) break;
      value = this.operate(value, () => this.product(inBrackets));
    }
    return value;
  }

  private product(inBrackets: boolean): CellMatrix {
    const { scanner } = this;
    const factor = (): CellMatrix => this.signed(() => this.power(inBrackets));
    let value = factor();
    while (scanner.is('*') || scanner.is('/') || scanner.is('.*') || scanner.is('./'))
      value = this.operate(value, factor);
    return value;
  }

  private signed(read: () => CellMatrix): CellMatrix {
    const { scanner } = this;
    const { line } = scanner;
    let negative = false;
    for (; scanner.is('-') || scanner.is('+'); scanner.advance()) negative = negative !== scanner.is('-');
    return negative ? this.counted(mapNumbers(read(), (value) => 0 - value, line)) : read();
  }

  private power(inBrackets: boolean): CellMatrix {
    const { scanner } = this;
    let value = this.operand(inBrackets);
    for (;;) {
      if (scanner.accept("'")) value = this.counted(transpose(value));
      else if (scanner.is('^') || scanner.is('.^'))
        value = this.operate(value, () => this.signed(() => this.operand(inBrackets)));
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
    if (scanner.is('[')) return this.table(']');
    if (scanner.is('{')) return this.table('}');
    if (!scanner.is('(')) throw scanner.unexpected('number');
    return this.parenthesised();
  }

  private parenthesised(): CellMatrix {
    this.scanner.expect('(');
    const value = this.expression();
    this.scanner.expect(')');
    return value;
  }

  private named(inBrackets: boolean): CellMatrix {
    const { scanner } = this;
    const { line } = scanner;
    const name = this.dottedName();
    const called = scanner.is('(') && !(inBrackets && scanner.spaceBefore);
    const variable = this.variables.get(name);
    if (variable) return called ? this.part(variable) : variable;
    const constant = CONSTANTS.get(name);
    if (constant !== undefined) return single(constant, line);
    const change = FUNCTIONS.get(name);
    if (change && called) return this.counted(mapNumbers(this.parenthesised(), change, line));
    throw errorAtLine(line, { code: 'case-name-unknown', name: name.slice(0, 40) });
  }

  private part(table: CellMatrix): CellMatrix {
    const [chosenRows, chosenColumns] = this.subscripts(table);
    const rows = chosenRows ?? table.rowLines.map((_, at) => at);
    const columns = chosenColumns ?? Array.from({ length: table.columns }, (_, at) => at);
    this.touch((rows.length + 1) * (columns.length + 1));
    return {
      columns: columns.length,
      cells: rows.flatMap((row) => columns.map((column) => table.cells[row * table.columns + column])),
      rowLines: rows.map((row) => table.rowLines[row]),
    };
  }

  private table(close: string): CellMatrix {
    const { scanner } = this;
    const opened = scanner.line;
    const table: CellMatrix = { columns: 0, cells: [], rowLines: [] };
    scanner.advance();
    while (!scanner.accept(close)) {
      if (scanner.has('end-of-file')) throw errorAtLine(opened, { code: 'case-table-unclosed', close });
      if (scanner.has('newline') || scanner.is(';')) scanner.advance();
      else this.row(table, close, opened);
    }
    return table;
  }

  private row(table: CellMatrix, close: string, opened: number): void {
    const { scanner } = this;
    const { line } = scanner;
    const start = table.cells.length;
    let [spaced, tightComma] = [false, false];
    const ended = (): boolean => scanner.has('newline') || scanner.is(';') || scanner.is(close);
    while (!ended()) {
      const cell = this.counted(this.expression(true));
      if (cell.rowLines.length > 1) throw errorAtLine(line, { code: 'case-tables-joined' });
      for (const value of cell.cells) table.cells.push(value);
      if (scanner.accept(',')) tightComma ||= scanner.has('number') && !scanner.spaceBefore;
      else if (scanner.has('end-of-file')) return;
      else if (!ended() && !scanner.spaceBefore) throw scanner.unexpected('separator');
      else spaced ||= !ended();
    }
    if (spaced && tightComma) throw errorAtLine(line, { code: 'case-decimal-commas' });
    const count = table.cells.length - start;
    if (count === 0) return;
    if (start > 0 && count !== table.columns)
      throw errorAtLine(line, {
        code: 'case-row-ragged',
        count,
        firstLine: table.rowLines[0],
        columns: table.columns,
      });
    table.columns = count;
    if (table.rowLines.push(line) > MAX_ROWS)
      throw errorAtLine(opened, { code: 'case-table-too-long', mostBuses: MAX_BUSES });
  }
}
