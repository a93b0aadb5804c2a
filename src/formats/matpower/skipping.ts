import { errorAtLine, type Scanner } from './scanner';

const BLOCK_WORDS = ['if', 'for', 'parfor', 'while', 'switch', 'try'];
export const END_WORDS = ['end', 'endif', 'endfor', 'endwhile', 'endswitch', 'end_try_catch'];
export const BRANCH_WORDS = ['elseif', 'else', 'case', 'otherwise'];

export function atStatementEnd(scanner: Scanner): boolean {
  return scanner.has('newline') || scanner.has('end-of-file') || scanner.is(';') || scanner.is(',');
}

/** False at the end of the file. */
export function findStatement(scanner: Scanner): boolean {
  while (atStatementEnd(scanner) && !scanner.has('end-of-file')) scanner.advance();
  return !scanner.has('end-of-file');
}

export function skipStatement(scanner: Scanner): void {
  const { line } = scanner;
  for (let depth = 0; depth > 0 || !atStatementEnd(scanner); scanner.advance()) {
    if (scanner.has('end-of-file')) throw errorAtLine(line, { code: 'case-table-unclosed', close: ')' });
    if (scanner.has('symbol'))
      depth += Number('([{'.includes(scanner.text)) - Number(')]}'.includes(scanner.text));
  }
}

/** To the next branch of the block that is open, or to its `end`. */
export function skipBranch(scanner: Scanner): void {
  for (let depth = 0; findStatement(scanner);) {
    if (depth === 0 && scanner.isWord(...BRANCH_WORDS, ...END_WORDS)) return;
    depth += Number(scanner.isWord(...BLOCK_WORDS)) - Number(scanner.isWord(...END_WORDS));
    if (scanner.isWord('else', 'otherwise', 'try', ...END_WORDS)) scanner.advance();
    else skipStatement(scanner);
  }
}
