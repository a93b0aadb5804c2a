import { MAX_BUSES } from '../network-schema';
import { errorAtLine, type Scanner } from './scanner';
import { combine, CONSTANTS, FUNCTIONS, mapNumbers, numbersOf, single, transpose, type Grid } from './values';

const MAX_DEPTH = 50;
/** Room for a real and a reactive cost row for the most generators that a network may have. */
const MAX_ROWS = 6 * MAX_BUSES;
/** A short file can ask for any amount of copying, so the cells that it touches are counted. */
const MAX_CELLS_TOUCHED = 20_000_000;

/** Positions from 0, or null for `:`. */
export type Subscript = number[] | null;

/** Works out the arithmetic that case files use. Nothing in a file is ever run as code. */
export class Expressions {
  /** By full name, such as `mpc.bus`. */
  readonly variables = new Map<string, Grid>();
  private readonly scanner: Scanner;
  private depth = 0;
  private cellsTouched = 0;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  touch(cells: number): void {
    this.cellsTouched += cells;
    if (this.cellsTouched > MAX_CELLS_TOUCHED)
      throw errorAtLine(this.scanner.line, 'asks for more arithmetic than a case file may hold.');
  }

  /** A sum, or a range such as `3:4`. */
  expression(inBrackets: boolean = false): Grid {
    const { scanner } = this;
    const { line } = scanner;
    if (++this.depth > MAX_DEPTH) throw errorAtLine(line, 'has brackets nested too deeply.');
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
  subscripts(table: Grid): [Subscript, Subscript] {
    this.scanner.expect('(');
    const rows = this.subscript(table.rowLines.length, 'row');
    this.scanner.expect(',');
    const columns = this.subscript(table.columns, 'column');
    this.scanner.expect(')');
    return [rows, columns];
  }

  private subscript(count: number, what: string): Subscript {
    const { line } = this.scanner;
    if (this.scanner.accept(':')) return null;
    return numbersOf(this.expression(), line).map((position) => {
      if (Number.isInteger(position) && position >= 1 && position <= count) return position - 1;
      throw errorAtLine(line, `asks for a ${what} that the table does not have: it has ${count}.`);
    });
  }

  private range(from: Grid, to: Grid, line: number): Grid {
    const [first, last] = [numbersOf(from, line)[0], numbersOf(to, line)[0]];
    if (!Number.isInteger(first) || !Number.isInteger(last) || last < first || last - first > MAX_ROWS)
      throw errorAtLine(line, 'has a range that is not understood.');
    const cells = Array.from({ length: last - first + 1 }, (_, at) => first + at);
    return this.counted({ columns: cells.length, cells, rowLines: [line] });
  }

  private counted(value: Grid): Grid {
    this.touch(value.cells.length);
    return value;
  }

  private operate(left: Grid, readRight: () => Grid): Grid {
    const { text: operator, line } = this.scanner;
    this.scanner.advance();
    return this.counted(combine(operator, left, readRight(), line));
  }

  private sum(inBrackets: boolean): Grid {
    const { scanner } = this;
    let value = this.product(inBrackets);
    while (scanner.is('+') || scanner.is('-')) {
      // [1 -2] is two cells, and [1 - 2] is one.
      if (inBrackets && scanner.spaceBefore && !scanner.spaceAfter) break;
      value = this.operate(value, () => this.product(inBrackets));
    }
    return value;
  }

  private product(inBrackets: boolean): Grid {
    const { scanner } = this;
    const factor = (): Grid => this.signed(() => this.power(inBrackets));
    let value = factor();
    while (scanner.is('*') || scanner.is('/') || scanner.is('.*') || scanner.is('./'))
      value = this.operate(value, factor);
    return value;
  }

  private signed(read: () => Grid): Grid {
    const { scanner } = this;
    const { line } = scanner;
    let negative = false;
    for (; scanner.is('-') || scanner.is('+'); scanner.advance()) negative = negative !== scanner.is('-');
    return negative ? this.counted(mapNumbers(read(), (value) => 0 - value, line)) : read();
  }

  private power(inBrackets: boolean): Grid {
    const { scanner } = this;
    let value = this.operand(inBrackets);
    for (;;) {
      if (scanner.accept("'")) value = this.counted(transpose(value));
      else if (scanner.is('^') || scanner.is('.^'))
        value = this.operate(value, () => this.signed(() => this.operand(inBrackets)));
      else return value;
    }
  }

  private operand(inBrackets: boolean): Grid {
    const { scanner } = this;
    const { kind, text, line } = scanner;
    if (kind === 'name') return this.named(inBrackets);
    if (kind === 'number' || kind === 'text') {
      scanner.advance();
      return single(kind === 'text' ? text : Number(text.replace(/d/i, 'e')), line);
    }
    if (scanner.is('[')) return this.table(']');
    if (scanner.is('{')) return this.table('}');
    if (!scanner.is('(')) throw scanner.unexpected('a number');
    return this.parenthesised();
  }

  private parenthesised(): Grid {
    this.scanner.expect('(');
    const value = this.expression();
    this.scanner.expect(')');
    return value;
  }

  private named(inBrackets: boolean): Grid {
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
    throw errorAtLine(
      line,
      `has a statement that is not understood: "${name.slice(0, 40)}" is unknown. A case file is read, never run.`,
    );
  }

  private part(table: Grid): Grid {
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

  private table(close: string): Grid {
    const { scanner } = this;
    const opened = scanner.line;
    const table: Grid = { columns: 0, cells: [], rowLines: [] };
    scanner.advance();
    while (!scanner.accept(close)) {
      if (scanner.has('end-of-file'))
        throw errorAtLine(opened, `opens a table that has no closing "${close}". The file may be cut short.`);
      if (scanner.has('newline') || scanner.is(';')) scanner.advance();
      else this.row(table, close, opened);
    }
    return table;
  }

  private row(table: Grid, close: string, opened: number): void {
    const { scanner } = this;
    const { line } = scanner;
    const start = table.cells.length;
    let [spaced, tightComma] = [false, false];
    const ended = (): boolean => scanner.has('newline') || scanner.is(';') || scanner.is(close);
    while (!ended()) {
      const cell = this.counted(this.expression(true));
      if (cell.rowLines.length > 1)
        throw errorAtLine(line, 'joins tables together, which is not understood.');
      for (const value of cell.cells) table.cells.push(value);
      if (scanner.accept(',')) tightComma ||= scanner.has('number') && !scanner.spaceBefore;
      else if (scanner.has('end-of-file')) return;
      else if (!ended() && !scanner.spaceBefore) throw scanner.unexpected('a space or a comma');
      else spaced ||= !ended();
    }
    if (spaced && tightComma)
      throw errorAtLine(line, 'seems to have decimal commas. Write 0.5, not 0,5: a comma starts a new cell.');
    const count = table.cells.length - start;
    if (count === 0) return;
    if (start > 0 && count !== table.columns)
      throw errorAtLine(
        line,
        `has ${count} values, but the row on line ${table.rowLines[0]} has ${table.columns}.`,
      );
    table.columns = count;
    if (table.rowLines.push(line) > MAX_ROWS)
      throw errorAtLine(
        opened,
        `starts a table too long to open. The limit is ${MAX_BUSES.toLocaleString('en')} buses.`,
      );
  }
}
