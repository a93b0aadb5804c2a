import { assign, assignSeveral, fieldsOf, forget, notUnderstood, readNameList } from './assignments';
import { INDEX_FUNCTIONS } from './columns';
import { Expressions, MAX_DEPTH } from './expressions';
import { errorAtLine, Scanner } from './scanner';
import { numbersOf, single, type CellMatrix } from './values';

/** What a case file defines, by field name: `bus`, `gen`, `reserves.cost`. */
export interface CaseFields {
  functionName: string | null;
  fields: Map<string, CellMatrix>;
  lastLine: number;
}

/** Statements that only write to the screen, or tidy it. */
const DISPLAY_WORDS = [
  'clc',
  'clf',
  'close',
  'format',
  'disp',
  'display',
  'fprintf',
  'printf',
  'warning',
  'more',
  'tic',
  'toc',
];
const BLOCK_WORDS = ['if', 'for', 'parfor', 'while', 'switch', 'try'];
const END_WORDS = ['end', 'endif', 'endfor', 'endwhile', 'endswitch', 'end_try_catch'];
const BRANCH_WORDS = ['elseif', 'else'];

function atStatementEnd(scanner: Scanner): boolean {
  return scanner.has('newline') || scanner.has('end-of-file') || scanner.is(';') || scanner.is(',');
}

/** False at the end of the file. */
function findStatement(scanner: Scanner): boolean {
  while (atStatementEnd(scanner) && !scanner.has('end-of-file')) scanner.advance();
  return !scanner.has('end-of-file');
}

function skipStatement(scanner: Scanner): void {
  const { line } = scanner;
  for (let depth = 0; depth > 0 || !atStatementEnd(scanner); scanner.advance()) {
    if (scanner.has('end-of-file')) throw errorAtLine(line, { code: 'case-table-unclosed', close: ')' });
    if (scanner.has('symbol'))
      depth += Number('([{'.includes(scanner.text)) - Number(')]}'.includes(scanner.text));
  }
}

/** To the `elseif`, `else` or `end` of the `if` that is open. */
function skipBranch(scanner: Scanner): void {
  for (let depth = 0; findStatement(scanner);) {
    if (depth === 0 && scanner.isWord(...BRANCH_WORDS, ...END_WORDS)) return;
    depth += Number(scanner.isWord(...BLOCK_WORDS)) - Number(scanner.isWord(...END_WORDS));
    if (scanner.isWord('else', 'try', ...END_WORDS)) scanner.advance();
    else skipStatement(scanner);
  }
}

class Statements {
  readonly expressions: Expressions;
  /** Set by a `return` inside an `if`, after which the rest of the file is meant not to count. */
  leftEarly = false;
  private hasReturned = false;
  private readonly scanner: Scanner;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
    this.expressions = new Expressions(scanner);
  }

  /** Up to the word that ends the block, or the end of the file. */
  readBlock(depth: number): void {
    const { scanner } = this;
    if (depth > MAX_DEPTH) throw errorAtLine(scanner.line, { code: 'case-nested-too-deeply' });
    while (
      !this.hasReturned &&
      findStatement(scanner) &&
      !scanner.isWord(...END_WORDS, ...BRANCH_WORDS, 'endfunction')
    ) {
      if (scanner.isWord('if')) this.readIf(depth);
      else this.readStatement();
      if (!this.hasReturned && !atStatementEnd(scanner)) throw scanner.unexpected('end');
    }
  }

  private readIf(depth: number): void {
    const { scanner } = this;
    const { line } = scanner;
    for (let isTaken = false; !scanner.isWord(...END_WORDS);) {
      if (!scanner.isWord('if', ...BRANCH_WORDS)) throw errorAtLine(line, { code: 'case-if-unclosed' });
      const isElse = scanner.name() === 'else';
      const holds: boolean = !isTaken && (isElse || this.condition());
      if (holds) this.readBlock(depth + 1);
      else skipBranch(scanner);
      if ((this.leftEarly = this.hasReturned)) return;
      isTaken ||= holds;
    }
    scanner.advance();
  }

  private condition(): boolean {
    const numbers = numbersOf(this.expressions.expression(), this.scanner.line);
    this.scanner.touch(numbers.length);
    return numbers.length > 0 && numbers.every((value) => value !== 0);
  }

  private readStatement(): void {
    const { scanner, expressions } = this;
    const { line } = scanner;
    const { variables } = expressions;
    if (scanner.is('[')) return assignSeveral(scanner, expressions);
    if (!scanner.has('name')) throw notUnderstood(line);
    if (scanner.isWord('for', 'while', 'parfor')) throw errorAtLine(line, { code: 'case-loop' });
    const name = expressions.dottedName();
    const isCommand = !variables.has(name) && !scanner.is('=');
    if (isCommand && DISPLAY_WORDS.includes(name)) skipStatement(scanner);
    else if (isCommand && (name === 'clear' || name === 'clearvars')) this.clear();
    else if (name === 'return') this.hasReturned = true;
    else if (name === 'define_constants') {
      scanner.touch(1000);
      for (const [constant, value] of [...INDEX_FUNCTIONS.values()].flat())
        variables.set(constant, single(value, line));
    } else if (isCommand || !atStatementEnd(scanner)) assign(scanner, expressions, name, line);
  }

  private clear(): void {
    const { scanner } = this;
    const { variables } = this.expressions;
    if (!scanner.has('name')) variables.clear();
    for (; scanner.has('name'); scanner.advance()) {
      if (scanner.isWord('all', 'variables')) variables.clear();
      else forget(scanner, variables, scanner.text);
    }
  }
}

/** A version 1 file has several outputs, and a script has none. */
function readHeader(scanner: Scanner): { functionName: string | null; outputs: string[] } {
  findStatement(scanner);
  if (!scanner.isWord('function')) return { functionName: null, outputs: [] };
  scanner.advance();
  const outputs = scanner.is('[') ? readNameList(scanner) : [scanner.name()];
  scanner.expect('=');
  // Published cases have names such as case5-2 that are no MATLAB identifier.
  let functionName = '';
  for (; !atStatementEnd(scanner) && !scanner.is('('); scanner.advance()) functionName += scanner.text;
  if (scanner.accept('(')) scanner.expect(')');
  return { functionName, outputs };
}

/** The fields of the struct that is returned, or the tables that are returned one by one. A script's are found by name. */
export function caseIn(variables: Map<string, CellMatrix>, outputs: string[]): Map<string, CellMatrix> {
  const structs = [...variables.keys()].flatMap((name) => /^(\w+)\.bus$/.exec(name)?.[1] ?? []);
  const struct =
    outputs.length === 1
      ? outputs[0]
      : outputs.length === 0 && (structs.includes('mpc') ? 'mpc' : structs.at(-1));
  if (struct) return fieldsOf(variables, struct);
  const names = outputs.length > 0 ? outputs : ['baseMVA', 'bus', 'gen', 'branch', 'gencost', 'dcline'];
  return new Map([...variables].filter(([name]) => names.includes(name)));
}

export function readStatements(source: string): CaseFields {
  const scanner = new Scanner(source);
  const statements = new Statements(scanner);
  const { functionName, outputs } = readHeader(scanner);
  statements.readBlock(0);
  while (!statements.leftEarly && findStatement(scanner)) {
    if (!scanner.isWord('end', 'endfunction', 'return'))
      throw errorAtLine(scanner.line, { code: 'case-statement-after-end' });
    scanner.advance();
  }
  return { functionName, fields: caseIn(statements.expressions.variables, outputs), lastLine: scanner.line };
}
