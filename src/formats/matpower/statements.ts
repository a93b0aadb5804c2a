import type { FailureError } from '../../engine/failure';
import { INDEX_FUNCTIONS } from './columns';
import { Expressions } from './expressions';
import { errorAtLine, Scanner } from './scanner';
import { numbersOf, single, type CellMatrix } from './values';

/** What a case file defines, by field name: `bus`, `gen`, `reserves.cost`. */
export interface CaseFields {
  functionName: string | null;
  fields: Map<string, CellMatrix>;
  lastLine: number;
}

interface Header {
  functionName: string | null;
  /** `mpc.`, or nothing in a version 1 file, which returns its tables one by one. */
  prefix: string;
  outputs: string[];
}

function notUnderstood(line: number): FailureError {
  return errorAtLine(line, { code: 'case-statement-unknown' });
}

function atStatementEnd(scanner: Scanner): boolean {
  return scanner.has('newline') || scanner.has('end-of-file') || scanner.is(';') || scanner.is(',');
}

/** False at the end of the file. */
function findStatement(scanner: Scanner): boolean {
  while (atStatementEnd(scanner) && !scanner.has('end-of-file')) scanner.advance();
  return !scanner.has('end-of-file');
}

function readNameList(scanner: Scanner): string[] {
  const { line } = scanner;
  const names: string[] = [];
  scanner.expect('[');
  while (!scanner.accept(']')) {
    if (!scanner.has('name') && !scanner.is('~')) throw notUnderstood(line);
    names.push(scanner.text);
    scanner.advance();
    scanner.accept(',');
  }
  return names;
}

function readHeader(scanner: Scanner): Header {
  findStatement(scanner);
  if (!scanner.has('name') || scanner.text !== 'function')
    return { functionName: null, prefix: 'mpc.', outputs: [] };
  scanner.advance();
  const outputs = scanner.is('[') ? readNameList(scanner) : [scanner.name()];
  scanner.expect('=');
  // Published cases have names such as case5-2 that are no MATLAB identifier.
  let functionName = '';
  for (; !atStatementEnd(scanner) && !scanner.is('('); scanner.advance()) functionName += scanner.text;
  if (scanner.accept('(')) scanner.expect(')');
  return { functionName, prefix: outputs.length === 1 ? `${outputs[0]}.` : '', outputs };
}

/** `[PQ, PV, ...] = idx_bus` */
function nameColumns(scanner: Scanner, { variables }: Expressions): void {
  const { line } = scanner;
  const names = readNameList(scanner);
  const returned = scanner.accept('=') && scanner.has('name') && INDEX_FUNCTIONS.get(scanner.name());
  if (!returned || names.length > returned.length) throw notUnderstood(line);
  if (scanner.accept('(')) scanner.expect(')');
  names.forEach((name, at) => variables.set(name, single(returned[at][1], line)));
}

/** `mpc.bus(:, [PD QD]) = ...` */
function assignColumns(scanner: Scanner, expressions: Expressions, table: CellMatrix): CellMatrix {
  const { line } = scanner;
  const [rows, columns] = expressions.subscripts(table);
  if (rows || !columns || !scanner.accept('=')) throw errorAtLine(line, { code: 'case-cells-assigned' });
  const value = expressions.expression();
  const numbers = numbersOf(value, line);
  const rowCount = table.rowLines.length;
  if (numbers.length !== 1 && (value.columns !== columns.length || value.rowLines.length !== rowCount))
    throw errorAtLine(line, { code: 'case-assignment-misfit' });
  expressions.touch(table.cells.length + rowCount * columns.length);
  const cells = table.cells.slice();
  for (let row = 0; row < rowCount; row++) {
    columns.forEach((column, at) => {
      cells[row * table.columns + column] = numbers[numbers.length === 1 ? 0 : row * columns.length + at];
    });
  }
  return { ...table, cells };
}

function readStatement(scanner: Scanner, expressions: Expressions, structName: string): void {
  const { line } = scanner;
  const { variables } = expressions;
  if (scanner.is('[')) return nameColumns(scanner, expressions);
  if (!scanner.has('name')) throw notUnderstood(line);
  const name = expressions.dottedName();
  const existing = variables.get(name);
  if (name === 'define_constants') {
    for (const [constant, value] of [...INDEX_FUNCTIONS.values()].flat())
      variables.set(constant, single(value, line));
    expressions.touch(1000);
  } else if (existing && scanner.is('(')) variables.set(name, assignColumns(scanner, expressions, existing));
  else if (name !== structName && scanner.accept('=')) variables.set(name, expressions.expression());
  else throw notUnderstood(line);
}

const CLOSING_WORDS = ['end', 'endfunction', 'return'];

export function readStatements(source: string): CaseFields {
  const scanner = new Scanner(source);
  const expressions = new Expressions(scanner);
  const { functionName, prefix, outputs } = readHeader(scanner);
  let closed = false;
  while (findStatement(scanner)) {
    const { line } = scanner;
    if (scanner.has('name') && CLOSING_WORDS.includes(scanner.text)) {
      closed = true;
      scanner.advance();
    } else if (closed) throw errorAtLine(line, { code: 'case-statement-after-end' });
    else readStatement(scanner, expressions, prefix.slice(0, -1));
    if (!atStatementEnd(scanner)) throw scanner.unexpected('end');
  }
  const fields = [...expressions.variables]
    .filter(([name]) => (prefix ? name.startsWith(prefix) : outputs.includes(name)))
    .map(([name, value]) => [name.slice(prefix.length), value] as const);
  return { functionName, fields: new Map(fields), lastLine: scanner.line };
}
