import { greatest, mode, range } from 'd3-array';
import { isClock, readStamp } from './date-cells';
import { isMissing, isNumber } from './number-cells';
import { sampleOf, shareOf, type Sheet } from './sheet';

type CellKind = 'date' | 'clock' | 'number' | 'text' | 'empty';

export interface TableColumn {
  name: string;
  /** From 0. */
  position: number;
  kind: CellKind;
}

/** The table inside a sheet, without its titles, header and footers. */
export interface Layout {
  columns: TableColumn[];
  hasHeader: boolean;
  rows: string[][];
  /** The line of the file that each row came from. */
  lines: number[];
  /** Lines with numbers that were left out among or after the rows, such as totals. */
  skippedLines: number[];
}

const MAX_COLUMNS = 2000;
const HEADER_SEARCH_ROWS = 6;
const UNIT_CELL =
  /^[[(]?(([€$£¥%]|EUR|USD|GBP|[kMG]Wh?)( ?\/ ?\w+)?|string|number|date|HE|h)[\])]?$|^[[(].*[\])]$/i;
const SUMMARY_CELL =
  /^(grand |sub)?(totals?|sum(me)?|mean|average|avg|min(imum)?|max(imum)?|median|count|gesamt|mittel(wert)?)\b/i;

function kindOf(cell: string = ''): CellKind {
  if (isMissing(cell)) return 'empty';
  if (readStamp(cell)) return 'date';
  if (isNumber(cell)) return 'number';
  return isClock(cell) ? 'clock' : 'text';
}

function columnKind(rows: readonly string[][], position: number): CellKind {
  const kinds = rows.map((row) => kindOf(row[position])).filter((kind) => kind !== 'empty');
  if (kinds.length === 0) return 'empty';
  // A large number can look like 20240101 by chance, and a column of them cannot.
  const share = (wanted: CellKind): number => shareOf(kinds, (kind) => kind === wanted);
  if (share('number') > 0.2 && share('date') > 0) return 'number';
  return greatest(new Set(kinds), share) ?? 'text';
}

/** Of the few rows above the data, the one that names most columns. A row of units or types does not count. */
function findHeader(above: string[][], kinds: CellKind[]): string[] | null {
  const valued = range(kinds.length).filter((at) => kinds[at] !== 'text' && kinds[at] !== 'empty');
  const score = (row: string[]): number => {
    const names = valued.map((at) => row[at] ?? '').filter((cell) => cell !== '' && kindOf(cell) !== 'date');
    const isTitle = valued.length > 1 && row.filter(Boolean).length === 1 && row[0] !== '';
    return isTitle
      ? 0
      : new Set(names).size - 0.9 * new Set(names.filter((name) => UNIT_CELL.test(name))).size;
  };
  const candidates = above.filter((row) => row.some(Boolean)).slice(-HEADER_SEARCH_ROWS);
  const best = greatest(candidates.reverse(), score);
  return best && score(best) > 0 ? best : null;
}

function columnNames(header: string[] | null, count: number): string[] {
  const names = range(count).map((at) =>
    header?.[at]
      ?.replace(/\s+/g, ' ')
      .replace(/^# ?(?=\S)/, '')
      .slice(0, 120),
  );
  return names.map((name, at) =>
    // eslint-disable-next-line project/no-loose-text -- stands for a header, which the reader and --set column match
    !name ? `Column ${at + 1}` : names.indexOf(name) < at ? `${name} (${at + 1})` : name,
  );
}

/** A merged or grouped date is written only on the first row of its day. */
function fillDatesDown(rows: string[][], date: number, numbers: number[]): void {
  const sample = sampleOf(rows);
  if (shareOf(sample, (row) => !row[date] && numbers.some((at) => isNumber(row[at] ?? ''))) < 0.7) return;
  rows.forEach((row, at) => {
    if (!row[date] && row.filter(Boolean).length > 1 && readStamp(rows[at - 1]?.[date] ?? ''))
      row[date] = rows[at - 1][date];
  });
}

/** Null if the sheet holds no column of numbers. */
export function findLayout(sheet: Sheet): Layout | null {
  const isValued = (row: string[]): boolean => row.some((cell) => ['number', 'date'].includes(kindOf(cell)));
  const candidates = sampleOf(sheet.rows, 600).filter(isValued);
  if (candidates.length === 0) return null;
  const usualWidth = mode(candidates.map((row) => row.length));
  const sample = candidates.filter((row) => row.length >= usualWidth);
  const width = Math.min(MAX_COLUMNS, Math.max(...sample.map((row) => row.length)));
  const kinds = range(width).map((position) => columnKind(sample, position));
  const numbers = range(width).filter((at) => kinds[at] === 'number');
  if (numbers.length === 0) return null;

  const date = kinds.indexOf('date');
  if (date >= 0) fillDatesDown(sheet.rows, date, numbers);
  const filled = (row: string[], wanted: CellKind): number =>
    numbers.filter((at) => kindOf(row[at]) === wanted).length;
  const hasNumber = (row: string[]): boolean => numbers.some((at) => isNumber(row[at] ?? ''));
  const isSummary = (row: string[]): boolean =>
    row.some((cell, at) => kinds[at] !== 'text' && SUMMARY_CELL.test(cell));
  const isUndatedRow = (row: string[]): boolean =>
    hasNumber(row) &&
    !isSummary(row) &&
    !SUMMARY_CELL.test(row[0]) &&
    filled(row, 'text') < filled(row, 'number');
  const isRow = (row: string[]): boolean =>
    date < 0 ? isUndatedRow(row) : readStamp(row[date] ?? '') !== null;

  // A title may hold a date too, but it is short of cells or has words where the numbers belong.
  const isFullRow = (row: string[]): boolean =>
    filled(row, 'text') <= filled(row, 'number') && (hasNumber(row) || row.filter(Boolean).length > 1);
  const first = sheet.rows.findIndex((row) => isRow(row) && isFullRow(row));
  if (first < 0) return null;
  const header = findHeader(sheet.rows.slice(0, first), kinds);
  const names = columnNames(header, width);
  const layout: Layout = {
    columns: kinds.map((kind, position) => ({ name: names[position], position, kind })),
    hasHeader: header !== null,
    rows: [],
    lines: [],
    skippedLines: [],
  };
  sheet.rows.forEach((row, at) => {
    if (at < first) return;
    if (isRow(row)) {
      layout.rows.push(row);
      layout.lines.push(at + 1);
    } else if (hasNumber(row)) layout.skippedLines.push(at + 1);
  });
  return layout;
}
