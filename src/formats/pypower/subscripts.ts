import { partOf, picked, upTo, type Part, type Subscript } from '../matpower/parts';
import { errorAtLine, type Scanner } from '../matpower/scanner';
import { numbersOf, shapeOf, transpose } from '../matpower/values';
import type { PythonArray } from './numpy';

/** A part of an array, and how many dimensions it has. */
export interface Chosen {
  part: Part;
  rank: number;
}

/** After the `[`: `row, column]`, `row][column]` or `row]`, counted from 0 and from −1. */
export function readSubscripts(scanner: Scanner, table: PythonArray, readArray: () => PythonArray): Chosen {
  const [rows, columns] = shapeOf(table);
  const first = subscript(scanner, readArray, table.rank === 2 ? rows : columns);
  let second = table.rank === 2 && scanner.accept(',') ? subscript(scanner, readArray, columns) : null;
  scanner.expect(']');
  if (table.rank < 2) return { part: [null, first.positions], rank: first.rank };
  if (!second && first.rank === 0 && scanner.accept('[')) {
    second = subscript(scanner, readArray, columns);
    scanner.expect(']');
  }
  // Two lists pair up their entries in NumPy, which no case needs.
  if (first.isListed && second?.isListed) throw errorAtLine(scanner.line, { code: 'case-statement-unknown' });
  return { part: [first.positions, second?.positions ?? null], rank: first.rank + (second?.rank ?? 1) };
}

/** An array of one dimension is kept as a row. */
export function sliceOf(scanner: Scanner, table: PythonArray, { part, rank }: Chosen): PythonArray {
  const cells = partOf(scanner, table, part);
  return {
    ...(rank === 1 && cells.rowLines.length !== 1 ? transpose(scanner, cells) : cells),
    rank,
    isList: table.isList && rank > 0,
    source: rank > 0 ? (table.source ?? { array: table, cells: table.cells }) : undefined,
  };
}

function subscript(
  scanner: Scanner,
  readArray: () => PythonArray,
  count: number,
): { positions: Subscript; rank: number; isListed?: boolean } {
  const fromStart = (position: number): number => {
    if (!Number.isInteger(position)) throw errorAtLine(scanner.line, { code: 'case-subscript-invalid' });
    return position < 0 ? position + count : position;
  };
  const read = (): PythonArray | null =>
    [':', ',', ']'].some((symbol) => scanner.is(symbol)) ? null : readArray();
  const first = read();
  scanner.touch(count);
  if (scanner.accept(':')) {
    const [start, stop] = [first, read()].map((end) =>
      end ? Math.max(0, fromStart(Number(end.cells[0]))) : undefined,
    );
    return { positions: upTo(count).slice(start, stop), rank: 1 };
  }
  if (!first) throw scanner.unexpected('number');
  const positions = first.isMask ? picked(first) : numbersOf(first, scanner.line).map(fromStart);
  if (positions.some((position) => position < 0 || position >= count))
    throw errorAtLine(scanner.line, { code: 'case-subscript-invalid' });
  return { positions, rank: Math.min(1, first.rank), isListed: first.rank > 0 };
}
