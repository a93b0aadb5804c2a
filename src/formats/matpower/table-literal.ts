import { errorAtLine, type Scanner } from './scanner';
import { append, emptyMatrix, join, type CellMatrix } from './values';

/** `[1 2; 3 4]` or `{'a'; 'b'}`, from its opening bracket. An entry may itself be a table. */
export function readTable(scanner: Scanner, readEntry: () => CellMatrix): CellMatrix {
  const [opened, close] = [scanner.line, scanner.is('[') ? ']' : '}'];
  const table = emptyMatrix();
  const rowEnds = (): boolean => scanner.has('newline') || scanner.is(';') || scanner.is(close);
  const refuseEndOfFile = (): void => {
    if (scanner.has('end-of-file')) throw errorAtLine(opened, { code: 'case-table-unclosed', close });
  };
  scanner.advance();
  while (!scanner.accept(close)) {
    if (rowEnds()) {
      scanner.advance();
      continue;
    }
    const { line } = scanner;
    const entries: CellMatrix[] = [];
    let [spaced, tightComma] = [false, false];
    while (!rowEnds()) {
      refuseEndOfFile();
      entries.push(readEntry());
      refuseEndOfFile();
      if (scanner.accept(',')) tightComma ||= scanner.has('number') && !scanner.spaceBefore;
      else if (!rowEnds() && !scanner.spaceBefore) throw scanner.unexpected('separator');
      else spaced ||= !rowEnds();
    }
    if (spaced && tightComma) throw errorAtLine(line, { code: 'case-decimal-commas' });
    append(table, join(scanner, entries), line);
  }
  return table;
}
