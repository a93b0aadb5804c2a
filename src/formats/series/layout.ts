import { greatest, mode, range } from 'd3-array';
import { isClock, readStamp } from './date-cells';
import { isMissing, isNumber } from './number-cells';
import { positionsWhere, Rows, type PackedSheet } from './rows';
import { shareOf } from './sheet';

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
  rows: Rows;
  /** Rows with numbers that were left out among or after those, such as totals. */
  skipped: Rows;
}

const MAX_COLUMNS = 2000;
const HEADER_SEARCH_ROWS = 6;
const MOST_TITLE_ROWS = 1000;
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
    const units = [...new Set(names)].filter((name) => UNIT_CELL.test(name));
    // "Date" is a type only beside other types or units.
    const unitCount = units.every((unit) => /^date$/i.test(unit)) ? 0 : units.length;
    return isTitle ? 0 : new Set(names).size - 0.9 * unitCount;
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
function withDatesFilled(rows: Rows, date: number, numbers: number[]): Rows {
  const lacksDate = (row: string[]): boolean => !row[date] && numbers.some((at) => isNumber(row[at] ?? ''));
  if (shareOf([...rows.sample()], lacksDate) < 0.7) return rows;
  function* filled(): Generator<string[]> {
    let above = '';
    for (const row of rows) {
      const takesDate = !row[date] && row.filter(Boolean).length > 1 && readStamp(above);
      yield takesDate
        ? range(Math.max(row.length, date + 1)).map((at) => (at === date ? above : (row[at] ?? '')))
        : row;
      if (!takesDate) above = row[date] ?? '';
    }
  }
  return Rows.from(filled());
}

/** Null if the sheet holds no column of numbers. */
export function findLayout(sheet: PackedSheet): Layout | null {
  const isValued = (row: string[]): boolean => row.some((cell) => ['number', 'date'].includes(kindOf(cell)));
  const candidates = [...sheet.rows.sample(600)].filter(isValued);
  if (candidates.length === 0) return null;
  const usualWidth = mode(candidates.map((row) => row.length));
  const sample = candidates.filter((row) => row.length >= usualWidth);
  const width = Math.min(MAX_COLUMNS, Math.max(...sample.map((row) => row.length)));
  const kinds = range(width).map((position) => columnKind(sample, position));
  const numbers = range(width).filter((at) => kinds[at] === 'number');
  if (numbers.length === 0) return null;

  const date = kinds.indexOf('date');
  const rows = date < 0 ? sheet.rows : withDatesFilled(sheet.rows, date, numbers);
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
  const isRow = (row: number): boolean =>
    date < 0 ? isUndatedRow(rows.cells(row)) : readStamp(rows.cell(row, date)) !== null;

  // A title may hold a date too, but it is short of cells or has words where the numbers belong.
  const isFullRow = (row: string[]): boolean =>
    filled(row, 'text') <= filled(row, 'number') && (hasNumber(row) || row.filter(Boolean).length > 1);
  let first = 0;
  while (first < rows.length && !(isRow(first) && isFullRow(rows.cells(first)))) first++;
  if (first === rows.length) return null;
  const headerAbove = (row: number): string[] | null =>
    findHeader(rows.slice(Math.max(0, row - MOST_TITLE_ROWS), row), kinds);
  // Between the header and that row, dated rows are data whose values are missing or mistyped.
  const lacksValues = (row: number): boolean =>
    date >= 0 && row >= 0 && isRow(row) && filled(rows.cells(row), 'text') <= 1;
  let top = first;
  while (lacksValues(top - 1)) top--;
  if (top < first && headerAbove(top)) first = top;
  const header = headerAbove(first);
  const names = columnNames(header, width);
  const skipped: number[] = [];
  const kept = positionsWhere(rows.length, (row) => {
    if (row < first) return false;
    if (isRow(row)) return true;
    if (hasNumber(rows.cells(row))) skipped.push(row);
    return false;
  });
  return {
    columns: kinds.map((kind, position) => ({ name: names[position], position, kind })),
    hasHeader: header !== null,
    rows: rows.pick(kept),
    skipped: rows.pick(Int32Array.from(skipped)),
  };
}
