import type { FailureError } from '../../engine/failure';
import { DC_LINE_COLUMNS, INDEX_FUNCTIONS } from './columns';
import { operate, type Expressions } from './expressions';
import { partOf, withoutPart, withPart } from './parts';
import { errorAtLine, type Scanner } from './scanner';
import { emptyMatrix, shapeOf, single, type CellMatrix } from './values';

export function notUnderstood(line: number): FailureError {
  return errorAtLine(line, { code: 'case-statement-unknown' });
}

export function readNameList(scanner: Scanner): string[] {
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

/** `[PQ, PV, ...] = idx_bus` or `[rows, columns] = size(...)` */
export function assignSeveral(scanner: Scanner, expressions: Expressions): void {
  const { line } = scanner;
  const names = readNameList(scanner);
  const called = scanner.accept('=') && scanner.has('name') ? scanner.name() : '';
  const given = scanner.is('(') ? expressions.arguments() : [];
  const values =
    called === 'size' && given.length === 1
      ? shapeOf(given[0])
      : INDEX_FUNCTIONS.get(called)?.map(([, value]) => value);
  if (!values || names.length > values.length) throw notUnderstood(line);
  names.forEach((name, at) => expressions.variables.set(name, single(values[at], line)));
}

/** A struct's fields by their names within it. */
export function fieldsOf(variables: Map<string, CellMatrix>, struct: string): Map<string, CellMatrix> {
  const own = [...variables].filter(([name]) => name.startsWith(`${struct}.`));
  return new Map(own.map(([name, value]) => [name.slice(struct.length + 1), value]));
}

export function forget(scanner: Scanner, variables: Map<string, CellMatrix>, name: string): void {
  scanner.touch(variables.size);
  variables.delete(name);
  for (const field of fieldsOf(variables, name).keys()) variables.delete(`${name}.${field}`);
}

/** `toggle_dcline(mpc, 'on')`. DC links are modelled unless the file turns them off. */
function toggledLinks(scanner: Scanner, expressions: Expressions): Map<string, CellMatrix> {
  const { line } = scanner;
  scanner.expect('(');
  const fields = fieldsOf(expressions.variables, expressions.dottedName());
  scanner.expect(',');
  const [state] = expressions.expression().cells;
  scanner.expect(')');
  const links = fields.get('dcline');
  if (state !== 'on' && state !== 'off') throw notUnderstood(line);
  if (links && state === 'off')
    fields.set(
      'dcline',
      withPart(scanner, links, [null, [DC_LINE_COLUMNS.indexOf('BR_STATUS')]], single(0, line), line),
    );
  return fields;
}

/** The fields of the struct that comes next, or null if what comes next is no struct. */
function readStruct(scanner: Scanner, expressions: Expressions): Map<string, CellMatrix> | null {
  const { line, text: word } = scanner;
  if (!scanner.has('name')) return null;
  if (!['struct', 'idx_dcline', 'toggle_dcline'].includes(word)) {
    scanner.touch(expressions.variables.size);
    const copied = scanner.endsStatement ? fieldsOf(expressions.variables, word) : null;
    if (copied?.size) scanner.advance();
    return copied?.size ? copied : null;
  }
  scanner.advance();
  if (word === 'toggle_dcline') return toggledLinks(scanner, expressions);
  const given = scanner.is('(') ? expressions.arguments() : [];
  if (word === 'idx_dcline') return new Map(DC_LINE_COLUMNS.map((name, at) => [name, single(at + 1, line)]));
  const names = given.filter((_, at) => at % 2 === 0).map(({ cells }) => cells[0]);
  if (given.length % 2 === 1 || names.some((name) => typeof name !== 'string')) throw notUnderstood(line);
  return new Map(names.map((name, at) => [String(name), given[2 * at + 1]]));
}

/** `name = ...`, `name(rows, columns) = ...`, and Octave's `+=` and the like. The name has been read. */
export function assign(scanner: Scanner, expressions: Expressions, name: string, line: number): void {
  const { variables } = expressions;
  const table = variables.get(name) ?? emptyMatrix();
  const isIndexed = scanner.is('(') || scanner.is('{');
  // An unknown name before a bracket may be a call, which must not be mistaken for a new table.
  if (isIndexed && !variables.has(name) && !scanner.assignsAhead) throw notUnderstood(line);
  const part = isIndexed ? expressions.subscripts(table) : null;
  const operator = scanner.has('symbol') ? /^([-+*/]?)=$/.exec(scanner.text)?.[1] : undefined;
  if (operator === undefined) throw notUnderstood(line);
  scanner.advance();

  const fields = part || operator ? null : readStruct(scanner, expressions);
  if (fields) {
    forget(scanner, variables, name);
    for (const [field, value] of fields) variables.set(`${name}.${field}`, value);
    return;
  }
  let value = expressions.expression();
  if (operator) value = operate(scanner, operator, part ? partOf(scanner, table, part) : table, value);
  if (!part) {
    if (!name.includes('.')) forget(scanner, variables, name);
    return void variables.set(name, value);
  }
  const deletes = value.rowLines.length === 0 && value.columns === 0;
  variables.set(
    name,
    deletes ? withoutPart(scanner, table, part) : withPart(scanner, table, part, value, line),
  );
}
