import Papa from 'papaparse';
import type { DecimalMark } from '../../../formats/numbers';
import type { Column } from '../columns';

/** The table, and the cell that had the focus. */
export interface PasteTarget<Row> {
  columns: Column<Row>[];
  rows: readonly Row[];
  firstRow: number;
  firstColumn: number;
  newRow?(rows: readonly Row[]): Row;
}

/** Null where each line is one cell. */
export type Separator = '\t' | ';' | ',' | null;

/** One way to read pasted text. */
export interface PasteReading {
  separator: Separator;
  /** Every line that is not blank. */
  lines: string[][];
  /** The position of the line of headings. What stands above it is a title. */
  headingLine: number | null;
  /** For each pasted column, the position of the table's column that it fills. Null skips it. */
  targets: (number | null)[];
  mark: DecimalMark;
  firstRow: number;
}

/** Stands for a separator or a quote that never occurs. */
const NOTHING = '\0';

export function splitCells(text: string, separator: Separator): string[][] {
  const parse = (quoteChar: string): Papa.ParseResult<string[]> =>
    Papa.parse(text.replace(/\r\n?/g, '\n'), {
      delimiter: separator ?? NOTHING,
      quoteChar,
      skipEmptyLines: 'greedy',
    });
  const quoted = parse('"');
  // A quote that is never closed is part of its cell.
  const { data } = quoted.errors.length > 0 ? parse(NOTHING) : quoted;
  return data.map((cells) => cells.map((cell) => cell.trim()));
}

export function dataLines({ lines, headingLine }: Pick<PasteReading, 'lines' | 'headingLine'>): string[][] {
  return lines.slice((headingLine ?? -1) + 1);
}
