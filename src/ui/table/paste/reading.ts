import { sum } from 'd3-array';
import Papa from 'papaparse';
import { readNumber, type DecimalMark } from '../../../formats/numbers';
import { namesIn } from '../../../text/in-english';
import { t } from '../../../text/t';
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
const CODE_FENCE = /^```\w*$/gm;
const TOTAL_WORDS = namesIn(t('Total, Totals, Sum, Grand total')).map((word) => word.toLowerCase());

export function splitCells(text: string, separator: Separator): string[][] {
  const parse = (quoteChar: string): Papa.ParseResult<string[]> =>
    Papa.parse(text.replace(/\r\n?/g, '\n').replace(CODE_FENCE, ''), {
      delimiter: separator ?? NOTHING,
      quoteChar,
      skipEmptyLines: 'greedy',
    });
  const quoted = parse('"');
  // A quote that is never closed is part of its cell.
  const { data } = quoted.errors.length > 0 ? parse(NOTHING) : quoted;
  return data.map((cells) => cells.map((cell) => cell.trim()));
}

/** The word alone is not enough, since a plant may be called Total: a column must also add up. */
function endsInTotal(lines: string[][]): boolean {
  const [above, last = []] = [lines.slice(0, -1), lines.at(-1)];
  if (above.length < 2 || !last.some((cell) => TOTAL_WORDS.includes(cell.toLowerCase().replace(/:$/, ''))))
    return false;
  return (['.', ','] as const).some((mark) =>
    last.some((cell, at) => {
      const total = readNumber(cell, mark);
      return total && Math.abs(sum(above, (cells) => readNumber(cells[at] ?? '', mark)) / total - 1) < 1e-3;
    }),
  );
}

/** The lines under the headings, without a closing line of totals. */
export function dataLines({ lines, headingLine }: Pick<PasteReading, 'lines' | 'headingLine'>): string[][] {
  const data = lines.slice((headingLine ?? -1) + 1);
  return endsInTotal(data) ? data.slice(0, -1) : data;
}
