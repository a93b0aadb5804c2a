import type { Reason } from '../../engine/failure';
import { readGridText, type GridContents } from '../grid-files/finish-grid';
import { notUnderstood } from '../matpower/assignments';
import { withPart } from '../matpower/parts';
import { interpretCase } from '../matpower/read-case';
import { errorAtLine } from '../matpower/scanner';
import { caseIn, type CaseFields } from '../matpower/statements';
import { emptyMatrix, repeat, shapeOf, type CellMatrix } from '../matpower/values';
import type { UserFile } from '../user-file';
import { PythonScanner } from './python-scanner';
import { asArray, operate, PythonValues, type Dictionary } from './python-values';
import { sliceOf } from './subscripts';

function atStatementEnd(scanner: PythonScanner): boolean {
  return scanner.has('newline') || scanner.has('end-of-file') || scanner.is(';');
}

/** False at the end of the file. */
function findStatement(scanner: PythonScanner): boolean {
  while (atStatementEnd(scanner) && !scanner.has('end-of-file')) scanner.advance();
  return !scanner.has('end-of-file');
}

function skipStatement(scanner: PythonScanner): void {
  while (!atStatementEnd(scanner)) scanner.advance();
}

/** `name = ...`, `ppc['bus'] = ...`, `ppc['bus'][2, PD] *= ...` */
function assign(scanner: PythonScanner, values: PythonValues): void {
  const { line } = scanner;
  if (!scanner.has('name')) throw notUnderstood(line);
  let [holder, key]: [Dictionary, string] = [values.variables, scanner.name()];
  let old = holder.get(key);
  for (; old instanceof Map && scanner.accept('['); old = holder.get(key))
    [holder, key] = [old, values.key()];
  const table = old && scanner.accept('[') ? asArray(old, scanner) : null;
  const chosen = table && values.subscripts(table);
  const operator = scanner.has('symbol') ? /^([-+*/]?)=$/.exec(scanner.text)?.[1] : undefined;
  if (operator === undefined || (operator && !old)) throw notUnderstood(line);
  scanner.advance();
  const given = values.expression();
  if (!table || !chosen) {
    const value = operator && old ? operate(scanner, operator, old, given) : given;
    // Every name for an array sees a change that is made in place.
    if (operator && old && asArray(old, scanner).source) throw notUnderstood(line);
    if (operator && old && asArray(old, scanner).rank > 0) Object.assign(old, value);
    else holder.set(key, value);
    return;
  }
  // The change would have to reach the array that a slice came from.
  if (table.source) throw notUnderstood(line);
  const before = sliceOf(scanner, table, chosen);
  let value: CellMatrix = operator ? operate(scanner, operator, before, given) : asArray(given, scanner);
  if (chosen.rank === 2 && value.rowLines.length === 1 && value.cells.length > 1)
    value = repeat(scanner, value, [shapeOf(before)[0], 1]);
  Object.assign(table, withPart(scanner, table, chosen.part, value, line));
}

/** A dictionary within one that is within another only gives its name: it may hold itself. */
function flattened(
  scanner: PythonScanner,
  dictionary: Dictionary,
  prefix: string = '',
): [string, CellMatrix][] {
  scanner.touch(10 * dictionary.size);
  return [...dictionary].flatMap(([key, value]): [string, CellMatrix][] => {
    if (!(value instanceof Map)) return [[prefix + key, value]];
    return prefix ? [[prefix + key, emptyMatrix()]] : flattened(scanner, value, `${key}.`);
  });
}

/** `return ppc`, or version 1's `return baseMVA, bus, gen, branch, areas, gencost`. */
function readReturn(scanner: PythonScanner, values: PythonValues): Map<string, CellMatrix> {
  const returned = [values.expression()];
  while (scanner.accept(',')) returned.push(values.expression());
  if (returned[0] instanceof Map) return new Map(flattened(scanner, returned[0]));
  const names = ['baseMVA', 'bus', 'gen', 'branch', ...(returned.length > 5 ? ['areas'] : []), 'gencost'];
  return new Map(returned.slice(0, names.length).map((value, at) => [names[at], asArray(value, scanner)]));
}

function readPython(source: string, warnings: Reason[]): CaseFields {
  const scanner = new PythonScanner(source);
  const values = new PythonValues(scanner);
  let [functionName, fields]: [string | null, Map<string, CellMatrix> | null] = [null, null];
  while (!fields && findStatement(scanner)) {
    const { line } = scanner;
    if (scanner.isWord('import', 'from', 'print', 'pass') || scanner.has('text')) skipStatement(scanner);
    else if (scanner.isWord('def') && functionName === null) {
      scanner.advance();
      functionName = scanner.name();
      scanner.expect('(');
      scanner.expect(')');
      while (!scanner.accept(':') && !atStatementEnd(scanner)) scanner.advance();
      continue;
    } else if (scanner.isWord('return')) {
      scanner.advance();
      fields = readReturn(scanner, values);
    } else if (scanner.isWord('for', 'while')) throw errorAtLine(line, { code: 'case-loop' });
    else if (scanner.isWord('if')) {
      scanner.advance();
      if (!scanner.isWord('__name__')) throw notUnderstood(line);
      break;
    } else assign(scanner, values);
    if (!atStatementEnd(scanner)) throw scanner.unexpected('end');
  }
  const lastLine = scanner.line;
  if (findStatement(scanner)) warnings.push({ code: 'case-rest-unread', line: scanner.line });
  return {
    functionName,
    fields: fields ?? caseIn(new Map(flattened(scanner, values.variables)), []),
    lastLine,
  };
}

/** Reads a PYPOWER case. Throws a bad-input failure that names the file and the line. */
export function readPypower(file: UserFile): GridContents {
  const warnings: Reason[] = [];
  return readGridText(file, (text) => interpretCase(readPython(text, warnings), file.name, warnings));
}
