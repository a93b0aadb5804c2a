import { assign, assignSeveral, fieldsOf, forget, notUnderstood, readNameList } from './assignments';
import { INDEX_FUNCTIONS } from './columns';
import { Expressions, MAX_DEPTH } from './expressions';
import { partOf, upTo } from './parts';
import { errorAtLine, Scanner } from './scanner';
import {
  atStatementEnd,
  BRANCH_WORDS,
  END_WORDS,
  findStatement,
  skipBranch,
  skipStatement,
} from './skipping';
import { numbersOf, single, type CellMatrix } from './values';

/** What a case file defines, by field name: `bus`, `gen`, `reserves.cost`. */
export interface CaseFields {
  functionName: string | null;
  fields: Map<string, CellMatrix>;
  lastLine: number;
  /** Where a script goes on to solve its case. Nothing from there on is read. */
  solvedAt?: number;
}

/** Statements that change no data. */
const DISPLAY_WORDS = [
  'addpath',
  'cd',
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
/** A script's case is what it first hands to one of these. */
const SOLVER = /^(run(d?u|dc)?opf|run(dc)?pf|opf|dcopf)$/;

class Statements {
  readonly expressions: Expressions;
  /** Set by a `return` inside an `if`, after which the rest of the file is meant not to count. */
  leftEarly = false;
  solved?: { struct: string; line: number };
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
      else if (scanner.isWord('switch')) this.readSwitch(depth);
      else if (scanner.isWord('for')) this.readFor(depth);
      else if (!this.readCall(depth)) this.readStatement();
      if (!this.hasReturned && !atStatementEnd(scanner)) throw scanner.unexpected('end');
    }
  }

  private readIf(depth: number): void {
    const { scanner } = this;
    const { line } = scanner;
    for (let isTaken = false; !scanner.isWord(...END_WORDS);) {
      if (!scanner.isWord('if', 'elseif', 'else'))
        throw errorAtLine(line, { code: 'case-block-unclosed', word: 'if' });
      const isElse = scanner.name() === 'else';
      const holds: boolean = !isTaken && (isElse || this.condition());
      if (holds) this.readBlock(depth + 1);
      else skipBranch(scanner);
      if ((this.leftEarly = this.hasReturned)) return;
      isTaken ||= holds;
    }
    scanner.advance();
  }

  private readSwitch(depth: number): void {
    const { scanner, expressions } = this;
    const { line } = scanner;
    scanner.advance();
    const [value] = expressions.expression().cells;
    findStatement(scanner);
    for (let isTaken = false; !scanner.isWord(...END_WORDS);) {
      if (!scanner.isWord('case', 'otherwise'))
        throw errorAtLine(line, { code: 'case-block-unclosed', word: 'switch' });
      const fits = scanner.name() === 'otherwise' || expressions.expression().cells.includes(value);
      if (fits && !isTaken) this.readBlock(depth + 1);
      else skipBranch(scanner);
      if ((this.leftEarly = this.hasReturned)) return;
      isTaken ||= fits;
    }
    scanner.advance();
  }

  private readFor(depth: number): void {
    const { scanner, expressions } = this;
    const { line } = scanner;
    scanner.advance();
    const name = scanner.name();
    scanner.expect('=');
    const values = expressions.expression();
    const rewind = scanner.mark();
    if (values.cells.length === 0) skipBranch(scanner);
    else
      for (const column of upTo(values.columns)) {
        rewind();
        expressions.variables.set(name, partOf(scanner, values, [null, [column]]));
        this.readBlock(depth + 1);
        if ((this.leftEarly = this.hasReturned)) return;
      }
    if (!scanner.isWord(...END_WORDS)) throw errorAtLine(line, { code: 'case-block-unclosed', word: 'for' });
    scanner.advance();
  }

  /** `results = runopf(mpc)` ends the case, and `options = mpoption(...)` is passed over. False for anything else. */
  private readCall(depth: number): boolean {
    const { scanner } = this;
    const { line } = scanner;
    const { called = '', argument = '' } = scanner.callAhead ?? {};
    if (called === 'mpoption') skipStatement(scanner);
    else if (depth === 0 && SOLVER.test(called) && this.expressions.variables.has(`${argument}.bus`)) {
      this.solved = { struct: argument, line };
      this.hasReturned = this.leftEarly = true;
    } else return false;
    return true;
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
    if (scanner.isWord('while', 'parfor')) throw errorAtLine(line, { code: 'case-loop' });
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
  const { solved, expressions } = statements;
  const fields = caseIn(expressions.variables, solved ? [solved.struct] : outputs);
  return { functionName, fields, lastLine: scanner.line, solvedAt: solved?.line };
}
